import { createChecker, scoredIfValid } from '../check';
import { clockText, minutesAfter, type Moment } from '../model/clock';
import { PLAN_FORMAT, PLAN_VERSION, type Plan } from '../model/plan';
import type { Machine, Pin, Scenario, Step } from '../model/scenario';
import { stepKey, type StepRef } from './step-ref';

export interface Planned {
  scenario: Scenario;
  plan: Plan;
}

export interface Edited extends Planned {
  ok: true;
  /** What the planner should know about side effects. */
  notices: string[];
  /** A fact was recorded that the plan could not follow, so the plan is out of date. */
  stale?: boolean;
}

export interface Refusal {
  ok: false;
  reason: string;
}

/** Every edit is a pure function that gives one of these. What it does not touch keeps its identity. */
export type Edit = Edited | Refusal;

export function refuse(reason: string): Refusal {
  return { ok: false, reason };
}

/** A date and time where that is exact, since it reads better and survives a change of `start`. */
export function momentAt(scenario: Scenario, minutes: number): Moment {
  const text = clockText(scenario.start, minutes);
  return Math.abs(minutesAfter(scenario.start, text) - minutes) < 1e-9 ? text : minutes;
}

/** A copy with some fields changed. A field that becomes undefined is left out. */
export function changed<Value extends object>(value: Value, fields: Partial<Value>): Value {
  return Object.fromEntries(
    Object.entries({ ...value, ...fields }).filter(([, one]) => one !== undefined),
  ) as Value;
}

/** Passes every step through `change`, which returns the step itself to leave it alone. */
export function mapSteps(scenario: Scenario, change: (step: Step, ref: StepRef) => Step): Scenario {
  const jobs = scenario.jobs.map((job) => {
    const steps = job.steps.map((step, index) => change(step, { job: job.id, step: index }));
    return steps.every((step, index) => step === job.steps[index]) ? job : { ...job, steps };
  });
  return jobs.every((job, index) => job === scenario.jobs[index]) ? scenario : { ...scenario, jobs };
}

export function withStep(scenario: Scenario, ref: StepRef, change: (step: Step) => Step): Scenario {
  const key = stepKey(ref);
  return mapSteps(scenario, (step, each) => (stepKey(each) === key ? change(step) : step));
}

export function withMachine(scenario: Scenario, id: string, change: (machine: Machine) => Machine): Scenario {
  return { ...scenario, machines: scenario.machines.map((each) => (each.id === id ? change(each) : each)) };
}

/** The bookings as a plan that claims no proof, where they keep every rule of the scenario. */
export function asValidPlan(
  scenario: Scenario,
  { bookings, quote, method, details }: Plan,
): Plan | undefined {
  const plan = changed<Plan>(
    { format: PLAN_FORMAT, version: PLAN_VERSION, status: 'feasible', objective: [], bound: null, bookings },
    { quote, method, details: details && changed(details, { why: undefined, obstacle: undefined }) },
  );
  return scoredIfValid(createChecker(scenario), plan);
}

/** Changes parts of a step's pin. A pin that is left holding nothing but its machine goes altogether. */
export function withPin(step: Step, parts: Partial<Pin>): Step {
  const machine = parts.machine ?? step.pin?.machine;
  if (machine === undefined) return step;
  const pin = changed<Pin>({ ...step.pin, machine }, parts);
  return changed(step, { pin: Object.keys(pin).length > 1 ? pin : undefined });
}
