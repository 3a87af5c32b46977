import { nth } from '../../model/steps';
import { wornTime } from '../../timeline/durations';
import { NONE, optionOn, type MachineSpec, type Problem } from '../../timeline/problem';
import { assign } from '../assignment';
import { cutoff } from '../cutoff';
import type { Context, Method, Work } from '../method';
import { neverFalls } from '../numbers';
import {
  fixedMaintenance,
  fixedMaintenanceSums,
  fromCycles,
  maintenanceRange,
  mostJobsInCycle,
  type Cycles,
} from '../single/cycles';
import { conclude } from './conclude';
import { Heap } from './heap';
import { isRankedShop, loadWeight } from './positional-goal';
import { MAINTENANCE_PAPER } from './source';

/** Jobs times options. A matrix has about ln(jobs) + 2 cells for each. */
const MOST_PAIRS = 600_000;

/** The fewest and the most maintenances on each machine. Its key is a bound on the plans within. */
interface Box {
  key: number;
  ranges: [number, number][];
}

/** A rank in a cycle: 0 is the cycle under way, 1 the last one, and the others lie between. */
interface Place {
  machine: number;
  cycle: number;
  rank: number;
  isMaintained: boolean;
  /** The minutes of a maintenance that the box leaves open, paid by the first job after it. */
  charge: number;
}

function neverSpeedsUp({ options, machines }: Problem, option: number): boolean {
  const { wear } = machines[options.machine[option]];
  const times = options.timeByRank[option] ?? (wear?.curve === 'table' ? wear.factors : undefined);
  return (times ? neverFalls(times) : options.wearRate[option] >= 0) && neverFalls(options.share[option]);
}

export function fitsLoadAssignment(problem: Problem): boolean {
  return (
    isRankedShop(problem, 'timeByRank') &&
    problem.jobs.count * problem.options.count <= MOST_PAIRS &&
    loadWeight(problem) !== undefined &&
    problem.options.step.every((_, option) => neverSpeedsUp(problem, option))
  );
}

function placesOn(spec: MachineSpec, machine: number, [fewest, most]: [number, number]): Place[] {
  const places: Place[] = [];
  let cheapest = Infinity;
  for (let cycle = fewest; cycle < most; cycle++)
    cheapest = Math.min(cheapest, fixedMaintenance(spec, cycle));
  for (let cycle = 0; cycle <= most; cycle++) {
    const worn = cycle === 0 ? spec.initial.rank : 0;
    // The cycles in between can be taken in falling length, so the c-th of them has at most 1/c of the jobs.
    const last = Math.min(mostJobsInCycle(spec), worn + spec.options.length / Math.max(1, cycle - 1));
    const isMaintained = cycle === 0 ? fewest > 0 : cycle > 1;
    for (let rank = worn + 1; rank <= last; rank++) {
      places.push({
        machine,
        cycle,
        rank,
        isMaintained,
        charge: cycle > fewest && rank === 1 ? cheapest : 0,
      });
    }
  }
  return places;
}

/** Returns the minutes that each of a place's machine's options takes there, its own setup included. */
function placeMinutes(problem: Problem): (place: Place) => Float64Array {
  const { machines, options } = problem;
  const known = new Map<string, Float64Array>();
  return ({ machine, rank, isMaintained }) => {
    const key = `${machine} ${rank} ${isMaintained}`;
    const minutes =
      known.get(key) ??
      Float64Array.from(machines[machine].options, (option) => {
        const share = isMaintained ? nth(options.share[option], rank) : 0;
        return options.setup[option] + wornTime(problem, option, rank) * (1 + share);
      });
    known.set(key, minutes);
    return minutes;
  };
}

/**
 * Solves one rectangular assignment for a box, offers its plan and returns its bound. Gaps in a cycle close at no
 * cost, since later ranks are never faster, so a box of single numbers is solved outright.
 */
function* relax(
  problem: Problem,
  context: Context,
  ranges: Box['ranges'],
  minutesAt: (place: Place) => Float64Array,
): Work<number> {
  const { machines, options, jobs } = problem;
  const places = machines.flatMap((spec, machine) => placesOn(spec, machine, ranges[machine]));
  const matrix = new Float64Array(jobs.count * places.length).fill(Infinity);
  places.forEach((place, column) => {
    const [own, minutes] = [machines[place.machine].options, minutesAt(place)];
    for (let index = 0; index < own.length; index++) {
      matrix[options.step[own[index]] * places.length + column] = minutes[index] + place.charge;
    }
  });
  const found = yield* assign(matrix, jobs.count, places.length);
  if (!found) return Infinity;
  const byMachine = ranges.map(([, most]): Cycles => Array.from({ length: most + 1 }, () => []));
  places.forEach(({ machine, cycle }, column) => {
    const job = found.rowOf[column];
    if (job !== NONE) byMachine[machine][cycle].push(optionOn(problem, job, machine));
  });
  const lastAtEnd = byMachine.map(([first, ...fresh]) => [first, ...fresh.reverse()]);
  context.offer(fromCycles(problem, lastAtEnd));
  const fixed = ranges.map(([fewest], machine) => fixedMaintenanceSums(machines[machine], fewest)[fewest]);
  return (loadWeight(problem) ?? 1) * fixed.reduce((sum, minutes) => sum + minutes, problem.now + found.cost);
}

function halves(ranges: Box['ranges']): Box['ranges'][] {
  const widths = ranges.map(([fewest, most]) => most - fewest);
  const widest = widths.indexOf(Math.max(...widths));
  const [fewest, most] = ranges[widest];
  if (fewest === most) return [];
  const middle = Math.floor((fewest + most) / 2);
  const parts: Box['ranges'] = [
    [fewest, middle],
    [middle + 1, most],
  ];
  return parts.map((part) => ranges.map((range, machine) => (machine === widest ? part : range)));
}

export const loadAssignment: Method = {
  id: 'load-assignment',
  name: 'Rectangular assignment of jobs to cycles',
  source: MAINTENANCE_PAPER,
  role: 'exact',
  fits: fitsLoadAssignment,
  *run(problem, context) {
    const minutesAt = placeMinutes(problem);
    const open = new Heap<Box>();
    open.push({ key: -Infinity, ranges: problem.machines.map((machine) => maintenanceRange(machine)) });
    for (let box = open.pop(); box && box.key < cutoff(context); box = open.pop()) {
      if (box.key > -Infinity) context.bound(box.key);
      const key = Math.max(box.key, yield* relax(problem, context, box.ranges, minutesAt));
      for (const ranges of halves(box.ranges)) open.push({ key, ranges });
      yield;
    }
    conclude(
      problem,
      context,
      'For every number of maintenances, the jobs were given their best machines and places, or a bound ruled that number out.',
    );
  },
};
