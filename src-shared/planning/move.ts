/** Moving a step by hand. */
import { breakDown, workOf, type Replay, type Stretch, type WorkEntry } from '../check';
import { optionOn } from '../check/shop';
import { EPS, nowOf } from '../model/clock';
import { capitalize, nameList, nameStep } from '../model/names';
import type { Machine, Pin, Scenario, Step } from '../model/scenario';
import { formatMoment } from '../report/format';
import { changed, refuse, withStep, type Edit, type Planned } from './edit';
import { followAroundPins, keepOrFollow } from './follow';
import { freeze, pinnedStart } from './pins';
import { madeWhole } from './remainder';
import { frozenOrderAt, queuesWithout, requeued, withSetupUndone, type Place } from './requeue';
import { findStep, stepKey, workByStep, type StepRef, type Visit } from './step-ref';

export interface Destination {
  machine: string;
  start: number;
  /** Dropped on the later half of other work, the step goes behind that. Otherwise it takes the time as given. */
  snap?: boolean;
}

interface Limit {
  at: number;
  why: string;
}

/** How many steps may give way, one after the other, to make room for the moved step's setup. */
const MOST_GIVING_WAY = 4;

/** The earliest start, with everything that the step waits for left where it is. */
function earliest({ shop, jobs }: Replay, { job, step, booking }: WorkEntry): Limit {
  const when = (minutes: number): string => formatMoment(shop.scenario.start, minutes);
  const route = jobs.get(job.id);
  const limits: Limit[] = [{ at: shop.now, why: `It cannot start in the past. Now is ${when(shop.now)}.` }];
  if (route)
    limits.push({ at: route.release, why: `Job ${job.id} is not released until ${when(route.release)}.` });
  if (step.notBefore !== undefined) {
    const at = shop.minutes(step.notBefore);
    limits.push({ at, why: `It has to wait until ${when(at)}, for its material or after the step before.` });
  }
  const running = route?.work.find((work) => work.step.runningOn !== undefined);
  // Where the job may not wait or overtake, the steps before it move along with it.
  const movesWhole = job.noWait || shop.scenario.rules?.sameOrder;
  const before =
    job.anyOrder || movesWhole ? running : route?.work.findLast((work) => work.booking.step < booking.step);
  if (before) {
    const at = before.booking.end + (before.step.lag ?? 0);
    const advice = before === running ? '' : ' Move that step first.';
    limits.push({
      at,
      why: `It has to wait for ${nameStep(job, before.booking.step)}, until ${when(at)}.${advice}`,
    });
  }
  for (const other of job.after ?? []) {
    const at = jobs.get(other)?.work.at(-1)?.booking.end;
    if (at !== undefined) limits.push({ at, why: `It has to wait for job ${other}, until ${when(at)}.` });
  }
  return limits.reduce((latest, limit) => (limit.at > latest.at ? limit : latest));
}

function obstacleOn(replay: Replay, work: WorkEntry, machine: Machine): string | undefined {
  const { job, step, booking } = work;
  const name = capitalize(nameStep(job, booking.step));
  if (step.runningOn !== undefined)
    return `${name} is running on ${step.runningOn}. Record it as stopped to move it.`;
  if (!optionOn(step.options, machine)) {
    return `${name} cannot run on ${machine.id}, only on ${nameList(step.options.map(({ on }) => on))}.`;
  }
  const onOtherLine = (other: WorkEntry): boolean =>
    other !== work && machine.line !== undefined && (other.machine.line ?? machine.line) !== machine.line;
  const line = replay.jobs.get(job.id)?.work.find(onOtherLine)?.machine.line;
  return line && `Job ${job.id} runs on line ${line}, and ${machine.id} belongs to ${machine.line}.`;
}

/** By machine, when the step may start. A drop there can still clash with other pins. */
export function allowedPlaces({ scenario, plan }: Planned, ref: StepRef): Map<string, Stretch> {
  const replay = breakDown(scenario, plan);
  const work = workOf(replay, ref);
  if (!work) return new Map();
  const from = earliest(replay, work).at;
  const machines = scenario.machines.filter((machine) => !obstacleOn(replay, work, machine));
  return new Map(machines.map(({ id }) => [id, { from, to: Infinity }]));
}

