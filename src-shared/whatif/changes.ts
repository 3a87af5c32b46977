/** What each ready-made change does. Each edits the scenario in place, or throws `DoesNotApply`. */
import { minutesAfter, nowOf } from '../model/clock';
import { copyOf, setField } from '../model/plain-data';
import type { Job, Machine, Scenario } from '../model/scenario';
import { eligibility, hasWorkLeft, isFinished } from '../model/steps';
import { addTwin, ownOption, releaseMaintenancePins } from '../shop/machines';
import { setQuantity } from '../shop/orders';
import { allSteps, freeName, machinesAt, places } from '../shop/places';
import { applyPatches } from './patches';
import { DoesNotApply } from './schema';
import type { Change, ChangeOf } from './schema';

function refuse(reason: string): never {
  throw new DoesNotApply(reason);
}

function openJob(scenario: Scenario, id: string): Job {
  const job = scenario.jobs.find((each) => each.id === id) ?? refuse(`Job ${id} is no longer in the list.`);
  return hasWorkLeft(job) ? job : refuse(`Job ${id} is finished.`);
}

function machineNamed(scenario: Scenario, id: string): Machine {
  return (
    scenario.machines.find((machine) => machine.id === id) ?? refuse(`There is no machine ${id} any more.`)
  );
}

/** The machines at `on` that have what a change needs. `lack` ends the sentence for when none has. */
function machinesWith(
  scenario: Scenario,
  on: string | undefined,
  has: keyof Machine,
  lack: string,
): Machine[] {
  const machines = machinesAt(scenario, on);
  if (machines.length === 0 && on !== undefined) refuse(`There is no machine or work center ${on} any more.`);
  const fitting = machines.filter((machine) => machine[has] !== undefined);
  return fitting.length > 0
    ? fitting
    : refuse(on === undefined ? `No machine has ${lack}.` : `${on} has no ${lack}.`);
}

function isPast(scenario: Scenario, moment: string): boolean {
  return minutesAfter(scenario.start, moment) <= nowOf(scenario);
}

function addRushOrder(scenario: Scenario, { job }: ChangeOf<'rushOrder'>): void {
  if (scenario.jobs.some(({ id }) => id === job.id)) refuse(`Job ${job.id} is in the list already.`);
  scenario.jobs.push(copyOf(job));
}

function breakDown(scenario: Scenario, { machine: id, from, to }: ChangeOf<'breakdown'>): void {
  const machine = machineNamed(scenario, id);
  if (isPast(scenario, to)) refuse('It lies in the past.');
  (machine.downtime ??= []).push({ from, to, reason: 'Breakdown' });
  // No work can start on a broken machine, so a start that was pinned there gives way.
  const [begins, ends] = [from, to].map((moment) => minutesAfter(scenario.start, moment));
  for (const step of allSteps(scenario)) {
    if (step.pin?.machine !== id || step.pin.start === undefined) continue;
    const start = minutesAfter(scenario.start, step.pin.start);
    if (start >= begins && start < ends) delete step.pin.start;
  }
}

function addOvertime(scenario: Scenario, { on, spans }: ChangeOf<'overtime'>): void {
  const machines = machinesWith(scenario, on, 'calendar', 'shifts to add to');
  const ahead = spans.filter((span) => !isPast(scenario, span.to));
  if (ahead.length === 0) refuse('It lies in the past.');
  for (const machine of machines) (machine.overtime ??= []).push(...copyOf(ahead));
}

function addShift(scenario: Scenario, { on, shift }: ChangeOf<'shift'>): void {
  const machines = machinesWith(scenario, on, 'calendar', 'shifts to add to');
  const calendars = scenario.calendars ?? [];
  for (const calendar of [...calendars]) {
    const gaining = machines.filter((machine) => machine.calendar === calendar.id);
    if (gaining.length === 0) continue;
    const isShared = scenario.machines.some(
      (machine) =>
        machine.maintenance?.calendar === calendar.id ||
        (machine.calendar === calendar.id && !gaining.includes(machine)),
    );
    if (!isShared) {
      calendar.shifts.push(copyOf(shift));
      continue;
    }
    const id = freeName(
      `${calendar.id} with ${shift.name ?? 'extra shift'}`,
      calendars.map((each) => each.id),
    );
    calendars.push(copyOf({ ...calendar, id, shifts: [...calendar.shifts, shift] }));
    for (const machine of gaining) machine.calendar = id;
  }
}

function addMachine(scenario: Scenario, { like, id }: ChangeOf<'machine'>): void {
  if (places(scenario).includes(id)) refuse(`The shop has a ${id} already.`);
  addTwin(scenario, machineNamed(scenario, like), id);
}

function enlargeCrew(scenario: Scenario, { crew: id, more }: ChangeOf<'crew'>): void {
  const crew = scenario.crews?.find((each) => each.id === id) ?? refuse(`There is no crew ${id} any more.`);
  crew.size += more;
}

