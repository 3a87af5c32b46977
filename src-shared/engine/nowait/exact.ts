import { sortedBy } from '../shapes';
import type { ShopMethod } from '../shop-methods';
import { MOST_SUBSET_JOBS, searchSubsets, twinsBefore, type Move, type SubsetModel } from '../subset-search';
import { JOB_SOURCE, type NoWaitShop } from './shop';
import { Timetable, type Pair } from './timetable';

/** A pair, or with `onlySide` a one-step job, which is then that side's entry of the pair. */
interface Block extends Move {
  pair: Pair;
  onlySide: number;
}

function blocksOf({ sides, nobody }: NoWaitShop, weight: Float64Array): Block[] {
  const twins = twinsBefore(nobody, (job) =>
    [weight[job], ...sides.flatMap(({ time, mayBegin }) => [time[job], mayBegin[job]])].join(),
  );
  const bit = (job: number): number => (job === nobody ? 0 : 1 << job);
  const block = (pair: Pair, onlySide: number): Block => ({
    pair,
    onlySide,
    jobs: bit(pair[0]) | bit(pair[1]),
    needs: (twins[pair[0]] ?? 0) | (twins[pair[1]] ?? 0),
  });
  const [outward, inward] = sides.map(({ mayBegin }) => [...mayBegin.keys()].filter((job) => mayBegin[job]));
  return [
    ...outward.flatMap((job) =>
      inward.filter((other) => other !== job).map((other) => block([job, other], -1)),
    ),
    ...sides[0].singles.map((job) => block([job, nobody], 0)),
    ...sides[1].singles.map((job) => block([nobody, job], 1)),
  ];
}

/** Each machine alone, with the jobs left in their best order and without idle time. */
function machineBound(shop: NoWaitShop, weight: Float64Array): (done: number, state: Float64Array) => number {
  const { sides, nobody, term } = shop;
  const orders = sides.map(({ time }) => sortedBy(nobody, (job) => -weight[job] / (time[job] || 1)));
  return (done, state) => {
    let bound = -Infinity;
    for (let side = 0; side < 2; side++) {
      const { time, mayBegin } = sides[side];
      const other = sides[1 - side];
      let free = state[1 + side];
      let cost = state[0];
      for (let rank = 0; rank < nobody; rank++) {
        const job = orders[side][rank];
        if (done & (1 << job)) continue;
        free += time[job];
        if (time[job] === 0) cost += weight[job] * (state[2 - side] + other.time[job]);
        else cost += weight[job] * (mayBegin[job] > other.mayBegin[job] ? free + other.time[job] : free);
      }
      bound = Math.max(bound, term.measure === 'makespan' ? free : cost);
    }
    return term.weight * bound;
  };
}

function modelOf(shop: NoWaitShop): SubsetModel<Block> {
  const { problem, sides, nobody, term } = shop;
  const [first, second] = sides.map(({ time }) => time);
  const weight = new Float64Array(nobody + 1);
  if (term.measure === 'totalCompletion') weight.fill(1, 0, nobody);
  if (term.measure === 'weightedCompletion') weight.set(problem.jobs.weight);
  return {
    jobCount: nobody,
    moves: blocksOf(shop, weight),
    initial: Float64Array.of(0, problem.now, problem.now),
    apply({ pair, onlySide }, from, to) {
      const outward = pair[0];
      const inward = pair[1];
      to[1] = from[1] + first[outward];
      to[2] = from[2] + second[inward];
      if (onlySide >= 0) {
        to[0] = from[0] + weight[pair[onlySide]] * to[1 + onlySide];
        return;
      }
      const handover = Math.max(to[1], to[2]);
      to[1] = handover + first[inward];
      to[2] = handover + second[outward];
      to[0] = from[0] + weight[inward] * to[1] + weight[outward] * to[2];
    },
    bound: machineBound(shop, weight),
    costOfDelay(done) {
      let left = term.measure === 'makespan' ? 1 : 0;
      for (let job = 0; job < nobody; job++) if (!(done & (1 << job))) left += weight[job];
      return left;
    },
    solution(blocks) {
      const timetable = new Timetable(shop);
      for (const { pair, onlySide } of blocks) {
        if (onlySide < 0) timetable.addPair(pair);
        else timetable.addSingle(pair[onlySide], onlySide);
      }
      return timetable.solution();
    },
  };
}

export const noWaitExact: ShopMethod<NoWaitShop> = {
  id: 'nowait-two-machine-exact',
  name: 'Exact search over pairs, lone jobs and one-step jobs',
  source: JOB_SOURCE,
  role: 'exact',
  fits: (_, { jobs }) => jobs.count <= MOST_SUBSET_JOBS,
  *run(shop, _, context) {
    const why = 'Every way to pair the jobs, or run them alone, was tried or ruled out in every order.';
    yield* searchSubsets(modelOf(shop), context, why);
  },
};
