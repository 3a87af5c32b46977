import { fromJobOrder } from '../../timeline/arrange';
import type { Problem } from '../../timeline/problem';
import { PlanQuest, type QuestTerms } from '../branch/quest';
import type { Context } from '../method';

/** A quest whose orders list the problem's jobs. */
export function orderQuest(
  problem: Problem,
  context: Context,
  terms: Omit<QuestTerms, 'solutionOf'> = {},
): PlanQuest {
  return new PlanQuest(context, { ...terms, solutionOf: (order) => fromJobOrder(problem, order) });
}

/** A quest for the total completion, which must be the goal's last level. Its values count from `now`, in multiples of `unit`. */
export function completionQuest(problem: Problem, context: Context, unit: number): PlanQuest {
  const level = problem.goal.levels.length - 1;
  const [{ weight }] = problem.goal.levels[level];
  return orderQuest(problem, context, {
    weight,
    level,
    offset: weight * problem.jobs.count * problem.now,
    unit,
  });
}

/** The jobs in the order in which the best plan completes them, as far as its list of steps tells. */
export function bestJobOrder({ jobs, steps }: Problem, context: Context): Int32Array | undefined {
  return context
    .best()
    ?.solution.order.filter((step) => step + 1 === jobs.firstStep[steps.job[step] + 1])
    .map((step) => steps.job[step]);
}
