import { NONE, type Problem } from './problem';
import type { Solution } from './solution';

/** The steps in the order listed, each on its first option, without maintenance: a frame to fill in. */
export function blankSolution({ steps }: Problem): Solution {
  return {
    order: Int32Array.from({ length: steps.count }, (_, step) => step),
    option: steps.firstOption.slice(0, steps.count),
    maintain: new Uint8Array(steps.count),
  };
}

/** One job after another, each with its steps as listed. Set `option` and `maintain` on the result as needed. */
export function fromJobOrder(problem: Problem, jobOrder: Iterable<number>): Solution {
  const { firstStep } = problem.jobs;
  const solution = blankSolution(problem);
  let position = 0;
  for (const job of jobOrder) {
    for (let step = firstStep[job]; step < firstStep[job + 1]; step++) solution.order[position++] = step;
  }
  return solution;
}

/** By job: the jobs that come after it. */
export function followersOf({ jobs }: Problem): number[][] {
  const followers = jobs.after.map((): number[] => []);
  jobs.after.forEach((before, job) => before.forEach((other) => followers[other].push(job)));
  return followers;
}

/** Compares steps by their place in a frozen order, running ones first. */
export function byPlace({ steps: { place } }: Problem): (a: number, b: number) => number {
  return (a, b) => (place[a] === place[b] ? a - b : place[a] - place[b]);
}

/** By machine: the steps that are running or pinned in order there, in that order. */
export function frozenQueues(problem: Problem): number[][] {
  const { machines, options, steps } = problem;
  return machines.map(({ unlimited, options: own }) =>
    (unlimited ? [] : own)
      .map((option) => options.step[option])
      .filter((step) => steps.place[step] < Infinity)
      .sort(byPlace(problem)),
  );
}

/** Tracks which frozen steps must still come first, as steps are taken in some order. */
export class FrozenOrders {
  private readonly queues: number[][];
  private readonly heads: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly isTaken: (step: number) => boolean,
  ) {
    this.queues = frozenQueues(problem);
    this.heads = new Int32Array(problem.machines.length);
  }

  /** Forgets what was taken. */
  reset(): void {
    this.heads.fill(0);
  }

  /** The step that must run on an option's machine before it, or NONE. */
  aheadOf(option: number): number {
    const { steps, options } = this.problem;
    const { heads } = this;
    const machine = options.machine[option];
    const queue = this.queues[machine];
    while (heads[machine] < queue.length && this.isTaken(queue[heads[machine]])) heads[machine]++;
    if (heads[machine] === queue.length) return NONE;
    const head = queue[heads[machine]];
    return steps.place[head] < steps.place[options.step[option]] ? head : NONE;
  }
}

/** Tracks which steps may be booked next, as steps are taken in some order. */
export class Precedence {
  readonly taken: Uint8Array;
  /** By job: how many of its steps are not taken yet. */
  readonly left: Int32Array;

  constructor(private readonly problem: Problem) {
    const { firstStep, count } = problem.jobs;
    this.taken = new Uint8Array(problem.steps.count);
    this.left = Int32Array.from({ length: count }, (_, job) => firstStep[job + 1] - firstStep[job]);
  }

  allows(step: number): boolean {
    const { jobs, steps } = this.problem;
    const job = steps.job[step];
    if (this.taken[step]) return false;
    if (!jobs.anyOrder[job] && step > jobs.firstStep[job] && !this.taken[step - 1]) return false;
    const after = jobs.after[job];
    for (let i = 0; i < after.length; i++) if (this.left[after[i]] > 0) return false;
    return true;
  }

  take(step: number): void {
    this.taken[step] = 1;
    this.left[this.problem.steps.job[step]]--;
  }

  giveBack(step: number): void {
    this.taken[step] = 0;
    this.left[this.problem.steps.job[step]]++;
  }
}

/** Whether a solution lists every step once, after its predecessors, and on one of its own options. */
export function isWellFormed(problem: Problem, { order, option }: Solution): boolean {
  const precedence = new Precedence(problem);
  if (order.length !== problem.steps.count) return false;
  for (const step of order) {
    if (problem.options.step[option[step]] !== step || !precedence.allows(step)) return false;
    precedence.take(step);
  }
  return true;
}

/**
 * Orders the steps by the starts of a timetable, and holds each back until its start. `option` is by step; without
 * it each step takes its first. Delete `holdWork` from the result to let every step start as early as it can.
 */
export function fromStarts(
  problem: Problem,
  starts: ArrayLike<number>,
  option?: ArrayLike<number>,
): Solution {
  const solution = blankSolution(problem);
  if (option) solution.option.set(option);
  const hasLength = (step: number): number => (problem.options.base[solution.option[step]] > 0 ? 1 : 0);
  const byStart = (a: number, b: number): number =>
    starts[a] - starts[b] || hasLength(a) - hasLength(b) || a - b;
  solution.order = inPrecedence(problem, solution.order.sort(byStart));
  return { ...solution, holdWork: Float64Array.from(starts) };
}

/** The steps in the wished order, except that one which comes too early waits until its predecessors are in. */
export function inPrecedence(problem: Problem, wished: Iterable<number>): Int32Array {
  const { jobs, steps } = problem;
  const precedence = new Precedence(problem);
  const order = new Int32Array(steps.count);
  const isWaiting = new Uint8Array(steps.count);
  const followers = followersOf(problem);
  let size = 0;
  const admit = (step: number): void => {
    if (!isWaiting[step] || !precedence.allows(step)) return;
    precedence.take(step);
    order[size++] = step;
  };
  for (const wish of wished) {
    let position = size;
    isWaiting[wish] = 1;
    admit(wish);
    for (; position < size; position++) {
      const job = steps.job[order[position]];
      if (order[position] + 1 < jobs.firstStep[job + 1]) admit(order[position] + 1);
      for (const follower of precedence.left[job] === 0 ? followers[job] : []) {
        for (let step = jobs.firstStep[follower]; step < jobs.firstStep[follower + 1]; step++) admit(step);
      }
    }
  }
  return order;
}
