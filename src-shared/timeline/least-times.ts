/** Times that no plan can undercut, for bounds and for proofs that there is no plan. */
import { wornTime } from './durations';
import type { Hours } from './hours';
import { NONE, type MachineSpec, type Problem } from './problem';

const leastOf = (values: readonly number[]): number =>
  values.reduce((least, value) => Math.min(least, value));

function leastWorn(problem: Problem, option: number, machine: MachineSpec): number {
  const { options } = problem;
  const times = options.timeByRank[option];
  if (times) return leastOf(times);
  if (machine.wear?.curve === 'table') return options.base[option] * leastOf(machine.wear.factors);
  if (options.wearRate[option] >= 0) return wornTime(problem, option, 1);
  if (options.wearRate[option] < -1 || machine.wear?.byPiece) return 0;
  return Math.max(0, wornTime(problem, option, machine.initial.rank + machine.options.length));
}

function leastLearned({ learning, initial, options: own, totalBase }: MachineSpec, base: number): number {
  if (!learning) return 1;
  const atLast = (last: number, exponent: number): number => Math.min(1, last ** exponent);
  const experience =
    totalBase && learning.byExperience > 0 ? Math.min(1, base / totalBase) ** learning.byExperience : 1;
  return (
    atLast(initial.position + own.length, learning.byPosition) *
    atLast(own.length, learning.byRun) *
    atLast(own.length, learning.withinRun) *
    experience
  );
}

/** The least minutes of an option's work before growth, wherever it stands on its machine. */
export function leastFixedMinutes(problem: Problem, option: number): number {
  const { options } = problem;
  const machine = problem.machines[options.machine[option]];
  if (!machine.remembers) return options.base[option];
  const cycleFactor = leastOf(machine.maintenance?.cycleFactors ?? [1]);
  return leastWorn(problem, option, machine) * cycleFactor * leastLearned(machine, options.base[option]);
}

/** The least minutes of an option's work, wherever and whenever it runs. */
export function leastMinutes(problem: Problem, option: number): number {
  return problem.options.growth[option] < 0 ? 0 : leastFixedMinutes(problem, option);
}

/** The least minutes of a change to a family on a machine. */
export function leastChange(problem: Problem, machine: MachineSpec, family: number): number {
  const growth = family === NONE ? 0 : problem.families.setupGrowth[family];
  if (family === NONE || machine.unlimited || growth < 0) return 0;
  const learned = Math.min(1, Math.max(1, machine.options.length) ** (machine.learning?.byRun ?? 0));
  return Math.max(0, machine.changeovers.least(family) * learned + growth * problem.now);
}

/** The earliest ends of steps, each on its best machine. */
export class LeastEnds {
  /** By option: its least minutes. */
  readonly minutes: Float64Array;
  /** By step: its quickest option for each set of hours in which it can run. */
  private readonly ways: { hours: Hours; minutes: number }[][];

  constructor(problem: Problem) {
    const { steps, options, machines } = problem;
    this.minutes = options.base.map((_, option) => leastMinutes(problem, option));
    this.ways = Array.from(steps.job, () => []);
    this.minutes.forEach((minutes, option) => {
      const step = options.step[option];
      const hours = machines[options.machine[option]][steps.unattended[step] ? 'unattendedHours' : 'hours'];
      const way = this.ways[step].find((known) => known.hours === hours);
      if (way) way.minutes = Math.min(way.minutes, minutes);
      else this.ways[step].push({ hours, minutes });
    });
  }

  /** For a step whose work may start at `ready`. */
  endFrom(step: number, ready: number): number {
    let end = Infinity;
    for (const { hours, minutes } of this.ways[step]) end = Math.min(end, hours.finish(ready, minutes));
    return end;
  }
}
