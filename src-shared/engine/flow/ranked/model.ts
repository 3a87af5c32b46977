import type { Branches, OrderModel, Prefix } from '../../branch/model';
import { allPlaced, predecessors } from '../../branch/predecessors';
import { sortedBy } from '../../shapes';
import { LARGEST_MAKESPAN, unhinderedOrder, type RateShop } from './shop';

/**
 * A state is the end of an order. Its total depends on when the jobs ahead of it leave the second machine: SOONEST is
 * that moment in Johnson's order, TOTAL the total then, and from LATEST on the end is of no use. They leave the first
 * machine at FIRST_FREE in any order. The end's jobs follow, the last one first.
 */
const TOTAL = 0;
const SOONEST = 1;
const LATEST = 2;
const FIRST_FREE = 3;
const JOBS = 4;

/** Builds orders from the back. Times grow geometrically, so the last jobs decide the total and bounds close quickly. */
export class BackwardModel implements OrderModel {
  readonly jobs: number;
  readonly width: number;
  readonly operations: number;
  /** By job: those that come after it. */
  private readonly after: Int32Array[];
  private readonly byIndex: Int32Array;
  private readonly byFirst: Int32Array;
  private readonly bySecond: Int32Array;
  private readonly taken: Uint8Array;
  /** What the last `run` left: the last completion, and the slope of the total. */
  private makespan = 0;
  private slope = 0;

  constructor(private readonly shop: RateShop) {
    const { jobs, first, second } = shop;
    this.jobs = jobs;
    this.width = JOBS + jobs;
    this.operations = 8 * jobs * jobs;
    this.after = predecessors(jobs, (a, b) => second[a] === second[b] && first[a] >= first[b]);
    this.byIndex = unhinderedOrder(shop);
    this.byFirst = sortedBy(jobs, (job) => first[job]);
    this.bySecond = sortedBy(jobs, (job) => second[job]);
    this.taken = new Uint8Array(jobs);
  }

  root(state: Float64Array): number {
    this.taken.fill(0);
    this.measureAhead(state);
    return this.boundAhead(this.jobs, state[SOONEST]);
  }

  branch({ depth, state, placed }: Prefix, branches: Branches): void {
    const { taken } = this;
    const next = branches.state;
    taken.set(placed);
    next.set(state);
    for (let job = 0; job < this.jobs; job++) {
      if (placed[job] || !allPlaced(this.after[job], placed)) continue;
      taken[job] = 1;
      next[JOBS + depth] = job;
      this.measureAhead(next);
      next[TOTAL] = this.run(next, 0, depth + 1, next[SOONEST]);
      if (this.makespan <= this.shop.deadline && next[TOTAL] < branches.cutoff) {
        const ahead = this.boundAhead(this.jobs - depth - 1, next[SOONEST]);
        if (next[TOTAL] + ahead < branches.cutoff) {
          next[LATEST] = this.latestOfUse(next, depth + 1, branches.cutoff - ahead);
          branches.add(job, next[TOTAL] + ahead);
        }
      }
      taken[job] = 0;
    }
  }

  /** Both totals are convex in the moment, and that of `b` is linear between its bends, so those are all to compare. */
  dominates(states: Float64Array, a: number, b: number, depth: number): boolean {
    if (states[a + TOTAL] > states[b + TOTAL]) return false;
    const { first, second } = this.shop;
    const latest = states[b + LATEST];
    let compared = states[b + SOONEST];
    let bend = states[b + FIRST_FREE];
    for (let index = depth - 1; index >= 0; index--) {
      const job = states[b + JOBS + index];
      bend *= first[job];
      if (bend >= latest) break;
      if (bend > compared) {
        if (this.run(states, a, depth, bend) > this.run(states, b, depth, bend)) return false;
        compared = bend;
      }
      bend /= second[job];
    }
    return latest <= compared || this.run(states, a, depth, latest) <= this.run(states, b, depth, latest);
  }

  /** The total of the end at `at`, if the second machine is free for it at a moment. */
  private run(states: Float64Array, at: number, depth: number, moment: number): number {
    const { first, second } = this.shop;
    let firstFree = states[at + FIRST_FREE];
    let secondFree = moment;
    let isCarried = true;
    let carried = 0;
    let total = 0;
    for (let index = depth - 1; index >= 0; index--) {
      const job = states[at + JOBS + index] | 0;
      firstFree *= first[job];
      if (firstFree > secondFree) {
        secondFree = firstFree;
        isCarried = false;
      }
      secondFree *= second[job];
      total += secondFree;
      if (isCarried) carried += secondFree;
    }
    this.makespan = secondFree;
    this.slope = carried / moment;
    return total;
  }

  /** A moment from which on the end misses the deadline or costs `most` at least. Newton's steps stay above the true one. */
  private latestOfUse(state: Float64Array, depth: number, most: number): number {
    const { second, deadline } = this.shop;
    let latest = Math.min(deadline, most, LARGEST_MAKESPAN ** 2);
    for (let index = 0; index < depth; index++) latest /= second[state[JOBS + index]];
    for (let round = 0; round < 4; round++) {
      const excess = this.run(state, 0, depth, latest) - most;
      if (!(excess > 0 && this.slope > 0)) break;
      latest -= excess / this.slope;
    }
    return latest;
  }

  private measureAhead(state: Float64Array): void {
    const { first, second, johnson } = this.shop;
    let firstFree = 1;
    let secondFree = 1;
    for (let position = 0; position < johnson.length; position++) {
      const job = johnson[position];
      if (this.taken[job]) continue;
      firstFree *= first[job];
      secondFree = Math.max(firstFree, secondFree) * second[job];
    }
    state[FIRST_FREE] = firstFree;
    state[SOONEST] = secondFree;
  }

  /** A bound on the total of the `count` jobs that are not taken, whose least makespan is given. */
  private boundAhead(count: number, makespan: number): number {
    if (count === 0) return 0;
    const { first, second } = this.shop;
    const { taken, byIndex, byFirst, bySecond } = this;
    // As if no job waited for the second machine.
    let unhindered = 0;
    for (let rank = 0, free = 1; rank < byIndex.length; rank++) {
      if (taken[byIndex[rank]]) continue;
      free *= first[byIndex[rank]];
      unhindered += free * second[byIndex[rank]];
    }
    // Position by position, with the smallest factors of each machine in turn.
    let byPosition = makespan;
    let firstFree = 1;
    let secondFree = 0;
    let leastSecond = 0;
    for (let position = 0, a = 0, b = 0; position < count - 1; position++, a++, b++) {
      while (taken[byFirst[a]]) a++;
      while (taken[bySecond[b]]) b++;
      firstFree *= first[byFirst[a]];
      if (position === 0) {
        secondFree = firstFree;
        leastSecond = second[bySecond[b]];
      }
      secondFree *= second[bySecond[b]];
      byPosition += Math.max(secondFree, firstFree * leastSecond);
    }
    return Math.max(unhindered, byPosition);
  }
}
