import { fromJobOrder } from '../../timeline/arrange';
import type { Problem } from '../../timeline/problem';
import { isOnly, limitOutOfReach, makespanLimit } from './goal';
import { advance, byJob, flowShopOf, oneOrderSuffices, type FlowShop } from './shop';
import { paperMethods, SOURCES } from './sources';

/** Jobs that are shorter on the first machine by rising time there, then the rest by falling time on the second. */
export function johnsonOrder(first: ArrayLike<number>, second: ArrayLike<number>): Int32Array {
  const isLate = (job: number): number => (first[job] > second[job] ? 1 : 0);
  return Int32Array.from(first, (_, job) => job).sort(
    (a, b) => isLate(a) - isLate(b) || (isLate(a) ? second[b] - second[a] : first[a] - first[b]) || a - b,
  );
}

/** Whether every time is a rate times its start and nothing else, so that in logarithms the times are constant. */
export function isProportional({ now, time, setup, lag, growth }: FlowShop): boolean {
  const isZero = (values: Float64Array): boolean => values.every((value) => value === 0);
  return now > 0 && isZero(time) && isZero(setup) && isZero(lag) && growth.every((rate) => rate >= 0);
}

export function makespanOf(shop: FlowShop, order: Int32Array): number {
  const free = new Float64Array(shop.stages).fill(shop.now);
  return order.reduce((_, job, position) => advance(shop, job, position, free, 0, free, 0), shop.now);
}

/** The order of least makespan on two machines, with constant or proportional times. */
export function leastMakespanOrder(shop: FlowShop): Int32Array {
  const { time, setup, growth, lag } = shop;
  // A shop has times or rates, never both. A setup that runs ahead counts against the first machine.
  return johnsonOrder(
    byJob(shop, (step) => setup[step] + time[step] - setup[step + 1] + lag[step] + growth[step]),
    byJob(shop, (step) => time[step + 1] + lag[step] + growth[step + 1]),
  );
}

function recognise(problem: Problem): FlowShop | undefined {
  const { levels, limits } = problem.goal;
  if (![...levels, ...limits.map((term) => [term])].some((terms) => isOnly(terms, 'makespan')))
    return undefined;
  const shop = flowShopOf(problem, 'setups', 'lags', 'growth', 'limits');
  if (shop?.stages !== 2 || !oneOrderSuffices(problem, shop)) return undefined;
  return !problem.features.has('growth') || isProportional(shop) ? shop : undefined;
}

export const JOHNSON_METHODS = paperMethods(recognise, SOURCES.johnson, [
  {
    id: 'johnson',
    name: "Johnson's order",
    role: 'rule',
    *run(shop, problem, context) {
      const order = leastMakespanOrder(shop);
      const makespan = makespanOf(shop, order);
      if (!Number.isFinite(makespan)) return;
      if (makespan > makespanLimit(problem))
        return context.infeasible(limitOutOfReach(problem, makespan, true));
      const { levels } = problem.goal;
      const solution = fromJobOrder(problem, order);
      if (context.offer(solution) && levels.every((terms) => isOnly(terms, 'makespan'))) {
        return context.solved(solution, "On two machines, Johnson's order finishes all jobs soonest.");
      }
      levels.forEach((terms, level) => {
        if (isOnly(terms, 'makespan')) context.bound(terms[0].weight * makespan, level);
      });
      yield;
    },
  },
]);
