import { compile, config } from 'zod';
import { CONSISTENCY_RULES } from './contradictions';
import { Findings } from './findings';
import { firstIssues, isRecord, type Issue, MOST_ISSUES } from './issues';
import { sizeIssues } from './limits';
import { type Plan, planSchema } from './plan';
import { REFERENCE_RULES } from './references';
import { salvage } from './salvage';
import { type Scenario, scenarioSchema } from './scenario';
import { shapeIssues } from './shape-issues';
import { createTidier } from './tidy';
import { PLAN_FILE, SCENARIO_FILE, upgrade } from './versions';

export type { Issue } from './issues';
export { LIMITS } from './limits';

export interface Reading {
  errors: Issue[];
  warnings: Issue[];
}

const tidyScenario = createTidier(scenarioSchema);
const tidyPlan = createTidier(planSchema);

let compiled: typeof scenarioSchema | undefined;

/** A compiled schema reads a large scenario several times faster, but needs `eval`, which a window forbids. */
function fastSchema(): typeof scenarioSchema {
  return config().jitless ? scenarioSchema : (compiled ??= compile(scenarioSchema));
}

function reading(errors: Issue[], warnings: Issue[]): Reading {
  return { errors: firstIssues(errors, 'faults'), warnings: firstIssues(warnings, 'warnings') };
}

/** The faults of a scenario that has the right shape: names that lead nowhere, and contradictions. */
export function inspectScenario(scenario: Scenario): Reading {
  const found = new Findings(scenario);
  for (const rule of [...REFERENCE_RULES, ...CONSISTENCY_RULES]) rule(found);
  return reading(found.errors, found.warnings);
}

/** Validates any data and reports its faults together. `scenario` is a copy, given only when there are no errors. */
export function readScenario(data: unknown): Reading & { scenario?: Scenario } {
  const current = upgrade(SCENARIO_FILE, data);
  if (typeof current === 'string') return { errors: [{ path: [], message: current }], warnings: [] };
  const tooLarge = sizeIssues(current);
  if (tooLarge.length > 0) return { errors: tooLarge, warnings: [] };

  const { tidy, warnings } = tidyScenario(current);
  const parsed = fastSchema().safeParse(tidy);
  if (!parsed.success) {
    const errors = shapeIssues(tidy, parsed.error.issues);
    const readable = isRecord(tidy) && errors.length <= MOST_ISSUES ? salvage(tidy, errors) : undefined;
    return reading(errors.concat(readable ? inspectScenario(readable).errors : []), warnings);
  }
  const found = inspectScenario(parsed.data);
  const all = reading(found.errors, warnings.concat(found.warnings));
  return found.errors.length > 0 ? all : { scenario: parsed.data, ...all };
}

/** Validates a plan's form. Whether it keeps its scenario's rules is for `checkPlan` to say. */
export function readPlan(data: unknown): Reading & { plan?: Plan } {
  const current = upgrade(PLAN_FILE, data);
  if (typeof current === 'string') return { errors: [{ path: [], message: current }], warnings: [] };
  const { tidy, warnings } = tidyPlan(current);
  if (isRecord(tidy)) {
    if (current.bound === null) tidy.bound = null;
    if (tidy.status === 'infeasible' || tidy.status === 'unknown') {
      tidy.objective ??= [];
      tidy.bookings ??= [];
    }
  }
  const parsed = planSchema.safeParse(tidy);
  if (!parsed.success) return reading(shapeIssues(tidy, parsed.error.issues), warnings);
  return { plan: parsed.data, ...reading([], warnings) };
}
