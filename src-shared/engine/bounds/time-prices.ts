import type { Hours } from '../../timeline/hours';
import { NONE } from '../../timeline/problem';
import type { Work } from '../method';
import { capacityOf, type Pool } from './pools';
import type { Relaxation } from './relaxation';

/** What is priced, and how. */
export interface Market {
  /** They share no machine. */
  pools: Pool[];
  /** What a job costs if it is complete at a moment. It never falls with the moment. */
  costOf(job: number, end: number): number;
  /** The periods reach this far, in working minutes of `clock`. */
  clock: Hours;
  horizon: number;
  periods: number;
  /** The periods for which a job is taken to queue before each later step. Only 0 gives a bound. */
  queueing: number;
}

/**
 * The Lagrangian relaxation of capacity, for goals that add up what each job's completion costs. The work that a
 * pool has ended by any moment cannot exceed its hours until then. With a price on that, each job plans alone.
 */
export class TimePrices {
  /** By pool: the price of a minute of work that ends in each period. The last period never ends and is free. */
  readonly prices: Float64Array[];
  /** By pool and period: the work that ended there in the last round, less the pool's minutes. */
  readonly overload: Float64Array[];
  private readonly pools: Pool[];
  private readonly poolOf: Int32Array;
  /** Period k ends at `ends[k]`. */
  private readonly ends: Float64Array;
  private readonly periods: number;
  private readonly minutes: Float64Array[];
  /** By step: the first period in which it can end, and for each period the last in which its predecessor can then. */
  private readonly firstPeriod: Int32Array;
  private readonly reach: Int16Array;
  private readonly jobCosts: Float64Array;
  private readonly table: Float64Array;
  /** Scratch: by how much the price falls at the end of each period. */
  private readonly falls: Float64Array;

  constructor(
    private readonly relaxed: Relaxation,
    private readonly market: Market,
  ) {
    const { steps, jobs } = relaxed.problem;
    this.pools = market.pools;
    this.poolOf = new Int32Array(steps.count).fill(NONE);
    this.pools.forEach((pool, index) => pool.steps.forEach((step) => (this.poolOf[step] = index)));
    const periods = (this.periods = market.periods);
    // Periods hold equal working time, so that none is spent on a night.
    const { clock, horizon } = market;
    this.ends = Float64Array.from({ length: periods }, (_, period) =>
      period + 1 === periods ? Infinity : clock.afterWorking((horizon * (period + 1)) / (periods - 1)),
    );
    this.minutes = this.pools.map((pool) =>
      this.ends.map((end, period) =>
        end < Infinity
          ? capacityOf(pool, end) - (period > 0 ? capacityOf(pool, this.ends[period - 1]) : 0)
          : 0,
      ),
    );
    this.prices = this.pools.map(() => new Float64Array(periods));
    this.overload = this.pools.map(() => new Float64Array(periods));
    this.firstPeriod = Int32Array.from(relaxed.earliestEnd, (end) => this.periodOf(end, 0));
    this.reach = new Int16Array(steps.count * periods);
    this.jobCosts = new Float64Array(jobs.count * periods);
    const longest = jobs.id.reduce(
      (most, _, job) => Math.max(most, jobs.firstStep[job + 1] - jobs.firstStep[job]),
      0,
    );
    this.falls = new Float64Array(periods);
    this.table = new Float64Array(longest * periods);
  }

  *prepare(): Work {
    const { relaxed, periods, reach, market } = this;
    const queueing = (market.queueing * market.horizon) / (periods - 1);
    const { jobs, steps } = relaxed.problem;
    for (let job = 0, cells = 0; job < jobs.count; job++) {
      for (let period = 0; period < periods; period++) {
        const end = Math.max(this.startOf(period), relaxed.earliestCompletion[job]);
        this.jobCosts[job * periods + period] = market.costOf(job, end);
      }
      for (let step = jobs.firstStep[job] + 1; step < jobs.firstStep[job + 1]; step++) {
        reach.fill(-1, step * periods, (step + 1) * periods);
        for (let before = 0, period = 0; before < periods; before++) {
          const ready = Math.max(this.startOf(before), relaxed.earliestEnd[step - 1]) + steps.lag[step - 1];
          const end = relaxed.least.endFrom(step, market.clock.finish(ready, queueing));
          period = jobs.anyOrder[job] ? 0 : this.periodOf(end, period);
          reach[step * periods + period] = before;
        }
        for (let period = 1; period < periods; period++) {
          reach[step * periods + period] = jobs.anyOrder[job]
            ? period
            : Math.max(reach[step * periods + period], reach[step * periods + period - 1]);
        }
        if (jobs.anyOrder[job]) reach[step * periods] = 0;
        cells += periods;
      }
      if ((cells += periods) < 30_000) continue;
      cells = 0;
      yield;
    }
  }

