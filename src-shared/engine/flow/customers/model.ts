import type { Branches, OrderModel, Prefix } from '../../branch/model';
import { allPlaced, predecessors } from '../../branch/predecessors';
import { jobsOf, type CustomerShop } from './shop';

const FIRST_FREE = 0;
const SECOND_FREE = 1;
const COST = 2;
/** What a minute's delay of all that is left costs. */
const WEIGHT_LEFT = 3;

/** The first machine's shares in the blends of both that bound the rest. */
const SHARES = [0.5, 1, 0, 0.75, 0.25];

/** One customer's total completion and the other's makespan. */
export class CustomerModel implements OrderModel {
  readonly jobs: number;
  readonly width = 4;
  readonly operations: number;
  private readonly before: Int32Array[];
  /** The makespan's jobs, in Johnson's order. */
  private readonly block: Int32Array;
  /** By share: the blended times, and the total's jobs in their rising order. */
  private readonly blends: { times: Float64Array; singles: Int32Array }[];
  private readonly taken: Uint8Array;

  constructor(private readonly shop: CustomerShop) {
    const { jobs, first, second, customer } = shop;
    this.jobs = jobs;
    this.operations = SHARES.length * jobs * jobs + 100;
    this.before = predecessors(
      jobs,
      (a, b) => customer[a] === customer[b] && second[a] === second[b] && first[a] <= first[b],
    );
    this.block = Int32Array.from(jobsOf(shop, 1));
    this.blends = SHARES.map((share) => {
      const times = first.map((time, job) => share * time + (1 - share) * second[job]);
      return { times, singles: Int32Array.from(jobsOf(shop, 0)).sort((a, b) => times[a] - times[b]) };
    });
    this.taken = new Uint8Array(jobs);
  }

  root(state: Float64Array): number {
    this.taken.fill(0);
    return this.boundOf(state, Infinity);
  }

  branch({ depth, state, placed }: Prefix, branches: Branches): void {
    const { jobs, block, taken } = this;
    const { first, second, customer, weights } = this.shop;
    const next = branches.state;
    taken.set(placed);
    let blockLeft = 0;
    for (let i = 0; i < block.length; i++) blockLeft += 1 - placed[block[i]];
    const singlesLeft = jobs - depth - blockLeft;
    for (let job = 0; job < jobs; job++) {
      if (placed[job] || (singlesLeft > 0 && !allPlaced(this.before[job], placed))) continue;
      next[FIRST_FREE] = state[FIRST_FREE] + first[job];
      next[SECOND_FREE] = Math.max(next[FIRST_FREE], state[SECOND_FREE]) + second[job];
      const counts = customer[job] === 0 || blockLeft === 1;
      next[COST] = state[COST] + (counts ? weights[customer[job]] * next[SECOND_FREE] : 0);
      next[WEIGHT_LEFT] =
        weights[0] * (singlesLeft - 1 + customer[job]) + (blockLeft > customer[job] ? weights[1] : 0);
      taken[job] = 1;
      branches.add(job, next[COST] + this.boundOf(next, branches.cutoff - next[COST]));
      taken[job] = 0;
      // With only a makespan left, Johnson's order is best.
      if (singlesLeft === 0) return;
    }
  }

  dominates(states: Float64Array, a: number, b: number): boolean {
    const delay = Math.max(0, states[a + SECOND_FREE] - states[b + SECOND_FREE]);
    return states[a + COST] + states[a + WEIGHT_LEFT] * delay <= states[b + COST];
  }

  /** On one blended machine the makespan's jobs run as a block, among the others in shortest-first order. */
  private boundOf(state: Float64Array, enough: number): number {
    const { taken, block } = this;
    const { first, second, weights } = this.shop;
    let blockFirst = 0;
    let blockSecond = 0;
    let blockTail = Infinity;
    for (let i = 0; i < block.length; i++) {
      if (taken[block[i]]) continue;
      blockFirst += first[block[i]];
      blockTail = Math.min(blockTail, second[block[i]]);
      blockSecond += second[block[i]];
    }
    const blockWeight = blockTail < Infinity ? weights[1] : 0;
    let most = 0;
    for (let index = 0; index < SHARES.length && most < enough; index++) {
      const share = SHARES[index];
      const { times, singles } = this.blends[index];
      const length = share * blockFirst + (1 - share) * blockSecond;
      let end = share * state[FIRST_FREE] + (1 - share) * state[SECOND_FREE];
      let value = blockWeight && blockWeight * (end + length + share * blockTail);
      for (let i = 0; i < singles.length; i++) {
        const job = singles[i];
        if (taken[job]) continue;
        end += times[job];
        value +=
          weights[0] * (end + share * second[job]) + Math.min(blockWeight * times[job], weights[0] * length);
      }
      most = Math.max(most, value);
    }
    return most;
  }
}
