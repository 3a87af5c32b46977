import { sumOf } from '../numbers';
import { settle } from '../settle';
import { sortedBy } from '../shapes';
import type { ShopMethod } from '../shop-methods';
import { boundOf, speedsOf } from './bound';
import { fromDispatch, sortByArrival, SOURCE, timeOn, type Dispatch, type GradedShop } from './shop';

export const MEETS_BOUND =
  'The plan takes no longer than the work of the busier stage, with the least possible wait for the other.';

/** Gives each job in turn to the machine that would end it first. */
function gradesFor(shop: GradedShop, order: Iterable<number>): Int32Array {
  const gradeOf = new Int32Array(shop.count);
  const loads = new Float64Array(shop.machines.length);
  for (const job of order) {
    const end = (grade: number): number => loads[grade] + timeOn(shop, job, grade);
    gradeOf[job] = shop.grades[job].reduce((best, grade) => (end(grade) < end(best) ? grade : best));
    loads[gradeOf[job]] = end(gradeOf[job]);
  }
  return gradeOf;
}

/**
 * Evens the loads, placing first the jobs with the fewest machines and among those the longest. Each machine then begins
 * with the jobs that give the finishing machine most work for their time.
 */
function balanced(shop: GradedShop): Dispatch {
  const { count, grades, fastest, finishing } = shop;
  const hardestFirst = [...grades.keys()].sort(
    (a, b) => grades[a].length - grades[b].length || fastest[b] - fastest[a],
  );
  const gradeOf = gradesFor(shop, hardestFirst);
  const order = sortedBy(count, (job) => Math.atan2(timeOn(shop, job, gradeOf[job]), finishing[job]));
  return { order, gradeOf };
}

/** Shortest first, with the first step counted at `share` of its time. */
function shortestFirst(shop: GradedShop, share: number): Dispatch {
  const order = sortedBy(shop.count, (job) => share * shop.fastest[job] + shop.finishing[job]);
  return { order, gradeOf: gradesFor(shop, order) };
}

export function firstDispatches(shop: GradedShop): Dispatch[] {
  const pace = sumOf(speedsOf(shop));
  const shares = [0.03, 0.3, 1, 3, 30].map((share) => share / pace);
  const dispatches =
    shop.term.measure === 'makespan' ? [balanced(shop)] : shares.map((share) => shortestFirst(shop, share));
  return dispatches.flatMap(({ order, gradeOf }) => {
    const asArriving = { order: order.slice(), gradeOf };
    sortByArrival(shop, asArriving);
    return shop.term.measure === 'makespan' ? [asArriving] : [asArriving, { order, gradeOf }];
  });
}

export const firstPlan: ShopMethod<GradedShop> = {
  id: 'graded-bound',
  name: 'Bound from both stages, with a balanced first plan',
  source: SOURCE,
  role: 'rule',
  *run(shop, _, context) {
    const bound = boundOf(shop);
    for (const dispatch of firstDispatches(shop)) {
      if (settle(context, fromDispatch(shop, dispatch), bound, MEETS_BOUND)) return;
      yield;
    }
  },
};
