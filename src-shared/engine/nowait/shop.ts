import type { Measure } from '../../model/scenario';
import { usesOnly } from '../../timeline/features';
import { NONE, type CompiledTerm, type Problem } from '../../timeline/problem';
import { isSame } from '../grain';
import { soleTerm, usedMachines } from '../shapes';

export const OPEN_SOURCE =
  'Panwalkar and Koulamas (2014), The two-machine no-wait general and proportionate open shop makespan problem';
export const JOB_SOURCE = 'The proportionate two-machine no-wait job shop scheduling problem';

/** One of the two machines, with arrays by job. */
export interface Side {
  /** 0 for a job that does not come here. */
  time: Float64Array;
  step: Int32Array;
  /** 1 where a job of two steps may begin here. */
  mayBegin: Uint8Array;
  /** The jobs whose only step is here. */
  singles: number[];
  load: number;
}

/**
 * Two machines whose jobs never wait between steps. Jobs that cross in opposite directions either change machines
 * at the same moment, as a pair, or do not overlap at all. So every plan is a row of pairs, lone jobs and one-step
 * jobs. Steps without length could slip inside a pair, and are not accepted.
 */
export interface NoWaitShop {
  problem: Problem;
  term: CompiledTerm;
  /** The busier machine first. */
  sides: [Side, Side];
  /** The jobs of two steps. */
  crossing: number[];
  /** The partner of a lone job: an index beyond the jobs, with no time on either side. */
  nobody: number;
}

function sideOf({ jobs, steps, options, machines }: Problem, machine: number): Side | undefined {
  const side: Side = {
    time: new Float64Array(jobs.count + 1),
    step: new Int32Array(jobs.count + 1).fill(NONE),
    mayBegin: new Uint8Array(jobs.count + 1),
    singles: [],
    load: 0,
  };
  side.mayBegin[jobs.count] = 1;
  for (const step of machines[machine].options) {
    const job = steps.job[step];
    if (side.step[job] !== NONE || !(options.base[step] > 1e-4)) return undefined;
    side.step[job] = step;
    side.time[job] = options.base[step];
    side.load += options.base[step];
    if (jobs.firstStep[job + 1] - jobs.firstStep[job] === 1) side.singles.push(job);
    else if (!jobs.noWait[job]) return undefined;
    else if (jobs.anyOrder[job] || step === jobs.firstStep[job]) side.mayBegin[job] = 1;
  }
  return side;
}

export function noWaitShop(problem: Problem, ...measures: Measure[]): NoWaitShop | undefined {
  const term = soleTerm(problem, ...measures);
  if (!term || !problem.features.has('noWait')) return undefined;
  if (!usesOnly(problem, 'routes', 'noWait', 'anyOrder', 'lateStart')) return undefined;
  const machines = usedMachines(problem);
  if (machines.length !== 2) return undefined;
  const [first, second] = machines.map((machine) => sideOf(problem, machine));
  if (!first || !second) return undefined;
  const nobody = problem.jobs.count;
  const crossing = [...first.time.keys()].filter((job) => first.time[job] > 0 && second.time[job] > 0);
  return {
    problem,
    term,
    sides: first.load >= second.load ? [first, second] : [second, first],
    crossing,
    nobody,
  };
}

/** Whether there is no one-step job. */
export function allCross({ crossing, nobody }: NoWaitShop): boolean {
  return crossing.length === nobody;
}

/** Whether every crossing job takes `offset` longer on the busier machine. */
export function hasOffset({ sides: [busier, other], crossing }: NoWaitShop, offset: number): boolean {
  return crossing.every((job) => isSame(busier.time[job], other.time[job] + offset));
}

/** The goal's value for a plan of this length. */
export function valueOf({ problem, term }: NoWaitShop, length: number): number {
  return term.weight * (problem.now + length);
}

/** No plan is shorter than a machine's work, or than a job. */
export function leastLength({ sides: [busier, other], crossing }: NoWaitShop): number {
  return crossing.reduce((least, job) => Math.max(least, busier.time[job] + other.time[job]), busier.load);
}

export const FULLY_USED = 'The busier machine, or the longest job, never stands idle from start to finish.';
