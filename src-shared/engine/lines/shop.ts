import { usesAny, usesOnly } from '../../timeline/features';
import { NONE, type Problem } from '../../timeline/problem';
import { isSame } from '../grain';
import { mostOf, sumOf } from '../numbers';
import { soleTerm } from '../shapes';

export const SOURCE =
  'Project report 99-2221-E-242-006 (2011), on column generation and particle swarms for proportionate flexible flow shops';

/**
 * A way in which jobs queue on a line. A job that ends `end` minutes into a queue whose longest job so far takes
 * `longest` costs its weight times `end + lead * longest`, less its own time in a queue that runs backwards.
 */
export interface QueueKind {
  weight: Float64Array;
  /** The stages before the last, where they delay the job. */
  lead: number;
  /** The queue runs back from the due date. */
  isEarly: boolean;
  /** The jobs by falling weight per minute, ties shortest first. */
  order: Int32Array;
}

/**
 * Jobs to share out among queues: one on each line, or about a due date an early and a late one. Queue
 * `kind * lineCount + line` is of that kind on that line.
 */
export interface Queues {
  time: Float64Array;
  lineCount: number;
  kinds: QueueKind[];
}

/** Identical lines, on each of whose stages a job takes the same time. */
export interface LineShop extends Queues {
  problem: Problem;
  /** By line and stage. */
  machines: number[][];
  /** The goal's value is `scale * cost + offset`. */
  scale: number;
  offset: number;
  /** The common due date, where the goal is to end near it. */
  due: number | undefined;
}

export function queueKind(
  time: Float64Array,
  weight: Float64Array,
  lead: number,
  isEarly: boolean,
): QueueKind {
  const urgency = weight.map((own, job) => (time[job] > 0 ? own / time[job] : Number.MAX_VALUE));
  const order = Int32Array.from(time.keys()).sort(
    (a, b) => urgency[b] - urgency[a] || time[a] - time[b] || a - b,
  );
  return { weight, lead, isEarly, order };
}

function machinesOf({ steps, options }: Problem, step: number): number[] {
  return Array.from(options.machine.subarray(steps.firstOption[step], steps.firstOption[step + 1]));
}

/** The machines of each line, as the first job sees them. With one stage, each machine is a line. */
function linesOf(problem: Problem): number[][] | undefined {
  const stages = Array.from({ length: problem.jobs.firstStep[1] }, (_, step) => machinesOf(problem, step));
  const lineOf = (machine: number): number => problem.machines[machine].line;
  const [first] = stages;
  if (stages.some(({ length }) => length !== first.length)) return undefined;
  if (new Set(stages.flat()).size !== stages.length * first.length) return undefined;
  if (stages.length === 1) return first.map((machine) => [machine]);
  if (first.length === 1) return usesAny(problem, 'lines') ? undefined : [stages.flat()];
  if (first.some((machine) => lineOf(machine) === NONE) || new Set(first.map(lineOf)).size < first.length)
    return undefined;
  const lines = first.map((head) => stages.flat().filter((machine) => lineOf(machine) === lineOf(head)));
  const isWhole = (line: number[]): boolean => stages.every((stage, place) => stage.includes(line[place]));
  return lines.every(isWhole) ? lines : undefined;
}

/** Each job's one time, where every job can use every line. */
function timesOn({ jobs, steps, options, machines }: Problem, lines: number[][]): Float64Array | undefined {
  const stages = lines[0].length;
  if (options.count !== jobs.count * stages * lines.length) return undefined;
  if (!jobs.firstStep.every((first, job) => first === job * stages)) return undefined;
  const stageOf = new Int32Array(machines.length).fill(NONE);
  for (const line of lines) line.forEach((machine, stage) => (stageOf[machine] = stage));
  const time = Float64Array.from(jobs.id, (_, job) => options.base[steps.firstOption[job * stages]]);
  const fits = options.step.every(
    (step, option) =>
      stageOf[options.machine[option]] === step % stages &&
      isSame(options.base[option], time[steps.job[step]]),
  );
  return fits ? time : undefined;
}

export function lineShop(problem: Problem): LineShop | undefined {
  const { jobs, now } = problem;
  const term = soleTerm(problem, 'weightedCompletion', 'totalCompletion', 'earlinessTardiness');
  if (!term || (!usesAny(problem, 'routes', 'machineChoice') && term.measure !== 'earlinessTardiness'))
    return undefined;
  if (!usesOnly(problem, 'routes', 'machineChoice', 'lines', 'lateStart', 'sameOrder', 'noHolding'))
    return undefined;
  const machines = linesOf(problem);
  const time = machines && timesOn(problem, machines);
  if (!time) return undefined;
  const lead = machines[0].length - 1;
  const shared = { problem, machines, time, lineCount: machines.length, scale: term.weight };
  if (term.measure !== 'earlinessTardiness') {
    const weight = term.measure === 'totalCompletion' ? time.map(() => 1) : jobs.weight;
    const kinds = [queueKind(time, weight, lead, false)];
    return { ...shared, kinds, offset: term.weight * now * sumOf(weight), due: undefined };
  }
  // The date must leave room for all work, so that the earlier stages never hold the last one up.
  const [due] = jobs.due;
  const isFar = due < Infinity && due >= now + sumOf(time) + lead * mostOf(time);
  if (!isFar || problem.rules.noHolding || jobs.due.some((own) => own !== due)) return undefined;
  const kinds = [queueKind(time, jobs.weight, 0, false), queueKind(time, jobs.earlyWeight, 0, true)];
  return { ...shared, kinds, offset: 0, due };
}

export function valueOf({ scale, offset }: LineShop, cost: number): number {
  return scale * cost + offset;
}