function alterJob(scenario: Scenario, { job: id, due, quantity, weight }: ChangeOf<'job'>): void {
  const job = openJob(scenario, id);
  if (due !== undefined) job.due = due;
  if (weight !== undefined) job.weight = weight;
  if (quantity !== undefined) setQuantity(job, quantity);
}

function delayMaterial(scenario: Scenario, { job: id, step: index, arrives }: ChangeOf<'material'>): void {
  const job = openJob(scenario, id);
  if (isPast(scenario, arrives)) refuse('The date has passed.');
  const named = index === undefined ? job.steps : job.steps.slice(index, index + 1);
  const open = named.filter((step) => !isFinished(step) && step.runningOn === undefined);
  if (open.length === 0) refuse(`That work of job ${id} is finished or under way.`);
  const arrival = minutesAfter(scenario.start, arrives);
  for (const step of job.anyOrder ? open : open.slice(0, 1)) {
    if (minutesAfter(scenario.start, step.notBefore ?? 0) < arrival) step.notBefore = arrives;
    if (step.pin?.start !== undefined && minutesAfter(scenario.start, step.pin.start) < arrival)
      delete step.pin;
  }
}

function scaleWear(scenario: Scenario, { on, factor }: ChangeOf<'wear'>): void {
  const machines = machinesWith(scenario, on, 'wear', 'wear');
  for (const { wear } of machines) {
    if (wear?.rate !== undefined) wear.rate *= factor;
    if (wear?.factors) wear.factors = wear.factors.map((each) => Math.max(0, 1 + (each - 1) * factor));
  }
  const ids = new Set(machines.map(({ id }) => id));
  const machinesFor = eligibility(scenario.machines);
  for (const step of allSteps(scenario)) {
    if (step.options.every((option) => option.wearRate === undefined && !option.timeByRank)) continue;
    for (const [id, option] of machinesFor(step)) {
      if (!ids.has(id)) continue;
      const own = ownOption(step, option, id);
      if (own.wearRate !== undefined) own.wearRate *= factor;
      const scaled = own.timeByRank?.map((time, _, [fresh]) => Math.max(0, fresh + (time - fresh) * factor));
      setField(own, 'timeByRank', scaled);
    }
  }
}

function scaleChangeovers(scenario: Scenario, { factor }: ChangeOf<'changeovers'>): void {
  for (const family of scenario.families ?? []) if (family.setup) family.setup *= factor;
  for (const entry of scenario.changeovers ?? []) entry.time *= factor;
  for (const { options } of allSteps(scenario))
    for (const option of options) if (option.setup) option.setup *= factor;
}

function setPolicy(scenario: Scenario, { on, policy }: ChangeOf<'maintenance'>): void {
  for (const machine of machinesWith(scenario, on, 'maintenance', 'maintenance')) {
    if (!machine.maintenance) continue;
    // An interval comes on top of the tool's other limits. Only `free` and `never` lift those.
    const { count, ...limited } = machine.maintenance;
    const { maxJobs, maxWork, maxPieces, ...free } = limited;
    if (policy.rule === 'count') machine.maintenance.count = policy.count;
    else if (policy.rule === 'never') machine.maintenance = { ...free, count: 0 };
    else if (policy.rule === 'jobs') machine.maintenance = { ...limited, maxJobs: policy.jobs };
    else if (policy.rule === 'work') machine.maintenance = { ...limited, maxWork: policy.minutes };
    else if (policy.rule === 'pieces') machine.maintenance = { ...limited, maxPieces: policy.pieces };
    else machine.maintenance = free;
    if (policy.rule !== 'count') releaseMaintenancePins(scenario, machine.id);
  }
}

function groupFamilies(scenario: Scenario, { together }: ChangeOf<'families'>): void {
  if (together) (scenario.rules ??= {}).keepFamiliesTogether = true;
  else if (scenario.rules) delete scenario.rules.keepFamiliesTogether;
}

export function applyChange(scenario: Scenario, change: Change): void {
  switch (change.kind) {
    case 'rushOrder':
      return addRushOrder(scenario, change);
    case 'breakdown':
      return breakDown(scenario, change);
    case 'overtime':
      return addOvertime(scenario, change);
    case 'shift':
      return addShift(scenario, change);
    case 'machine':
      return addMachine(scenario, change);
    case 'crew':
      return enlargeCrew(scenario, change);
    case 'job':
      return alterJob(scenario, change);
    case 'material':
      return delayMaterial(scenario, change);
    case 'wear':
      return scaleWear(scenario, change);
    case 'changeovers':
      return scaleChangeovers(scenario, change);
    case 'maintenance':
      return setPolicy(scenario, change);
    case 'families':
      return groupFamilies(scenario, change);
    case 'goal':
      return setField(scenario, 'goal', copyOf(change.goal));
    case 'edit':
      return applyPatches(scenario, change.patches);
  }
}
