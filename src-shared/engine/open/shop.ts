import { usesOnly } from '../../timeline/features';
import { NONE, type Problem } from '../../timeline/problem';
import { isSame } from '../grain';
import { sumOver } from '../numbers';
import { soleTerm, sortedBy, usedMachines } from '../shapes';

export const SOURCE = 'The three-machine proportionate open shop and mixed shop minimum makespan problems';

/** One machine's work, by job. */
export interface Station {
  time: Float64Array;
  step: Int32Array;
  load: number;
}

/** Three machines that every job visits once: some jobs in any order, and the rest all by one route. */
export interface OpenShop {
  problem: Problem;
  weight: number;
  /** In the order of the route; without one, the busiest first. */
  stations: Station[];
  /** The any-order jobs and those on the route, each longest first. */
  free: number[];
  routed: number[];
  /** Every job takes the same time on all three machines. */
  hasEqualTimes: boolean;
}

function stationOf({ jobs, steps, options, machines }: Problem, machine: number): Station {
  const station = {
    time: new Float64Array(jobs.count),
    step: new Int32Array(jobs.count).fill(NONE),
    load: 0,
  };
  for (const step of machines[machine].options) {
    station.step[steps.job[step]] = step;
    station.time[steps.job[step]] = options.base[step];
    station.load += options.base[step];
  }
  return station;
}

function lengthOf(stations: Station[], job: number): number {
  return stations[0].time[job] + stations[1].time[job] + stations[2].time[job];
}

export function openShop(problem: Problem): OpenShop | undefined {
  const { jobs, steps, features } = problem;
  const term = soleTerm(problem, 'makespan');
  if (!term || !features.has('anyOrder') || steps.count !== 3 * jobs.count) return undefined;
  if (!usesOnly(problem, 'routes', 'anyOrder', 'lateStart', 'noHolding')) return undefined;
  const machines = usedMachines(problem);
  if (machines.length !== 3) return undefined;
  const stations = machines.map((machine) => stationOf(problem, machine));
  if (stations.some(({ step }) => step.includes(NONE))) return undefined;
  const longestFirst = [...sortedBy(jobs.count, (job) => -lengthOf(stations, job))];
  const routed = longestFirst.filter((job) => !jobs.anyOrder[job]);
  stations.sort((a, b) => (routed.length > 0 ? a.step[routed[0]] - b.step[routed[0]] : b.load - a.load));
  const [first, second, third] = stations;
  if (routed.some((job) => first.step[job] > second.step[job] || second.step[job] > third.step[job]))
    return undefined;
  return {
    problem,
    weight: term.weight,
    stations,
    free: longestFirst.filter((job) => jobs.anyOrder[job]),
    routed,
    hasEqualTimes: first.time.every(
      (time, job) => isSame(time, second.time[job]) && isSame(time, third.time[job]),
    ),
  };
}

/** Whether the longest job of all may run in any order. */
export function isLongestFree({ stations, free, routed }: OpenShop): boolean {
  return routed.length === 0 || lengthOf(stations, free[0]) > lengthOf(stations, routed[0]);
}

/** The goal's value for a plan of this length. */
export function valueOf({ problem, weight }: OpenShop, length: number): number {
  return weight * (problem.now + length);
}

/** No plan is shorter than a machine's work, than a job, or than the routed jobs need by themselves. */
export function simpleBound(shop: OpenShop): number {
  const { stations, free, routed, hasEqualTimes } = shop;
  const { time } = stations[0];
  const longest = [free[0], ...routed.slice(0, 1)].map((job) => lengthOf(stations, job));
  const flow = hasEqualTimes && routed.length > 0 ? sumOver(routed, time) + 2 * time[routed[0]] : 0;
  return valueOf(shop, Math.max(...stations.map(({ load }) => load), ...longest, flow));
}

export const NEVER_IDLE =
  'The plan is no longer than the busiest machine, the longest job or the jobs in fixed order need by themselves.';
