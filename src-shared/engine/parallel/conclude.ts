import { wornTime } from '../../timeline/durations';
import { usesAny } from '../../timeline/features';
import type { Problem } from '../../timeline/problem';
import type { Context } from '../method';

const NO_DIVISION =
  'No way to divide the jobs among the machines meets the set number of maintenances and the most jobs between two of them. Leave the number to the plan.';

function mayOverflow(problem: Problem): boolean {
  return problem.machines.some(({ options, initial }) =>
    options.some((option) => wornTime(problem, option, initial.rank + options.length) === Infinity),
  );
}

/**
 * Ends a search that has been through every way to fill the cycles. Only a set number of maintenances can rule
 * them all out. Otherwise a search without a plan has met times too large to count, and proves nothing.
 */
export function conclude(problem: Problem, context: Context, why: string): void {
  if (context.best()) context.exhausted(why);
  else if (usesAny(problem, 'maintenanceCount') && !mayOverflow(problem)) context.infeasible(NO_DIVISION);
}
