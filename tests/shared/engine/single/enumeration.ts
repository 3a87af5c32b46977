import { expect } from 'vitest';
import type { Scenario } from '../../../../src-shared/model/scenario';
import { fits, TIMES } from '../drawn';
import { expectSameObjective, planned, provenBest } from '../support';

/** Scenarios for each method. */
export const SHOPS = 30 * TIMES;

/** Holds a method's proofs and bounds against exhaustive search. Returns the share of scenarios that it settled. */
export async function settledShare(method: string, scenarios: Scenario[]): Promise<number> {
  let settled = 0;
  for (const scenario of scenarios.filter((candidate) => fits(method, candidate))) {
    const plan = await planned(scenario, { method, iterations: 1e6 });
    const best = await provenBest(scenario);
    expect(plan.bound ?? -Infinity, scenario.name).toBeLessThanOrEqual(
      (best.objective[0] ?? Infinity) + 1e-6,
    );
    if (plan.status !== 'optimal' && plan.status !== 'infeasible') continue;
    expect(plan.status, scenario.name).toBe(best.status);
    expectSameObjective(plan.objective, best.objective);
    settled++;
  }
  return settled / scenarios.length;
}
