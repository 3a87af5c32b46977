import { nth } from '../../model/steps';
import { wornTime } from '../../timeline/durations';
import { NONE, optionOn, type Problem } from '../../timeline/problem';
import { cutoff } from '../cutoff';
import type { Context, Method, Work } from '../method';
import { leastOf, neverFalls, sumOf } from '../numbers';
import { soleMachine, sortedBy, usedMachines } from '../shapes';
import {
  cycleFactor,
  fixedMaintenanceSums,
  fromCycles,
  maintainsIdleMachine,
  maintenanceRange,
  mostJobsInCycle,
  startsWorn,
  type Cycles,
} from '../single/cycles';
import { conclude } from './conclude';
import { factoredTimes, type FactoredTimes } from './factored-times';
import { Heap } from './heap';
import { isRankedShop, loadWeight } from './positional-goal';
import { MAINTENANCE_PAPER } from './source';

const PLACES_PER_SLICE = 5000;

/** A rank in a cycle. Its key is the minutes of work and maintenance that it makes of a job of size 1. */
interface Place {
  key: number;
  machine: number;
  cycle: number;
  rank: number;
}

export function fitsLoadSorting(problem: Problem): boolean {
  return (
    isRankedShop(problem, 'cycleFactors', 'maintenanceCount') &&
    loadWeight(problem) !== undefined &&
    !maintainsIdleMachine(problem) &&
    problem.options.share.every(neverFalls) &&
    factoredTimes(problem) !== undefined
  );
}

/** Tries each number of maintenances on each machine, giving the largest jobs the cheapest places. */
class CountSearch {
  private readonly used: number[];
  private readonly bySize: Int32Array;
  private readonly counts: number[];
  private readonly upkeep: Float64Array[];
  private readonly weight: number;
  /** The wait until `now`, and the jobs' own setups. */
  private readonly constant: number;
  /** No plan's work takes less. */
  private readonly leastWork: number;
  private placed = 0;

  constructor(
    private readonly problem: Problem,
    private readonly context: Context,
    private readonly times: FactoredTimes,
  ) {
    const { machines, options, now } = problem;
    const { sizes } = times;
    this.used = usedMachines(problem);
    this.bySize = sortedBy(sizes.length, (job) => -sizes[job]);
    this.counts = machines.map(() => 0);
    this.upkeep = machines.map((machine) => fixedMaintenanceSums(machine, maintenanceRange(machine)[1]));
    this.weight = loadWeight(problem) ?? 1;
    this.constant = machines[this.used[0]].options.reduce((sum, option) => sum + options.setup[option], now);
    const leastRates = this.used.map((machine) => {
      const factors = machines[machine].maintenance?.cycleFactors ?? [1];
      return this.rate(machine, 1) * leastOf(factors);
    });
    this.leastWork = Math.min(...leastRates) * sumOf(sizes);
  }

  /** Tries the counts of the machines from the `level`-th in use on, after `fixed` minutes of maintenance. */
  *run(level: number, fixed: number): Work {
    if (level === this.used.length) {
      this.tryCounts(fixed);
      this.placed += this.bySize.length;
      if (this.placed < PLACES_PER_SLICE) return;
      this.placed = 0;
      return yield;
    }
    const machine = this.used[level];
    const [fewest, most] = maintenanceRange(this.problem.machines[machine]);
    for (let count = fewest; count <= most; count++) {
      const minutes = fixed + this.upkeep[machine][count];
      if (this.weight * (this.constant + this.leastWork + minutes) >= cutoff(this.context)) break;
      this.counts[machine] = count;
      yield* this.run(level + 1, minutes);
    }
  }

  private rate(machine: number, rank: number): number {
    const { sizes, largest } = this.times;
    return wornTime(this.problem, optionOn(this.problem, largest, machine), rank) / sizes[largest];
  }

  private place(machine: number, cycle: number, rank: number): Place {
    const spec = this.problem.machines[machine];
    const share = cycle < this.counts[machine] ? nth(this.problem.options.share[spec.options[0]], rank) : 0;
    return { key: this.rate(machine, rank) * cycleFactor(spec, cycle) * (1 + share), machine, cycle, rank };
  }

  /** The first place of each cycle that may not be empty, and then the cheapest, until every job has one. */
  private cheapestPlaces(): Place[] | undefined {
    const { machines } = this.problem;
    const taken: Place[] = [];
    const open = new Heap<Place>();
    const reach = (machine: number, cycle: number, rank: number): void => {
      if (rank <= mostJobsInCycle(machines[machine])) open.push(this.place(machine, cycle, rank));
    };
    const take = (place: Place): void => {
      taken.push(place);
      reach(place.machine, place.cycle, place.rank + 1);
    };
    for (const machine of this.used) {
      const [spec, count] = [machines[machine], this.counts[machine]];
      if (count === 0 || startsWorn(spec)) reach(machine, 0, spec.initial.rank + 1);
      else take(this.place(machine, 0, 1));
      for (let cycle = 1; cycle <= count; cycle++) take(this.place(machine, cycle, 1));
    }
    while (taken.length < this.bySize.length) {
      const place = open.pop();
      if (!place) return undefined;
      take(place);
    }
    return taken.length === this.bySize.length ? taken : undefined;
  }

  private tryCounts(fixed: number): void {
    const { problem, bySize } = this;
    const places = this.cheapestPlaces()?.sort((a, b) => a.key - b.key || a.rank - b.rank);
    if (!places) return;
    const work = places.reduce((sum, { key }, index) => sum + key * this.times.sizes[bySize[index]], 0);
    if (!(this.weight * (this.constant + fixed + work) < cutoff(this.context))) return;
    const byMachine = this.counts.map((count): Cycles => Array.from({ length: count + 1 }, () => []));
    places.forEach(({ machine, cycle }, index) => {
      byMachine[machine][cycle].push(optionOn(problem, bySize[index], machine));
    });
    this.context.offer(fromCycles(problem, byMachine));
  }
}

export const loadSorting: Method = {
  id: 'load-sorting',
  name: 'Longest jobs to the freshest places',
  source: MAINTENANCE_PAPER,
  role: 'exact',
  fits: fitsLoadSorting,
  // The numbers of maintenances on several machines multiply.
  effort: (problem, seat) => (seat.index > 0 ? 0 : soleMachine(problem) === NONE ? 1 : 4),
  *run(problem, context) {
    const times = factoredTimes(problem);
    if (!times) return;
    yield* new CountSearch(problem, context, times).run(0, 0);
    conclude(
      problem,
      context,
      'The longest jobs run where wear and maintenance add least, and every number of maintenances was compared.',
    );
  },
};