function isFixed(scenario: Scenario, ref: StepRef): boolean {
  return findStep(scenario, ref)?.step.pin?.start !== undefined;
}

/** Books the step at a place in a queue, as soon after its start as it can, and pins it where it lands. */
function tryPlace(replay: Replay, work: WorkEntry, place: Place): Edit {
  const { machines } = replay.shop;
  const scenario = withSetupUndone(replay.shop.scenario, place);
  const { machine, queue, index } = place;
  const pin = changed<Pin>({ machine }, { order: frozenOrderAt(scenario, place) });
  const placed = (fields: Partial<Step>): Scenario =>
    withStep(scenario, work.booking, (step) => changed(madeWhole(step), fields));

  const notBefore = scenario.rules?.noHolding ? work.step.notBefore : place.start;
  const trial = followAroundPins({
    scenario: placed({ pin, notBefore }),
    plan: requeued(replay, work, place),
  });
  const landed = trial.ok && workByStep(trial.plan).get(stepKey(work.booking));
  if (!trial.ok || !landed) return trial;
  const behind = machines.get(machine)?.unlimited ? [] : queue.slice(index).map((visit) => visit.work);
  const jumped = behind.find((other) => other.start < landed.start && isFixed(scenario, other));
  if (jumped) {
    const when = formatMoment(scenario.start, jumped.start);
    return refuse(`It does not fit before job ${jumped.job}, which is pinned to ${when}. Unpin that first.`);
  }
  const start = pinnedStart(scenario, landed.start);
  const pinned = keepOrFollow({ scenario: placed({ pin: changed(pin, { start }) }), plan: trial.plan });
  if (start !== undefined || !pinned.ok) return pinned;
  // With no start to pin, only the order up to the step can hold it in its place.
  return freeze(pinned, { machine, minutes: landed.start + EPS - nowOf(scenario) });
}

/** Moves a step and pins it. Other work keeps its machines and its order, and gives way or closes up. */
export function moveStep(planned: Planned, ref: StepRef, destination: Destination): Edit {
  const replay = breakDown(planned.scenario, planned.plan);
  const work = workOf(replay, ref);
  const machine = replay.shop.machines.get(destination.machine);
  const hours = replay.shop.hours.get(destination.machine)?.work;
  if (!work || !machine || !hours) return refuse('That step or machine is no longer in the plan.');
  const obstacle = obstacleOn(replay, work, machine);
  if (obstacle) return refuse(obstacle);
  const limit = earliest(replay, work);
  const start = hours.nextOpen(destination.start);
  if (!(start < Infinity)) return refuse(`${machine.id} has no working time after that.`);
  if (start < limit.at - EPS) return refuse(limit.why);

  const queue = queuesWithout(planned.plan, work).get(machine.id) ?? [];
  const holdsItsPlace = ({ work: other }: Visit): boolean => {
    const step = findStep(planned.scenario, other)?.step;
    const isEarlierStep = other.job === ref.job && other.step < ref.step && !work.job.anyOrder;
    return (
      isEarlierStep ||
      step?.runningOn !== undefined ||
      (step?.pin?.start !== undefined && other.start <= start)
    );
  };
  const staysAhead = (visit: Visit): boolean =>
    holdsItsPlace(visit) ||
    (destination.snap ? (visit.work.start + visit.work.end) / 2 : visit.work.end) <= start + EPS;
  const tryAt = (index: number): Edit => tryPlace(replay, work, { machine: machine.id, queue, index, start });
  const isOnTime = (edit: Edit): boolean =>
    edit.ok && (workByStep(edit.plan).get(stepKey(ref))?.start ?? start) <= start + EPS;

  const place = queue.findLastIndex(staysAhead) + 1;
  const first = tryAt(place);
  if (destination.snap || isOnTime(first) || planned.scenario.rules?.noHolding) return first;
  for (
    let earlier = place - 1;
    earlier >= Math.max(0, place - MOST_GIVING_WAY) && !holdsItsPlace(queue[earlier]);
    earlier--
  ) {
    const edit = tryAt(earlier);
    if (isOnTime(edit)) return edit;
  }
  return first;
}
