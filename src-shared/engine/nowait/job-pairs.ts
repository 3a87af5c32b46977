import type { Solution } from '../../timeline/solution';
import { sumOver } from '../numbers';
import { settle } from '../settle';
import type { ShopMethod } from '../shop-methods';
import { hasOffset, JOB_SOURCE, valueOf, type NoWaitShop, type Side } from './shop';
import { Timetable, type Pair } from './timetable';

/** The longest job in each direction together, then the second longest, and so on. An any-order job evens the counts. */
export function rankPairs({ crossing, nobody }: NoWaitShop, [first, second]: readonly [Side, Side]): Pair[] {
  const length = (job: number): number => first.time[job] + second.time[job];
  const outward = crossing.filter((job) => !second.mayBegin[job]);
  const inward = crossing.filter((job) => !first.mayBegin[job]);
  for (const job of crossing) {
    if (first.mayBegin[job] && second.mayBegin[job])
      (outward.length <= inward.length ? outward : inward).push(job);
  }
  for (const jobs of [outward, inward]) jobs.sort((a, b) => length(b) - length(a));
  const count = Math.max(outward.length, inward.length);
  return Array.from({ length: count }, (_, rank) => [outward[rank] ?? nobody, inward[rank] ?? nobody]);
}

/**
 * Pairs whose outward job is the longer come first, in rising order of the difference, and then the others in
 * falling order. That gathers all of the first side's idle time in one gap, which takes its one-step jobs. The second
 * side's go into its many gaps, longest first, or else at the end.
 */
function aroundOneGap(shop: NoWaitShop, sides: readonly [Side, Side]): { solution: Solution; gap: number } {
  const [first, second] = sides;
  const difference = ([outward, inward]: Pair): number => first.time[outward] - second.time[inward];
  const pairs = rankPairs(shop, sides).sort((a, b) => difference(a) - difference(b));
  const timetable = new Timetable(shop, sides);
  const waiting = second.singles.toSorted((a, b) => second.time[b] - second.time[a]);
  const add = (pair: Pair): void => {
    const needed = timetable.handover(pair) - second.time[pair[1]];
    const hasRoom = (job: number): boolean => timetable.free[1] + second.time[job] <= needed;
    while (waiting.length > 0 && hasRoom(waiting[waiting.length - 1])) {
      timetable.addSingle(waiting.splice(waiting.findIndex(hasRoom), 1)[0], 1);
    }
    timetable.addPair(pair);
  };
  pairs.filter((pair) => difference(pair) > 0).forEach(add);
  for (const job of first.singles) timetable.addSingle(job, 0);
  pairs.filter((pair) => difference(pair) <= 0).forEach(add);
  for (const job of waiting) timetable.addSingle(job, 1);
  const gap = Math.max(0, difference(pairs[pairs.length - 1])) - Math.min(0, difference(pairs[0]));
  return { solution: timetable.solution(), gap };
}

export const jobPairs: ShopMethod<NoWaitShop> = {
  id: 'nowait-job-pairs',
  name: 'Standard pairs around a single gap',
  source: JOB_SOURCE,
  role: 'rule',
  fits: (shop, problem) => !problem.features.has('anyOrder') && hasOffset(shop, 0),
  *run(shop, _, context) {
    const [busier, other] = shop.sides;
    const crossingLoad = sumOver(shop.crossing, busier.time);
    const why =
      'Pairing the two directions by length leaves the least idle time, and no one-step job adds to the plan while its machine has a gap.';
    for (const sides of [shop.sides, [other, busier] as const]) {
      const { solution, gap } = aroundOneGap(shop, sides);
      if (settle(context, solution, valueOf(shop, Math.max(busier.load, crossingLoad + gap)), why)) return;
      yield;
    }
  },
};
