import { nth } from '../../model/steps';
import { learnedFactor, wornTime } from '../../timeline/durations';
import type { MachineSpec, Problem } from '../../timeline/problem';
import { sumOf } from '../numbers';
import { cycleFactor, fixedMaintenance } from '../single/cycles';
import { delayCost, workCost, type PositionalGoal } from './positional-goal';

/** The places `from` up to, but without, `to` among a machine's `size` jobs, as its cycle number `cycle` from 0. */
export interface Cycle {
  machine: number;
  size: number;
  cycle: number;
  from: number;
  to: number;
}

/** How many jobs each cycle of each machine holds: the cycles of one machine after another. */
export type Layout = Cycle[];

/** A machine's options at one rank: their work, and what it adds to the next maintenance. */
interface RankTimes {
  work: Float64Array;
  owed: Float64Array;
}

/** Prices the places of a layout. The goal's value is `fixedCost` of its cycles, `costsAt` its places and `constant`. */
export class LayoutCosts {
  readonly constant: number;
  private readonly ranks: Map<number, RankTimes>[];
  private readonly setups: Float64Array[];
  private readonly costs: Float64Array[];

  constructor(
    readonly problem: Problem,
    private readonly goal: PositionalGoal,
  ) {
    const { machines, options, jobs } = problem;
    this.constant = -goal.totalWaiting * sumOf(jobs.release);
    this.ranks = machines.map(() => new Map());
    this.setups = machines.map((machine) => Float64Array.from(machine.options, (own) => options.setup[own]));
    this.costs = this.setups.map((setups) => setups.slice());
  }

  /** What a cycle costs whichever jobs fill it: the wait until `now`, and the fixed part of its maintenance. */
  fixedCost({ machine, size, cycle, to }: Cycle): number {
    const { goal, problem } = this;
    const wait = cycle === 0 ? problem.now * delayCost(goal, 0, size) : 0;
    if (to === size) return wait;
    return (
      wait +
      goal.maintenances +
      fixedMaintenance(problem.machines[machine], cycle) * delayCost(goal, to, size)
    );
  }

  /** The cost of each of the machine's options at a place in a cycle. The next call overwrites it. */
  costsAt({ machine, size, cycle, from, to }: Cycle, place: number): Float64Array {
    const { goal } = this;
    const spec = this.problem.machines[machine];
    const { work, owed } = this.timesAt(machine, place - from + 1 + (cycle === 0 ? spec.initial.rank : 0));
    const factor = cycleFactor(spec, cycle) * learnedAt(spec, place);
    const perWork = factor * workCost(goal, place, size);
    const perOwed = factor * delayCost(goal, to, size);
    const perSetup = goal.setupTime + delayCost(goal, place, size);
    const [setups, costs] = [this.setups[machine], this.costs[machine]];
    for (let own = 0; own < costs.length; own++) {
      costs[own] = perWork * work[own] + perOwed * owed[own] + perSetup * setups[own];
    }
    return costs;
  }

  private timesAt(machine: number, rank: number): RankTimes {
    const { problem } = this;
    let times = this.ranks[machine].get(rank);
    if (!times) {
      const own = problem.machines[machine].options;
      const work = Float64Array.from(own, (option) => Math.max(0, wornTime(problem, option, rank)));
      const owed = work.map((minutes, index) => minutes * nth(problem.options.share[own[index]], rank));
      times = { work, owed };
      this.ranks[machine].set(rank, times);
    }
    return times;
  }
}

function learnedAt(machine: MachineSpec, place: number): number {
  return learnedFactor(machine, machine.initial.position + place + 1, 0, 1, 1);
}

/** Every place of a layout, in order. */
export function placesOf(layout: Layout): { cycle: Cycle; place: number }[] {
  return layout.flatMap((cycle) =>
    Array.from({ length: cycle.to - cycle.from }, (_, index) => ({ cycle, place: cycle.from + index })),
  );
}
