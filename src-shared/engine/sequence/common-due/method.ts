import { fromJobOrder } from '../../../timeline/arrange';
import { usesOnly } from '../../../timeline/features';
import { NONE, type Problem } from '../../../timeline/problem';
import type { Solution } from '../../../timeline/solution';
import type { Context, Method, Work } from '../../method';
import { Pace } from '../../pace';
import { allowedRise, type Random } from '../../random';
import { soleMachine, soleTerm, sortedBy } from '../../shapes';
import { isBelow } from '../best-order';
import { oneMachineOf } from '../one-machine';
import { EARLY, MIDDLE, Partition, type CommonDueShop } from './partition';

/** Each spell of annealing is twice as long as the one before. */
const MOVES_PER_JOB = { first: 20, most: 20_000 };

function hasCommonDue(problem: Problem): boolean {
  const { count, due } = problem.jobs;
  return (
    soleTerm(problem, 'earlinessTardiness') !== undefined &&
    usesOnly(problem, 'lateStart', 'setups') &&
    soleMachine(problem) !== NONE &&
    count > 1 &&
    due[0] >= problem.now &&
    due[0] < Infinity &&
    due.every((own) => own === due[0])
  );
}

export function commonDueShopOf(problem: Problem): CommonDueShop {
  const { earlyWeight, weight, due } = problem.jobs;
  return { time: oneMachineOf(problem).time, weights: [earlyWeight, weight], room: due[0] - problem.now };
}

export function solutionOf(problem: Problem, partition: Partition, side: Uint8Array): Solution {
  const { order, start } = partition.layOut(side);
  const holdWork = new Float64Array(order.length).fill(-Infinity);
  holdWork[order[0]] = problem.now + start + problem.options.setup[order[0]];
  return { ...fromJobOrder(problem, order), holdWork };
}

/** Tries to move a job across, to swap two, or to put another in the middle. Returns whether it did. */
function tryMove(partition: Partition, random: Random, heat: number): boolean {
  const { side, middle } = partition;
  const one = random.chance(0.1) ? middle : random.below(side.length);
  const other = (one + 1 + random.below(side.length - 1)) % side.length;
  const oneTo = one === middle ? random.below(2) : 1 - side[one];
  let otherTo = side[other];
  if (one === middle) otherTo = MIDDLE;
  else if (otherTo === oneTo && random.chance(0.8)) otherTo = side[one];
  const rise = partition.price(one, oneTo, other, otherTo) - partition.cost;
  if (rise > 20 * heat || rise > allowedRise(random, heat)) return false;
  partition.assign(one, oneTo);
  partition.assign(other, otherTo);
  return true;
}

function* anneal(problem: Problem, context: Context): Work {
  const shop = commonDueShopOf(problem);
  const { count } = problem.jobs;
  const partition = new Partition(shop);
  const pace = new Pace();
  const [early, late] = shop.weights;
  for (const job of sortedBy(count, (each) => early[each] / (early[each] + late[each] || 1))) {
    if (job > 0 && partition.price(job, EARLY, 0, MIDDLE) < partition.cost) partition.assign(job, EARLY);
    if (pace.spend(8 * count)) yield;
  }
  const best = partition.side.slice();
  let least = partition.cost;
  let isSent = false;
  for (let moves = MOVES_PER_JOB.first * count; ; moves = Math.min(2 * moves, MOVES_PER_JOB.most * count)) {
    // It ends well below `least / count ** 2`, about what parts two jobs that might as well swap sides.
    let heat = least / count ** 1.5;
    const cooling = (0.1 / Math.sqrt(count)) ** (1 / moves);
    for (let move = 0; move < moves; move++, heat *= cooling) {
      const isMade = tryMove(partition, context.random, heat);
      if (isMade && isBelow(partition.cost, least)) {
        least = partition.cost;
        best.set(partition.side);
        isSent = false;
      }
      if (!pace.spend(isMade ? 8 * count + 100 : 100)) continue;
      if (!isSent) context.offer(solutionOf(problem, partition, best));
      isSent = true;
      yield;
    }
  }
}

export const commonDue: Method = {
  id: 'common-due-partition',
  name: 'Annealing over the jobs before and after a common due date',
  role: 'improve',
  fits: hasCommonDue,
  run: anneal,
};
