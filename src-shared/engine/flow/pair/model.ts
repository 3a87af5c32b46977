import type { Branches, OrderModel, Prefix } from '../../branch/model';
import { allPlaced } from '../../branch/predecessors';
import { johnsonOrder } from '../johnson';
import { SortedSum } from '../remaining';
import { bestBlend, blendOf, SHARES } from './blend';
import { beats, lagAfter, pairPredecessors, type PairShop } from './shop';
import { waitAfter, waitingAfterOne } from './waiting';

const COST = 0;
const LAG = 1;

/** Total completion on two machines under the bound LR2, with all jobs complete by a deadline. */
export class BlendModel implements OrderModel {
  readonly jobs: number;
  readonly width = 2;
  readonly operations: number;
  private readonly before: Int32Array[];
  private readonly sums: SortedSum[];
  private readonly johnson: Int32Array;
  /** At `share * jobs + job`: the blended times' part of the bound, for the jobs after that one. */
  private readonly rest: Float64Array;
  /** By job: its least wait after another job that is left. */
  private readonly waits: Float64Array;
  /** The longest lag that the last job may leave. */
  private readonly lastLag: number;

  constructor(
    private readonly shop: PairShop,
    deadline = Infinity,
  ) {
    const { jobs, first, setup, second } = shop;
    this.jobs = jobs;
    this.operations = jobs * (6 * SHARES.length + 3 * jobs);
    // Swapping by these precedences delays no position, so they hold under a deadline too.
    this.before = pairPredecessors(shop);
    const weights = first.map((_, position) => jobs - position);
    this.sums = SHARES.map((share) => new SortedSum(blendOf(shop, share).time, weights));
    this.johnson = johnsonOrder(
      first.map((time, job) => time - setup[job]),
      second,
    );
    this.rest = new Float64Array(SHARES.length * jobs);
    this.waits = new Float64Array(jobs);
    this.lastLag = first.reduce((left, time) => left - time, deadline);
  }

  root(): number {
    return bestBlend(this.shop, waitingAfterOne(this.shop)).value;
  }

  branch({ depth, state, placed }: Prefix, branches: Branches): void {
    const { shop, jobs, rest, waits } = this;
    const left = jobs - depth - 1;
    rest.fill(0);
    for (let index = 0; index < SHARES.length; index++)
      this.sums[index].addWithout(placed, depth, rest, index * jobs);
    const tails = this.findWaits(placed);
    for (let job = 0; job < jobs; job++) {
      if (placed[job] || !allPlaced(this.before[job], placed)) continue;
      const lag = lagAfter(shop, state[LAG], job);
      if (this.lastLag < Infinity && this.leastLastLag(placed, job, lag) > this.lastLag) continue;
      const tail = left === 0 ? 0 : tails - waits[job] - shop.second[job] + this.firstWait(placed, job, lag);
      let most = 0;
      for (let index = 0; index < SHARES.length; index++) {
        const share = SHARES[index];
        most = Math.max(most, rest[index * jobs + job] + share * tail + (1 - share) * left * lag);
      }
      branches.state[COST] = state[COST] + (left + 1) * shop.first[job] + lag;
      branches.state[LAG] = lag;
      branches.add(job, branches.state[COST] + most);
    }
  }

  dominates(states: Float64Array, a: number, b: number, depth: number): boolean {
    if (this.lastLag < Infinity && states[a + LAG] > states[b + LAG]) return false;
    return beats(states[a + COST], states[a + LAG], states[b + COST], states[b + LAG], this.jobs - depth);
  }

  /** Fills `waits`, and returns their sum with the work on the second machine. */
  private findWaits(placed: Uint8Array): number {
    const { shop, jobs, waits } = this;
    let least = Infinity;
    let next = Infinity;
    for (let job = 0; job < jobs; job++) {
      const lag = placed[job] ? Infinity : lagAfter(shop, 0, job);
      next = Math.min(next, Math.max(least, lag));
      least = Math.min(least, lag);
    }
    let sum = 0;
    for (let job = 0; job < jobs; job++) {
      if (placed[job]) continue;
      waits[job] = waitAfter(shop, lagAfter(shop, 0, job) === least ? next : least, job);
      sum += waits[job] + shop.second[job];
    }
    return sum;
  }

  /** The least by which the job after `last` waits longer than `waits` says. */
  private firstWait(placed: Uint8Array, last: number, lag: number): number {
    let least = Infinity;
    for (let job = 0; job < this.jobs; job++) {
      if (!placed[job] && job !== last)
        least = Math.min(least, waitAfter(this.shop, lag, job) - this.waits[job]);
    }
    return least;
  }

  private leastLastLag(placed: Uint8Array, last: number, lag: number): number {
    for (let position = 0; position < this.jobs; position++) {
      const job = this.johnson[position];
      if (!placed[job] && job !== last) lag = lagAfter(this.shop, lag, job);
    }
    return lag;
  }
}
