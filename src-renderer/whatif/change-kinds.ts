/** The ready-made changes on offer, each with a first guess that a planner can accept as it is. */
import { clockText, DAY, midnightBefore, nowOf } from '../../src-shared/model/clock';
import type { Job, Machine, Scenario } from '../../src-shared/model/scenario';
import { hasWorkLeft } from '../../src-shared/model/steps';
import { orderLike } from '../../src-shared/shop/orders';
import { nextSaturdayMorning } from '../../src-shared/shop/overtime-guess';
import { familyNames, freeName, idsOf, places } from '../../src-shared/shop/places';
import type { Change } from '../../src-shared/whatif/schema';
import { nextShift } from '../components/ShiftFields';

export interface ChangeKind {
  label: string;
  /** None where the shop has nothing to make this change to. */
  first(scenario: Scenario): Change | undefined;
}

function daysOn(scenario: Scenario, days: number, hour = 0): string {
  return clockText(scenario.start, midnightBefore(scenario.start, nowOf(scenario)) + days * DAY + hour * 60);
}

/** A new order like the first in the list. The scenario must have work left. */
export function firstOrder(scenario: Scenario, stem: string): Job {
  const like = scenario.jobs.find(hasWorkLeft) ?? scenario.jobs[0];
  return orderLike(like, freeName(stem, idsOf(scenario.jobs)));
}

function withMachine(
  has: (machine: Machine) => unknown,
  change: (machine: Machine, scenario: Scenario) => Change,
): ChangeKind['first'] {
  return (scenario) => {
    const machine = scenario.machines.find(has);
    return machine && change(machine, scenario);
  };
}

function withJob(change: (job: Job, scenario: Scenario) => Change): ChangeKind['first'] {
  return (scenario) => {
    const job = scenario.jobs.find(hasWorkLeft);
    return job && change(job, scenario);
  };
}

function extraShift(machine: Machine, { calendars }: Scenario): Change {
  const last = calendars?.find(({ id }) => id === machine.calendar)?.shifts.at(-1);
  return { kind: 'shift', shift: { ...nextShift(last), name: 'Extra' } };
}

const hasFamilies = (scenario: Scenario): boolean => familyNames(scenario).length > 0;

/** In the order in which they are offered. */
export const CHANGE_KINDS: Record<Exclude<Change['kind'], 'edit'>, ChangeKind> = {
  breakdown: {
    label: 'A machine breaks down',
    first: withMachine(Boolean, ({ id }, scenario) => ({
      kind: 'breakdown',
      machine: id,
      from: daysOn(scenario, 1),
      to: daysOn(scenario, 2),
    })),
  },
  rushOrder: {
    label: 'A rush order',
    first: withJob((_, scenario) => ({
      kind: 'rushOrder',
      job: { ...firstOrder(scenario, 'RUSH-1'), due: daysOn(scenario, 1, 14), weight: 10 },
    })),
  },
  overtime: {
    label: 'Overtime',
    first: withMachine(
      ({ calendar }) => calendar,
      (_, scenario) => ({ kind: 'overtime', spans: [nextSaturdayMorning(scenario, nowOf(scenario))] }),
    ),
  },
  machine: {
    label: 'Another machine',
    first: withMachine(
      ({ unlimited }) => !unlimited,
      ({ id }, scenario) => ({ kind: 'machine', like: id, id: freeName(id, places(scenario)) }),
    ),
  },
  shift: { label: 'Another shift', first: withMachine(({ calendar }) => calendar, extraShift) },
  crew: {
    label: 'Another crew member',
    first: ({ crews }) => crews?.[0] && { kind: 'crew', crew: crews[0].id, more: 1 },
  },
  job: {
    label: 'A job’s date, quantity or priority',
    first: withJob(({ id }) => ({ kind: 'job', job: id })),
  },
  material: {
    label: 'Late material',
    first: withJob(({ id }, scenario) => ({ kind: 'material', job: id, arrives: daysOn(scenario, 2, 8) })),
  },
  wear: {
    label: 'Faster or slower wear',
    first: withMachine(
      ({ wear }) => wear,
      () => ({ kind: 'wear', factor: 1.5 }),
    ),
  },
  maintenance: {
    label: 'Another maintenance policy',
    first: withMachine(
      ({ maintenance }) => maintenance,
      () => ({ kind: 'maintenance', policy: { rule: 'jobs', jobs: 3 } }),
    ),
  },
  changeovers: {
    label: 'Shorter or longer changeovers',
    first: () => ({ kind: 'changeovers', factor: 0.5 }),
  },
  families: {
    label: 'Families together or not',
    first: (scenario) =>
      hasFamilies(scenario)
        ? { kind: 'families', together: !scenario.rules?.keepFamiliesTogether }
        : undefined,
  },
  goal: { label: 'Another goal', first: ({ goal = {} }) => ({ kind: 'goal', goal }) },
};
