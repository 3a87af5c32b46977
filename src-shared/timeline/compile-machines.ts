import type { Machine, Scenario, Span } from '../model/scenario';
import { changeoverTables } from './changeovers';
import { curveTable } from './durations';
import { Hours } from './hours';
import { Names } from './names';
import { NONE, type MachineSpec, type MaintenanceSpec } from './problem';

type HoursOf = (calendar: string | undefined, downtime?: Span[], overtime?: Span[]) => Hours;

export function asList(value: number | readonly number[]): readonly number[] {
  return typeof value === 'number' ? [value] : value;
}

function hoursCache(scenario: Scenario, now: number): HoursOf {
  const made = new Map<string, Hours>();
  const always = new Hours({ start: scenario.start, now });
  return (id, downtime = [], overtime = []) => {
    const calendar = scenario.calendars?.find((candidate) => candidate.id === id);
    const shifts = calendar?.shifts.map(({ days, from, to }) => [days, from, to]);
    const spans = [downtime, overtime].map((list) => list.map(({ from, to }) => [from, to]));
    const key = JSON.stringify([shifts, calendar?.closed ?? [], spans]);
    const hours = made.get(key) ?? new Hours({ start: scenario.start, now, calendar, downtime, overtime });
    made.set(key, hours);
    return hours.always ? always : hours;
  };
}

function compileMaintenance(
  machine: Machine,
  own: Hours,
  hoursOf: HoursOf,
  crews: Names,
): MaintenanceSpec | undefined {
  const { maintenance } = machine;
  if (!maintenance || machine.unlimited) return undefined;
  return {
    time: asList(maintenance.time),
    cycleFactors: maintenance.cycleFactors ?? [1],
    maxJobs: maintenance.maxJobs ?? Infinity,
    maxWork: maintenance.maxWork ?? Infinity,
    maxPieces: maintenance.maxPieces ?? Infinity,
    count: maintenance.count ?? NONE,
    hours: maintenance.calendar === undefined ? own : hoursOf(maintenance.calendar, machine.downtime),
    crew: crews.add(maintenance.crew),
  };
}

function compileLearning({ learning = {}, unlimited }: Machine): MachineSpec['learning'] {
  const { byPosition = 0, byExperience = 0, byRun = 0, withinRun = 0 } = learning;
  const learns = !unlimited && (byPosition || byExperience || byRun || withinRun);
  return learns ? { byPosition, byExperience, byRun, withinRun } : undefined;
}

function compileWear({ wear, unlimited }: Machine): MachineSpec['wear'] {
  if (!wear || unlimited) return undefined;
  const { curve, rate = 0 } = wear;
  const factors =
    curve === 'power' || curve === 'geometric' ? curveTable(curve, rate) : (wear.factors ?? [1]);
  return { curve, rate, factors, byPiece: wear.per === 'piece' };
}

/** The machines, still without their options. `families` must already hold every family in use. */
export function compileMachines(
  scenario: Scenario,
  now: number,
  families: Names,
  crews: Names,
): MachineSpec[] {
  const hoursOf = hoursCache(scenario, now);
  const changeoversOf = changeoverTables(scenario, families.indexes);
  const lines = new Names();
  return scenario.machines.map((machine) => {
    const hours = hoursOf(machine.calendar, machine.downtime, machine.overtime);
    const wear = compileWear(machine);
    const learning = compileLearning(machine);
    const maintenance = compileMaintenance(machine, hours, hoursOf, crews);
    const work = machine.workSinceMaintenance ?? 0;
    return {
      id: machine.id,
      line: lines.add(machine.line),
      unlimited: machine.unlimited ?? false,
      hours,
      unattendedHours: hoursOf(undefined, machine.downtime),
      wear,
      learning,
      maintenance,
      changeovers: changeoversOf(machine),
      setupCrew: crews.add(machine.setupCrew),
      initial: {
        family: families.add(machine.family),
        rank: machine.jobsSinceMaintenance ?? 0,
        work,
        pieces: machine.piecesSinceMaintenance ?? 0,
        owed: work * (machine.maintenance?.share ?? 0),
        cycle: (machine.maintenancesDone ?? 0) + 1,
        position: machine.jobsDone ?? 0,
      },
      totalBase: 0,
      options: [],
      remembers: Boolean(wear ?? learning ?? maintenance),
    };
  });
}
