import type { Problem } from '../../../timeline/problem';
import type { PlanQuest } from '../../branch/quest';
import type { Context } from '../../method';
import { sortedBy } from '../../shapes';
import { completionGoalOf, deadlineOf, type CompletionGoal } from '../goal';
import { orderQuest } from '../job-order';
import { isProportional, leastMakespanOrder, makespanOf } from '../johnson';
import { byJob, flowShopOf } from '../shop';

/** Beyond this, products of the factors would overflow. */
export const LARGEST_MAKESPAN = 1e100;

/** Two machines on which a job multiplies the moment of its start by a factor. Moments count in multiples of `now`. */
export interface RateShop {
  jobs: number;
  first: Float64Array;
  second: Float64Array;
  johnson: Int32Array;
  leastMakespan: number;
  /** The latest end that the goal allows. */
  deadline: number;
  goal: CompletionGoal;
}

export function rateShopOf(problem: Problem): RateShop | undefined {
  const goal = completionGoalOf(problem);
  const shop = goal && flowShopOf(problem, 'growth', 'limits');
  if (!goal || shop?.stages !== 2 || !isProportional(shop)) return undefined;
  const { jobs, growth, now } = shop;
  const [first, second] = [0, 1].map((stage) => byJob(shop, (step) => 1 + growth[step + stage]));
  const johnson = leastMakespanOrder(shop);
  const makespan = makespanOf(shop, johnson);
  const deadline = deadlineOf(goal, makespan);
  if (!(makespan / now < LARGEST_MAKESPAN) || makespan > deadline) return undefined;
  return { jobs, first, second, johnson, leastMakespan: makespan / now, deadline: deadline / now, goal };
}

/** Offers Johnson's order, so that the best plan has the least makespan, and looks for a smaller total from there. */
export function rateQuest({ goal, johnson }: RateShop, problem: Problem, context: Context): PlanQuest {
  const quest = orderQuest(problem, context, { weight: goal.weight * problem.now, level: goal.level });
  quest.offer(johnson);
  return quest;
}

/** The order of least total completion, were no job to wait for the second machine. */
export function unhinderedOrder({ jobs, first, second }: RateShop): Int32Array {
  return sortedBy(jobs, (job) => (first[job] - 1) / (first[job] * second[job]));
}

/** The makespan and the total completion of an order. */
export class RateScore {
  makespan = 0;
  total = 0;

  constructor(private readonly shop: RateShop) {}

  of(order: Int32Array): this {
    const { first, second } = this.shop;
    let firstFree = 1;
    let secondFree = 1;
    let total = 0;
    for (let position = 0; position < order.length; position++) {
      firstFree *= first[order[position]];
      secondFree = Math.max(firstFree, secondFree) * second[order[position]];
      total += secondFree;
    }
    this.makespan = secondFree;
    this.total = total;
    return this;
  }
}
