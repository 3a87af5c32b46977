/** Changes to the jobs of the open scenario. Each is one step of undo. */
import { Names } from '../../src-shared/import/jobs/names';
import { weekdayCalendar } from '../../src-shared/import/shop/assemble';
import { copyOf, setField } from '../../src-shared/model/plain-data';
import type { Job, Option, Scenario, Step } from '../../src-shared/model/scenario';
import { eligibility } from '../../src-shared/model/steps';
import { madeWhole } from '../../src-shared/planning/remainder';
import { formatCount } from '../../src-shared/report/format';
import { orderLike } from '../../src-shared/shop/orders';
import { freeName, idsOf, places } from '../../src-shared/shop/places';
import { renameInWhatIfs } from '../../src-shared/whatif/renames';
import type { Binding } from '../components/fields';
import { editShop, editWithUndo } from '../store/edits';
import { notify } from '../store/notify';
import { useWorkspace, type Draft } from '../store/workspace';

/** A job, one of its steps and one of that step's machines, each by its place. */
export interface Spot {
  job: number;
  step: number;
  option: number;
}

const current = (): Scenario => useWorkspace.getState().scenario;

export function editJob({ job }: Pick<Spot, 'job'>, recipe: (job: Job, draft: Draft) => void): void {
  editShop(`Change job ${current().jobs[job].id}`, (scenario, draft) => recipe(scenario.jobs[job], draft));
}

/** Ties form fields to the parts of a job, step or option. A switch that is off leaves no trace. */
export function binder<Item extends object>(
  spot: Spot,
  item: Item,
  find: (job: Job) => Item | undefined,
): <Key extends keyof Item>(key: Key) => Binding<Item[Key]> {
  return (key) => ({
    value: item[key],
    onChange: (value) =>
      editJob(spot, (job) => {
        const target = find(job);
        if (target) setField(target, key, value === false ? undefined : value);
      }),
  });
}

/** Renames a job of the draft, also in the jobs and what-ifs that name it. */
export function renameJob({ scenario, extras }: Draft, job: Job, id: string): void {
  const old = job.id;
  const index = scenario.jobs.indexOf(job);
  job.id = id;
  renameInWhatIfs(extras.whatIfs ?? [], 'job', old, id);
  // Reading the saved jobs spares the draft a copy of every one.
  current().jobs.forEach(({ after, splitFrom }, other) => {
    if (other === index) return;
    if (after?.includes(old))
      scenario.jobs[other].after = scenario.jobs[other].after?.map((each) => (each === old ? id : each));
    if (splitFrom === old) scenario.jobs[other].splitFrom = id;
  });
}

/** The shop's own spelling of a machine or work center. One that it does not have is added, with hours to confirm. */
function placeNamed({ scenario, extras }: Draft, typed: string): string {
  const known = new Names(places(scenario));
  if (known.has(typed)) return known.spell(typed);
  const calendar = weekdayCalendar();
  if (!idsOf(scenario.calendars).includes(calendar.id)) (scenario.calendars ??= []).push(calendar);
  scenario.machines.push({ id: typed, calendar: calendar.id });
  (extras.unconfirmedMachines ??= []).push(typed);
  notify(`${typed} is a new machine. Confirm its hours under Shop.`);
  return typed;
}

/** A pin or a running mark ends when the step can no longer run on its machine. */
export function releaseLostMachine(scenario: Scenario, step: Step): void {
  const able = eligibility(scenario.machines)(step);
  if (step.pin && !able.has(step.pin.machine)) delete step.pin;
  if (step.runningOn !== undefined && !able.has(step.runningOn)) delete step.runningOn;
}

function newStep(draft: Draft): Step {
  return { options: [{ on: places(draft.scenario)[0] ?? placeNamed(draft, 'Machine 1'), time: 60 }] };
}

/** Adds a job at the end, or a copy of one straight after it, and gives its place. */
export function addJob(copying?: number): number {
  const { jobs } = current();
  const original = copying === undefined ? undefined : jobs[copying];
  const id = freeName(original ? `${original.id} copy` : `Job ${jobs.length + 1}`, idsOf(jobs));
  const place = copying === undefined ? jobs.length : copying + 1;
  editShop(original ? `Duplicate job ${original.id}` : 'Add a job', (scenario, draft) => {
    const job = original
      ? copyOf({ ...original, splitFrom: undefined, ...orderLike(original, id) })
      : { id, quantity: 1, steps: [newStep(draft)] };
    scenario.jobs.splice(place, 0, job);
  });
  return place;
}

export function deleteJobs(ids: ReadonlySet<string>): void {
  const what = ids.size === 1 ? `job ${[...ids][0]}` : formatCount(ids.size, 'job');
  const jobs = current()
    .jobs.filter(({ id }) => !ids.has(id))
    .map((job) => {
      if (!job.after?.some((id) => ids.has(id))) return job;
      const { after, ...rest } = job;
      const waits = after.filter((id) => !ids.has(id));
      return waits.length > 0 ? { ...rest, after: waits } : rest;
    });
  editWithUndo(`Delete ${what}`, `Deleted ${what}.`, (scenario) => void (scenario.jobs = jobs));
}

/** Adds a step after the one at `spot`: a fresh one, or a copy of it without what belongs to the floor. */
export function addStep(spot: Spot, asCopy = false): void {
  const original = current().jobs[spot.job].steps.at(spot.step);
  editJob(spot, (job, draft) => {
    const { number, progress, pin, runningOn, ...route } =
      asCopy && original ? copyOf(madeWhole(original)) : newStep(draft);
    job.steps.splice(spot.step + 1, 0, route);
  });
}

export function deleteStep(spot: Spot): void {
  const { id } = current().jobs[spot.job];
  editWithUndo(
    `Delete a step of job ${id}`,
    `Deleted a step of job ${id}.`,
    (scenario) => void scenario.jobs[spot.job].steps.splice(spot.step, 1),
  );
}

export function moveStep(spot: Spot, to: number): void {
  editJob(spot, ({ steps }) => steps.splice(to, 0, ...steps.splice(spot.step, 1)));
}

export function setMachine(draft: Draft, step: Step, option: Option, typed: string): void {
  option.on = placeNamed(draft, typed);
  releaseLostMachine(draft.scenario, step);
}

export function setNote(item: Job | Step, label: string, text: string | undefined): void {
  const entries = new Map(Object.entries(item.extra ?? {}));
  if (text === undefined) entries.delete(label);
  else entries.set(label, text);
  setField(item, 'extra', entries.size > 0 ? Object.fromEntries(entries) : undefined);
}
