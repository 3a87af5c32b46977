import { z } from 'zod';
import { valueAt } from '../model/issues';
import { list } from '../model/list';
import { planSchema, PLAN_VERSION, type Plan } from '../model/plan';
import { SCENARIO_FORMAT, SCENARIO_VERSION, type Scenario } from '../model/scenario';
import { PLAN_FILE, SCENARIO_FILE, upgrade } from '../model/versions';
import { extrasSchema, type Extras } from './extras';

const WORKSPACE_VERSION = 1;

/** A scenario with all that the app keeps for it. */
export interface Work {
  scenario: Scenario;
  plan: Plan | null;
  /** The scenario has changed since the plan was made. */
  planIsStale: boolean;
  extras: Extras;
}

export class NewerReleaseError extends Error {
  constructor(what: string) {
    super(`${what} was made by a newer release of Shopwright. Update Shopwright to open it.`);
    this.name = 'NewerReleaseError';
  }
}

export class DamagedError extends Error {
  constructor(options?: ErrorOptions) {
    super('It is damaged.', options);
    this.name = 'DamagedError';
  }
}

export function newWork(scenario: Scenario): Work {
  return { scenario, plan: null, planIsStale: false, extras: {} };
}

/** One form serves the database, scenario files and backups: the scenario, with the rest under `workspace`. */
export function packWork({ scenario, plan, planIsStale, extras }: Work): object {
  return { ...scenario, workspace: { version: WORKSPACE_VERSION, plan, planIsStale, extras } };
}

const named = z.looseObject({ id: z.string() });

// Only what the screens need to draw it: work that was saved half edited must open again, faults and all.
const outline = z.looseObject({
  format: z.literal(SCENARIO_FORMAT),
  version: z.literal(SCENARIO_VERSION),
  name: z.string().optional(),
  start: z.string(),
  machines: list(named),
  jobs: list(named.extend({ steps: list(z.looseObject({ options: list(z.looseObject({})) })) })),
  workspace: z.looseObject({ version: z.literal(WORKSPACE_VERSION) }),
});

export function isAbove(data: unknown, version: number): boolean {
  const stated = valueAt(data, ['version']);
  return Number.isFinite(stated) && Number(stated) > version;
}

export function isNewerWork(data: unknown): boolean {
  const workspace = valueAt(data, ['workspace']);
  return (
    isAbove(data, SCENARIO_VERSION) ||
    isAbove(workspace, WORKSPACE_VERSION) ||
    isAbove(valueAt(workspace, ['plan']), PLAN_VERSION)
  );
}

export function refuseNewerWork(data: unknown): void {
  if (isNewerWork(data)) throw new NewerReleaseError('This scenario');
}

export interface Unpacked {
  work: Work;
  /** The parts that were damaged and are left out, in a planner's words. */
  lost: string[];
}

/** Reads what `packWork` wrote. A damaged plan or extra does not cost the scenario. */
export function unpackWork(data: unknown): Unpacked {
  refuseNewerWork(data);
  const current = upgrade(SCENARIO_FILE, data);
  if (!outline.safeParse(current).success) throw new DamagedError();
  const { workspace, ...scenario } = current as Scenario & Pick<z.infer<typeof outline>, 'workspace'>;
  const lost: string[] = [];
  const plan = planSchema.nullish().safeParse(workspace.plan && upgrade(PLAN_FILE, workspace.plan));
  if (!plan.success) lost.push('its plan');
  const kept = Object.entries(z.looseObject({}).safeParse(workspace.extras).data ?? {}).filter(
    ([key, value]) => {
      const sound = extrasSchema.safeParse({ [key]: value }).success;
      if (!sound) lost.push(`its saved "${key}"`);
      return sound;
    },
  );
  const planIsStale = Boolean(plan.data) && workspace.planIsStale === true;
  return {
    work: { scenario, plan: plan.data ?? null, planIsStale, extras: Object.fromEntries(kept) as Extras },
    lost,
  };
}
