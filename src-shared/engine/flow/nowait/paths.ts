import type { Work } from '../../method';
import { sumOf } from '../../numbers';
import { Pace } from '../../pace';
import { PathCosts } from '../path-costs';
import type { Relaxation } from '../subgradient';
import type { Line } from './line';

/**
 * The Lagrangian relaxation of `totalWeight` times the total completion plus `price` times the makespan: a path of
 * as many jobs as there are, which may repeat a job but not within two steps.
 */
export class LinePaths implements Relaxation {
  /** At `depth * (jobs + 1) + last`: the cheapest way on, at the prices of the last solve. */
  readonly ahead: PathCosts;
  readonly prices: Float64Array;
  private readonly pace = new Pace();

  constructor(
    private readonly line: Line,
    readonly totalWeight: number,
    readonly price: number,
  ) {
    this.ahead = new PathCosts((line.jobs + 1) ** 2);
    this.prices = new Float64Array(line.jobs);
  }

  *solve(prices: Float64Array, uses?: Int32Array): Work<number> {
    const { jobs } = this.line;
    this.ahead.clear(jobs * (jobs + 1), (jobs + 1) ** 2, 0);
    for (let depth = jobs - 1; depth >= 0; depth--) {
      this.pull(depth, prices);
      if (this.pace.spend(3 * jobs * jobs + 50)) yield;
    }
    if (uses) this.countUses(prices, uses);
    return this.ahead.best[jobs] - sumOf(prices);
  }

  private costOn(depth: number, last: number, job: number, prices: Float64Array): number {
    const { jobs, delays } = this.line;
    const weight = this.totalWeight * (jobs - depth) + this.price;
    return (
      weight * delays[last * jobs + job] +
      prices[job] +
      this.ahead.without((depth + 1) * (jobs + 1) + job, last)
    );
  }

  private pull(depth: number, prices: Float64Array): void {
    const { jobs } = this.line;
    const first = depth * (jobs + 1);
    this.ahead.clear(first, first + jobs + 1);
    for (let last = depth === 0 ? jobs : 0; last < (depth === 0 ? jobs + 1 : jobs); last++) {
      for (let job = 0; job < jobs; job++) {
        if (job !== last) this.ahead.add(first + last, job, this.costOn(depth, last, job, prices));
      }
    }
  }

  private countUses(prices: Float64Array, uses: Int32Array): void {
    const { jobs } = this.line;
    for (let depth = 0, before = jobs, last = jobs; depth < jobs; depth++) {
      let choice = 0;
      let least = Infinity;
      for (let job = 0; job < jobs; job++) {
        const cost = job === last || job === before ? Infinity : this.costOn(depth, last, job, prices);
        if (cost >= least) continue;
        least = cost;
        choice = job;
      }
      uses[choice]++;
      before = last;
      last = choice;
    }
  }
}
