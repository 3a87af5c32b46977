import { minutesAfter, type Moment } from '../model/clock';
import { same } from '../model/same';
import type { Job, Machine, Scenario } from '../model/scenario';
import { eligibility, isFinished } from '../model/steps';
import { applyStandIns, type StandIn } from '../shop/stand-ins';
import type { Field } from './fields';
import { withLots } from './lots';
import { updateJob } from './update-job';

/** The part of an import's result that an update needs. */
export interface Imported {
  scenario: Scenario;
  fields: readonly Field[];
  unconfirmedMachines: readonly string[];
}

export interface UpdateOptions {
  /** Keeps the jobs that the list no longer has. */
  keepGone?: boolean;
  /** What the workbook's shop sheets state replaces the scenario's own settings. */
  takeShop?: boolean;
  /** Moves the scenario's `now`. Starts that are pinned before it are let go. */
  now?: Moment;
  /** The machines that can take others' work, which the list does not know. */
  standIns?: readonly StandIn[];
}

export interface Update {
  scenario: Scenario;
  added: Job[];
  changed: { before: Job; after: Job }[];
  /** The jobs that the list no longer has, whether or not they were kept. */
  gone: Job[];
  unchanged: number;
  addedMachines: string[];
  /** The jobs with a pin that had to go, because the step is gone or can no longer run on that machine. */
  unpinned: string[];
}

/** The old list with the fresh one's new entries, and with its changed ones where `merge` is given. */
function union<Item>(
  old: Item[] = [],
  fresh: Item[] = [],
  keyOf: (item: Item) => string,
  merge?: (old: Item, fresh: Item) => Item,
): Item[] {
  const items = new Map(old.map((item) => [keyOf(item), item]));
  for (const item of fresh) {
    const before = items.get(keyOf(item));
    items.set(keyOf(item), before === undefined ? item : (merge?.(before, item) ?? before));
  }
  return [...items.values()];
}

const byId = ({ id }: { id: string }): string => id;

function updateShop(
  current: Scenario,
  { scenario: fresh, unconfirmedMachines }: Imported,
  takeShop: boolean,
): Scenario {
  const take = <Item>(old: Item, stated: Item): Item => (takeShop ? { ...old, ...stated } : old);
  const takeMachine = (old: Machine, stated: Machine): Machine => ({
    ...old,
    ...stated,
    calendar: unconfirmedMachines.includes(old.id) ? old.calendar : stated.calendar,
  });
  const centers = new Set(current.machines.map(({ workCenter }) => workCenter));
  const ids = new Set(current.machines.map(byId));
  const met = fresh.machines
    .filter(({ id }) => !centers.has(id))
    .map(({ workCenter, ...machine }) =>
      workCenter === undefined || ids.has(workCenter) ? machine : { ...machine, workCenter },
    );
  const machines = union(current.machines, met, byId, takeShop ? takeMachine : undefined);
  const inUse = new Set(machines.flatMap(({ calendar, maintenance }) => [calendar, maintenance?.calendar]));
  const isAssumed = (id: string): boolean =>
    fresh.machines.some((machine) => machine.calendar === id && unconfirmedMachines.includes(machine.id));
  const lists = {
    calendars: union(
      current.calendars,
      fresh.calendars?.filter(({ id }) => inUse.has(id) || (takeShop && !isAssumed(id))),
      byId,
      (old, stated) => (isAssumed(old.id) ? old : take(old, stated)),
    ),
    crews: union(current.crews, fresh.crews, byId, take),
    families: union(current.families, takeShop ? fresh.families : [], byId, take),
    changeovers: union(
      current.changeovers,
      takeShop ? fresh.changeovers : [],
      ({ on, from, to }) => JSON.stringify([on, from, to]),
      take,
    ),
  };
  return {
    ...current,
    machines,
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)),
  };
}

/** Takes away what no longer holds: pins and running marks on other machines, and waits for jobs that are gone. */
function createPruner({ machines, start, now = 0 }: Scenario, ids: ReadonlySet<string>): (job: Job) => Job {
  const eligible = eligibility(machines);
  return ({ after, ...job }) => {
    const steps = job.steps.map((whole) => {
      const { pin: pinned, runningOn, ...step } = whole;
      const { start: pinnedStart, ...timeless } = pinned ?? { machine: '' };
      const pin =
        pinnedStart !== undefined &&
        minutesAfter(start, pinnedStart) < minutesAfter(start, now) &&
        !isFinished(whole)
          ? timeless
          : pinned;
      const holds = (machine: string): boolean => eligible(whole).has(machine);
      return {
        ...step,
        ...(pin && holds(pin.machine) && { pin }),
        ...(runningOn && holds(runningOn) && !isFinished(whole) && { runningOn }),
      };
    });
    const waits = after?.filter((id) => ids.has(id));
    return { ...job, steps, ...(waits?.length && { after: waits }) };
  };
}

const pinCount = ({ steps }: Job): number => steps.filter(({ pin }) => pin).length;

/** Today's job list laid over a scenario. The shop, the pins and whatever the list has no column for stay. */
export function updateScenario(current: Scenario, imported: Imported, options: UpdateOptions = {}): Update {
  const { now, takeShop = false, standIns = [] } = options;
  const shop = { ...updateShop(current, imported, takeShop), ...(now !== undefined && { now }) };
  const fields = new Set(imported.fields);
  const old = new Map(current.jobs.map((job) => [job.id, job]));
  const offered = standIns.length > 0 ? structuredClone(imported.scenario.jobs) : imported.scenario.jobs;
  applyStandIns({ ...shop, jobs: offered }, standIns);
  const jobs = withLots(offered, current.jobs);
  const listed = new Set(jobs.map(byId));
  // A workbook with only the shop says nothing about jobs.
  const isShopOnly = listed.size === 0;
  const missing = current.jobs.filter(({ id }) => !listed.has(id));
  const kept = options.keepGone || isShopOnly ? missing : [];
  const prune = createPruner(shop, new Set([...listed, ...kept.map(byId)]));

  const update: Update = {
    scenario: { ...shop, jobs: [] },
    added: [],
    changed: [],
    gone: isShopOnly ? [] : missing,
    unchanged: 0,
    addedMachines: shop.machines.slice(current.machines.length).map(byId),
    unpinned: [],
  };
  for (const fresh of jobs) {
    const before = old.get(fresh.id);
    const after = prune(before ? updateJob(before, fresh, fields) : fresh);
    if (!before) update.added.push(after);
    else if (same(before, after)) update.unchanged++;
    else update.changed.push({ before, after });
    if (before && pinCount(after) < pinCount(before)) update.unpinned.push(before.id);
    update.scenario.jobs.push(after);
  }
  for (const job of kept) update.scenario.jobs.push(prune(job));
  return update;
}
