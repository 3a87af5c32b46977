import type { Measure } from '../../model/scenario';
import { usesAny } from '../../timeline/features';
import type { Problem } from '../../timeline/problem';

/** Measures that never rise when bookings keep their order and end no later. */
const REGULAR: readonly Measure[] = [
  'makespan',
  'totalCompletion',
  'weightedCompletion',
  'maxLateness',
  'lateJobs',
  'totalTardiness',
  'weightedTardiness',
  'machineLoad',
  'setupTime',
  'maintenances',
];

function nothingShrinks({ options, families }: Problem): boolean {
  return [options.growth, families.setupGrowth].every((rates) => rates.every((rate) => rate >= 0));
}

/** Whether a plan stays valid, and gets no worse, when some of its bookings get shorter or start sooner. */
export function soonerNeverHurts(problem: Problem): boolean {
  const { levels, limits } = problem.goal;
  return (
    [...levels.flat(), ...limits].every(({ measure }) => REGULAR.includes(measure)) &&
    !usesAny(problem, 'noWait', 'maxLags') &&
    nothingShrinks(problem)
  );
}

/** Whether a plan stays valid when a reason to wait is gone. Under the rule against holding it has to close up. */
export function mayWaitLess(problem: Problem): boolean {
  return !problem.rules.noHolding || soonerNeverHurts(problem);
}

export function wearOnlySlows({ machines, options }: Problem): boolean {
  return (
    options.wearRate.every((rate) => rate >= 0) &&
    machines.every(({ wear }) => wear?.curve !== 'table' || wear.factors.every((factor) => factor >= 1))
  );
}

export function cyclesOnlySlow({ machines }: Problem): boolean {
  return machines.every(({ maintenance }) =>
    (maintenance?.cycleFactors ?? []).every((factor) => factor >= 1),
  );
}
