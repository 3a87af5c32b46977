import { copyOf } from '../model/plain-data';
import { same } from '../model/same';
import type { Scenario } from '../model/scenario';
import { readScenario } from '../model/validate';
import { applyChange } from './changes';
import { DoesNotApply } from './schema';
import type { Change } from './schema';

export interface Applied {
  scenario: Scenario;
  /** By the change's place in the list: why it was left out. */
  skipped: Map<number, string>;
}

/** A copy of the base with changes that are known to fit it. Jobs that stay the same are shared, and so quick to compare. */
export function changed(base: Scenario, changes: readonly Change[]): Scenario {
  if (changes.length === 0) return base;
  const scenario = copyOf(base);
  for (const change of changes) applyChange(scenario, change);
  return same(scenario.jobs, base.jobs) ? { ...scenario, jobs: base.jobs } : scenario;
}

/** The base with the changes made in order. A change that no longer fits is left out whole, with its reason. */
export function applyChanges(base: Scenario, changes: readonly Change[]): Applied {
  let scenario = base;
  const skipped = new Map<number, string>();
  for (const [index, change] of changes.entries()) {
    try {
      const next = changed(scenario, [change]);
      const [fault] = readScenario(next).errors;
      if (fault) throw new DoesNotApply(fault.message);
      scenario = next;
    } catch (error) {
      if (!(error instanceof DoesNotApply)) throw error;
      skipped.set(index, error.message);
    }
  }
  return { scenario, skipped };
}
