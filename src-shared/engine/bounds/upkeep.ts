import { slack } from '../../model/clock';
import { NONE } from '../../timeline/problem';
import { separatePools, unavoidableChanges, type Pool } from './pools';
import type { Relaxation } from './relaxation';

/** Every step's own setup, and one change for each family in each pool. */
export function setupBound(relaxed: Relaxation): number {
  const { steps, options } = relaxed.problem;
  let total = separatePools(relaxed.pools).reduce(
    (sum, pool) => sum + unavoidableChanges(relaxed.problem, pool),
    0,
  );
  for (let step = 0; step < steps.count; step++) {
    total += options.setup
      .subarray(steps.firstOption[step], steps.firstOption[step + 1])
      .reduce((a, b) => Math.min(a, b));
  }
  return total;
}

/** The cycles that a pool's jobs, work and pieces need, less the one that each machine has already begun. */
export function maintenanceBound(relaxed: Relaxation): number {
  const { steps, machines } = relaxed.problem;
  const ofPool = (pool: Pool): number => {
    const specs = pool.machines.map((machine) => machines[machine].maintenance);
    const needed = (amount: (step: number) => number, limit: 'maxJobs' | 'maxWork' | 'maxPieces'): number => {
      const most = Math.max(...specs.map((maintenance) => maintenance?.[limit] ?? Infinity));
      const total = pool.steps.reduce((sum, step) => sum + amount(step), 0);
      return most < Infinity ? Math.ceil(total / (most + slack(most))) - specs.length : 0;
    };
    const given = specs.reduce(
      (sum, maintenance) => sum + (maintenance && maintenance.count !== NONE ? maintenance.count : 0),
      0,
    );
    return Math.max(
      given,
      needed(() => 1, 'maxJobs'),
      needed((step) => relaxed.work[step], 'maxWork'),
      needed((step) => steps.pieces[step], 'maxPieces'),
    );
  };
  return separatePools(relaxed.pools).reduce((sum, pool) => sum + ofPool(pool), 0);
}
