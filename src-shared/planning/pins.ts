/** Holding parts of a plan as they are, and letting them go. */
import { nowOf } from '../model/clock';
import type { StepBooking } from '../model/plan';
import type { Pin, Scenario, Step } from '../model/scenario';
import { changed, mapSteps, momentAt, refuse, withPin, type Edit, type Planned } from './edit';
import { keepOrFollow } from './follow';
import { isSetUp, madeWhole, SET_UP_ORDER } from './remainder';
import { stepKey, visitsByMachine, workByStep, type StepRef } from './step-ref';

/** One step, or with no `step` the whole job. */
export type Steps = Pick<StepRef, 'job'> & Partial<StepRef>;

function isAmong(ref: StepRef, { job, step = ref.step }: Steps): boolean {
  return ref.job === job && ref.step === step;
}

/** Where the rules forbid holding work back, a start cannot be pinned. */
export function pinnedStart(scenario: Scenario, start: number): string | number | undefined {
  return scenario.rules?.noHolding ? undefined : momentAt(scenario, start);
}

/** Pins that the plan already keeps only rule out other plans, so its proof and its bound still stand. */
function tightened({ scenario, plan }: Planned, pinned: Scenario, otherwise: string): Edit {
  return pinned === scenario
    ? refuse(otherwise)
    : { ok: true, scenario: pinned, plan: { ...plan }, notices: [] };
}

/** Holds steps on their machines, at their starts. */
export function pinSteps(planned: Planned, steps: Steps): Edit {
  const work = workByStep(planned.plan);
  const pinned = mapSteps(planned.scenario, (step, ref) => {
    const booking = isAmong(ref, steps) ? work.get(stepKey(ref)) : undefined;
    if (!booking || step.runningOn !== undefined) return step;
    const start = pinnedStart(planned.scenario, booking.start);
    return { ...step, pin: changed({ ...step.pin, machine: booking.machine }, { start }) };
  });
  return tightened(
    planned,
    pinned,
    `Job ${steps.job} has nothing to pin: what is running stays where it is anyway.`,
  );
}

/** A step that its machine was set up for needs its whole setup again once it may give up its place. */
export function released(step: Step): Step {
  if (!step.pin) return step;
  return changed(step.runningOn === undefined ? madeWhole(step) : step, { pin: undefined });
}

/** Lets go of the steps altogether: machine, start, frozen order and maintenance. */
export function unpinSteps({ scenario, plan }: Planned, steps: Steps): Edit {
  const freed = mapSteps(scenario, (step, ref) => (isAmong(ref, steps) ? released(step) : step));
  return freed === scenario
    ? refuse(`Job ${steps.job} is not pinned.`)
    : keepOrFollow({ scenario: freed, plan });
}

export function withoutPins(scenario: Scenario): Scenario {
  return mapSteps(scenario, released);
}

export function unpinAll({ scenario, plan }: Planned): Edit {
  const freed = withoutPins(scenario);
  return freed === scenario
    ? refuse('Nothing is pinned or frozen.')
    : keepOrFollow({ scenario: freed, plan });
}

export interface Freeze {
  /** All machines by default. */
  machine?: string;
  /** Freezes the work that starts within this many minutes from now. All of it by default. */
  minutes?: number;
  /** Pins the starts too. Without it, frozen work still slides when something before it is delayed. */
  starts?: boolean;
}

/** Holds work on its machines, in its order and with its maintenances, ahead of anything else. */
export function freeze(planned: Planned, { machine: only, minutes = Infinity, starts }: Freeze): Edit {
  const { scenario, plan } = planned;
  const until = nowOf(scenario) + minutes;
  const visits = visitsByMachine(plan);
  const places = new Map<string, { work: StepBooking; order?: number; maintenance?: boolean }>();
  for (const machine of scenario.machines.filter(({ id }) => id === (only ?? id))) {
    visits.get(machine.id)?.forEach(({ work, maintenance }, index) => {
      const order = machine.unlimited ? undefined : index + 1;
      places.set(stepKey(work), {
        work,
        order,
        maintenance: machine.maintenance && maintenance !== undefined,
      });
    });
  }
  let count = 0;
  const frozen = mapSteps(scenario, (step, ref) => {
    const place = places.get(stepKey(ref));
    if (!place || step.runningOn !== undefined) return step;
    const { work, order, maintenance } = place;
    // What was frozen before is numbered again, so that all numbers on a machine agree.
    if (work.start >= until) return step.pin?.order === undefined ? step : withPin(step, { order });
    count++;
    const start = starts ? pinnedStart(scenario, work.start) : step.pin?.start;
    return { ...step, pin: changed<Pin>({ machine: work.machine }, { start, order, maintenance }) };
  });
  return tightened(
    planned,
    count > 0 ? frozen : scenario,
    'No work is waiting to start there, so there is nothing to freeze.',
  );
}

/** Lets go of the frozen order on one machine, or on all. Pinned starts stay, and so does work that is set up. */
export function unfreeze({ scenario, plan }: Planned, machine?: string): Edit {
  const freed = mapSteps(scenario, (step) => {
    const { pin } = step;
    if (pin?.order === undefined || pin.machine !== (machine ?? pin.machine)) return step;
    if (pin.order === SET_UP_ORDER) return step;
    return withPin(step, { order: isSetUp(step) ? SET_UP_ORDER : undefined, maintenance: undefined });
  });
  return freed === scenario ? refuse('No order is frozen there.') : keepOrFollow({ scenario: freed, plan });
}
