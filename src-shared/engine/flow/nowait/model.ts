import type { Branches, OrderModel, Prefix } from '../../branch/model';
import { sumOf } from '../../numbers';
import type { Line } from './line';
import type { LinePaths } from './paths';

const LAST = 0;
const END = 1;
/** The total so far, as if every job that is left ended with the last one. */
const TOTAL = 2;

/**
 * Orders on a no-wait line. `short` bounds the makespan. With any `cheap` paths it minimises the total completion
 * within the limit, and without them the makespan. All must have been solved at their own prices.
 */
export class LineModel implements OrderModel {
  readonly jobs: number;
  readonly width = 3;
  readonly keyWidth = 1;
  readonly operations: number;
  /** By paths, `short` last: the prices of the jobs that are left. */
  private readonly owed: Float64Array;

  constructor(
    private readonly line: Line,
    private readonly short: LinePaths,
    private readonly cheap: LinePaths[] = [],
    private readonly limit = Infinity,
  ) {
    this.jobs = line.jobs;
    this.operations = 8 * line.jobs * (cheap.length + 2);
    this.owed = new Float64Array(cheap.length + 1);
  }

  root(state: Float64Array): number {
    state[LAST] = this.jobs;
    const bounds = (this.cheap.length > 0 ? this.cheap : [this.short]).map(
      (paths) => paths.ahead.best[this.jobs] - sumOf(paths.prices) - this.allowance(paths, 0),
    );
    return Math.max(...bounds);
  }

  branch({ depth, state, placed }: Prefix, branches: Branches): void {
    const { jobs, short, cheap, owed } = this;
    const last = state[LAST] | 0;
    for (let index = 0; index <= cheap.length; index++) {
      const { prices } = index < cheap.length ? cheap[index] : short;
      owed[index] = 0;
      for (let job = 0; job < jobs; job++) if (!placed[job]) owed[index] += prices[job];
    }
    for (let job = 0; job < jobs; job++) {
      if (placed[job]) continue;
      const delay = this.line.delays[last * jobs + job];
      const end = state[END] + delay;
      const total = state[TOTAL] + (jobs - depth) * delay;
      const node = (depth + 1) * (jobs + 1) + job;
      const makespan = end + short.ahead.without(node, last) - (owed[cheap.length] - short.prices[job]);
      if (makespan > this.limit) continue;
      let bound = cheap.length > 0 ? total : makespan;
      for (let index = 0; index < cheap.length; index++) {
        const paths = cheap[index];
        const rest = paths.ahead.without(node, last) - (owed[index] - paths.prices[job]);
        bound = Math.max(bound, total + rest - this.allowance(paths, end));
      }
      branches.state[LAST] = job;
      branches.state[END] = end;
      branches.state[TOTAL] = total;
      branches.add(job, bound);
    }
  }

  dominates(states: Float64Array, a: number, b: number): boolean {
    const isSooner = states[a + END] <= states[b + END];
    if (this.cheap.length === 0) return isSooner;
    return states[a + TOTAL] <= states[b + TOTAL] && (isSooner || this.limit === Infinity);
  }

  /** What the paths may have charged for the time that is left until the limit. */
  private allowance({ totalWeight, price }: LinePaths, end: number): number {
    return totalWeight > 0 && price > 0 ? price * (this.limit - end) : 0;
  }
}
