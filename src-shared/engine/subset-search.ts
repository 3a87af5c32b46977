import type { Solution } from '../timeline/solution';
import { cutoff } from './cutoff';
import type { Context, Work } from './method';

/** Sets of jobs are the bits of one integer. */
export const MOST_SUBSET_JOBS = 30;
const MOST_LABEL_NUMBERS = 2 ** 24;
const TRIES_PER_SLICE = 20_000;

/** A way to append one or more jobs to a partial plan. */
export interface Move {
  jobs: number;
  /** Jobs that must be planned by then, which breaks the symmetry of identical ones. */
  needs: number;
}

/**
 * A shop whose partial plans are summed up by the set of jobs done and a state: the cost so far, and then the
 * moment at which each machine is free. A later machine must never help.
 */
export interface SubsetModel<Step extends Move> {
  jobCount: number;
  moves: readonly Step[];
  initial: Float64Array;
  apply(move: Step, from: Float64Array, to: Float64Array): void;
  /** A lower bound on the goal's value; with every job done, the value itself. */
  bound(done: number, state: Float64Array): number;
  /** The most that the remaining jobs can cost more for each minute that all machines are later. */
  costOfDelay(done: number): number;
  solution(moves: Step[]): Solution;
}

/** Remembers the states reached with each set of jobs, until its memory is full. */
class Labels {
  private readonly buckets: Int32Array;
  private readonly next: Int32Array;
  private readonly done: Int32Array;
  private readonly states: Float64Array;
  private size = 1;

  constructor(
    jobCount: number,
    private readonly width: number,
  ) {
    const capacity = Math.min(2 ** (jobCount + 6), Math.floor(MOST_LABEL_NUMBERS / (width + 1)));
    this.buckets = new Int32Array(2 ** Math.min(jobCount + 1, 21));
    this.next = new Int32Array(capacity);
    this.done = new Int32Array(capacity);
    this.states = new Float64Array(capacity * width);
  }

  /** Stores a state, unless one that is at least as good was there before. */
  admit(done: number, state: Float64Array, costOfDelay: number): boolean {
    const { states, width } = this;
    const bucket = (Math.imul(done, 0x9e3779b1) >>> 8) & (this.buckets.length - 1);
    let place = 0;
    for (let label = this.buckets[bucket]; label > 0; label = this.next[label]) {
      if (this.done[label] !== done) continue;
      let later = 0;
      let earlier = 0;
      for (let entry = 1; entry < width; entry++) {
        later = Math.max(later, states[label * width + entry] - state[entry]);
        earlier = Math.max(earlier, state[entry] - states[label * width + entry]);
      }
      if (states[label * width] + costOfDelay * later <= state[0]) return false;
      if (state[0] + costOfDelay * earlier <= states[label * width]) place = label;
    }
    if (place === 0 && this.size < this.next.length) {
      place = this.size++;
      this.done[place] = done;
      this.next[place] = this.buckets[bucket];
      this.buckets[bucket] = place;
    }
    if (place > 0) states.set(state, place * width);
    return true;
  }
}

/** For each job, the bit of the last one before it with the same `key`, or 0. */
export function twinsBefore(jobCount: number, key: (job: number) => string): number[] {
  const latest = new Map<string, number>();
  return Array.from({ length: jobCount }, (_, job) => {
    const twin = latest.get(key(job)) ?? 0;
    latest.set(key(job), 1 << job);
    return twin;
  });
}

/**
 * Tries every sequence of moves, depth first, except those that a bound or an earlier state rules out. Unlike the
 * search in `branch/`, it lets a job be appended in several ways, and two jobs at once.
 */
export function* searchSubsets<Step extends Move>(
  model: SubsetModel<Step>,
  context: Context,
  why: string,
): Work {
  const { jobCount, moves, initial } = model;
  const everyJob = 2 ** jobCount - 1;
  const labels = new Labels(jobCount, initial.length);
  const states = Array.from({ length: jobCount + 1 }, () => initial.slice());
  const doneAt = new Int32Array(jobCount + 1);
  const tried = new Int32Array(jobCount + 1).fill(-1);
  let target = cutoff(context);
  context.bound(model.bound(0, initial));
  for (let depth = 0, tries = 1; depth >= 0; tries++) {
    if (tries % TRIES_PER_SLICE === 0) {
      yield;
      target = cutoff(context);
    }
    if (++tried[depth] === moves.length) {
      depth--;
      continue;
    }
    const move = moves[tried[depth]];
    const done = doneAt[depth] | move.jobs;
    if ((doneAt[depth] & move.jobs) !== 0 || (move.needs & ~done) !== 0) continue;
    const state = states[depth + 1];
    model.apply(move, states[depth], state);
    if (model.bound(done, state) > target) continue;
    if (done === everyJob) {
      if (!context.offer(model.solution(Array.from(tried.subarray(0, depth + 1), (index) => moves[index]))))
        return;
      target = cutoff(context);
    } else if (labels.admit(done, state, model.costOfDelay(done))) {
      doneAt[++depth] = done;
      tried[depth] = -1;
    }
  }
  context.exhausted(why);
}
