/** Bounds from the second machine alone, with each job released as if the first machine had run it at once. */
import type { OrderModel } from '../../branch/model';
import { branchAndBound } from '../../branch/search';
import type { Work } from '../../method';
import { Pace } from '../../pace';
import { sortedBy } from '../../shapes';
import type { PairShop } from './shop';

/** The one machine. A setup that may run ahead becomes part of the work, which is released that much sooner. */
class OneMachine {
  readonly release: Float64Array;
  readonly time: Float64Array;
  /** What the last `preempted` left: the completions, in rising order. */
  readonly ends: Float64Array;
  private readonly byRelease: Int32Array;
  /** What is left of each released job, longest first. */
  private readonly queue: Float64Array;

  constructor({ jobs, first, setup, second }: PairShop) {
    this.release = first.map((time, job) => Math.max(0, time - setup[job]));
    this.time = second.map((time, job) => time + setup[job]);
    this.byRelease = sortedBy(jobs, (job) => this.release[job]);
    this.ends = new Float64Array(jobs);
    this.queue = new Float64Array(jobs);
  }

  /** The least total from a moment on if work may be interrupted: the shortest remainder runs first. */
  preempted(from: number, placed: Uint8Array, skipped = -1): number {
    const { release, byRelease, queue, ends } = this;
    let [now, total, queued, done] = [from, 0, 0, 0];
    for (let rank = 0; rank <= byRelease.length; rank++) {
      const job = rank < byRelease.length ? byRelease[rank] : -1;
      if (job >= 0 && (placed[job] || job === skipped)) continue;
      const until = job >= 0 ? Math.max(now, release[job]) : Infinity;
      while (queued > 0 && now + queue[queued - 1] <= until) total += ends[done++] = now += queue[--queued];
      if (job < 0) break;
      if (queued > 0) queue[queued - 1] -= until - now;
      now = until;
      let place = queued++;
      for (; place > 0 && queue[place - 1] < this.time[job]; place--) queue[place] = queue[place - 1];
      queue[place] = this.time[job];
    }
    return total;
  }
}

/** SM1. */
export function preemptiveBound(shop: PairShop): number {
  return new OneMachine(shop).preempted(0, new Uint8Array(shop.jobs));
}

/** SM2: SM1 improved, in that some job comes first and is not interrupted. */
export function* improvedPreemptiveBound(shop: PairShop): Work<number> {
  const machine = new OneMachine(shop);
  const none = new Uint8Array(shop.jobs);
  const pace = new Pace();
  let least = Infinity;
  for (let job = 0; job < shop.jobs; job++) {
    const end = machine.release[job] + machine.time[job];
    least = Math.min(least, end + machine.preempted(end, none, job));
    if (pace.spend(shop.jobs ** 2)) yield;
  }
  return least;
}

/** A state is when the machine is free, and the total so far. */
function oneMachineModel(jobs: number, machine: OneMachine): OrderModel {
  const { release, time } = machine;
  return {
    jobs,
    width: 2,
    operations: 10 * jobs * jobs,
    root: () => machine.preempted(0, new Uint8Array(jobs)),
    branch({ state, placed }, branches) {
      let soonest = -1;
      let soonestEnd = Infinity;
      let isAllReleased = true;
      for (let job = 0; job < jobs; job++) {
        if (placed[job]) continue;
        const end = Math.max(state[0], release[job]) + time[job];
        if (end < soonestEnd) [soonest, soonestEnd] = [job, end];
        isAllReleased &&= release[job] <= state[0];
      }
      for (let job = 0; job < jobs; job++) {
        if (placed[job] || (job !== soonest && (isAllReleased || release[job] >= soonestEnd))) continue;
        const end = (branches.state[0] = Math.max(state[0], release[job]) + time[job]);
        branches.state[1] = state[1] + end;
        branches.add(job, branches.state[1] + machine.preempted(end, placed, job));
      }
    },
    dominates: (states, a, b, depth) =>
      states[a + 1] + (jobs - depth) * Math.max(0, states[a] - states[b]) <= states[b + 1],
  };
}

/** SM3: the one machine's optimum. */
export function* oneMachineOptimum(shop: PairShop): Work<number> {
  let best = Infinity;
  yield* branchAndBound(oneMachineModel(shop.jobs, new OneMachine(shop)), {
    cutoff: () => best * (1 - 1e-13),
    found: (_, value) => (best = value),
    bound() {},
  });
  return best;
}

/** SM4: SM1, where the k-th completion is also no sooner than the first machine's k-th end plus some job's second step. */
export function preemptiveBoundWithFirst(shop: PairShop): number {
  const machine = new OneMachine(shop);
  const total = machine.preempted(0, new Uint8Array(shop.jobs));
  let firstEnd = 0;
  const room = shop.first
    .toSorted()
    .map((time, position) => machine.ends[position] - (firstEnd += time))
    .sort();
  return shop.second.toSorted().reduce((sum, time, rank) => sum + Math.max(0, time - room[rank]), total);
}