  /** The bound at the present prices. It leaves the overloads behind. */
  round(): number {
    let bound = 0;
    this.pools.forEach((_, pool) => {
      this.minutes[pool].forEach((minutes, period) => {
        this.overload[pool][period] = -minutes;
        bound -= minutes * this.prices[pool][period];
      });
    });
    for (let job = 0; job < this.relaxed.problem.jobs.count; job++) bound += this.planAlone(job);
    for (const overload of this.overload) overload[this.periods - 1] = 0;
    return bound;
  }

  /** Starts every pool's prices on a straight line, from `first` down to nothing. */
  spread(first: number): void {
    for (const prices of this.prices)
      prices.forEach((_, period) => (prices[period] = first * (1 - period / (this.periods - 1))));
  }

  /**
   * Makes it dearer to end by a moment at which the last round had ended more work than there are hours, and
   * cheaper where it had ended less. Factors, unlike sums, find the prices' scale by themselves.
   */
  adjust(pace: number): void {
    const { periods, falls } = this;
    this.prices.forEach((prices, pool) => {
      const allMinutes = this.minutes[pool].reduce((sum, minutes) => sum + minutes);
      for (let period = 0, excess = 0, minutes = allMinutes / 10 + 1e-9; period < periods - 1; period++) {
        excess += this.overload[pool][period];
        minutes += this.minutes[pool][period];
        const factor = Math.exp(Math.max(-0.5, Math.min(0.5, (pace * excess) / minutes)));
        falls[period] = (Math.max(0, prices[period] - prices[period + 1]) + 1e-7 * prices[0]) * factor;
      }
      for (let period = periods - 2; period >= 0; period--)
        prices[period] = prices[period + 1] + falls[period];
    });
  }

  /** By step and period: what the step's job still costs at the present prices if the step ends then. */
  costsToGo(): Float32Array {
    const { periods, reach, poolOf } = this;
    const { jobs, steps } = this.relaxed.problem;
    const costs = new Float32Array(steps.count * periods);
    for (let job = 0; job < jobs.count; job++) {
      const last = jobs.firstStep[job + 1] - 1;
      costs.set(this.jobCosts.subarray(job * periods, (job + 1) * periods), last * periods);
      for (let step = last; step > jobs.firstStep[job]; step--) {
        const row = step * periods;
        const prices = this.prices[Math.max(0, poolOf[step])];
        const load = poolOf[step] === NONE ? 0 : this.pools[poolOf[step]].load[step];
        for (let before = periods - 1, period = before, least = Infinity; before >= 0; before--) {
          for (; period >= 0 && reach[row + period] >= before; period--)
            least = Math.min(least, costs[row + period] + load * prices[period]);
          costs[row - periods + before] = least;
        }
      }
    }
    return costs;
  }

  private startOf(period: number): number {
    return period > 0 ? this.ends[period - 1] : this.relaxed.problem.now;
  }

  private periodOf(moment: number, from: number): number {
    let period = from;
    while (this.ends[period] < moment - 1e-5) period++;
    return period;
  }

  /** Prices only fall, so a step that must end by some period is best off in that very one. */
  private planAlone(job: number): number {
    const { periods, table, reach, jobCosts, poolOf } = this;
    const { firstStep, anyOrder } = this.relaxed.problem.jobs;
    const first = firstStep[job];
    const last = firstStep[job + 1] - 1;
    for (let step = first; step <= last; step++) {
      const row = (step - first) * periods;
      const prices = this.prices[Math.max(0, poolOf[step])];
      const minutes = poolOf[step] === NONE ? 0 : this.pools[poolOf[step]].load[step];
      table.fill(Infinity, row, row + this.firstPeriod[step]);
      for (let period = this.firstPeriod[step]; period < periods; period++) {
        const before = step === first ? 0 : reach[step * periods + period];
        const earlier = step === first ? 0 : before < 0 ? Infinity : table[row - periods + before];
        table[row + period] = earlier + minutes * prices[period];
      }
    }
    let best = periods - 1;
    let least = Infinity;
    for (let period = 0, row = (last - first) * periods; period < periods; period++) {
      const cost = table[row + period] + jobCosts[job * periods + period];
      if (cost >= least) continue;
      least = cost;
      best = period;
    }
    for (
      let step = last, period = best;
      step >= first;
      period = anyOrder[job] ? period : reach[step * periods + period], step--
    ) {
      if (poolOf[step] !== NONE) this.overload[poolOf[step]][period] += this.pools[poolOf[step]].load[step];
    }
    return least;
  }
}
