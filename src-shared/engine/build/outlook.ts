import type { Board } from '../../timeline/board';
import type { Hours } from '../../timeline/hours';
import { separatePools, type Pool } from '../bounds/pools';
import { Relaxation } from '../bounds/relaxation';
import { TimePrices, type Market } from '../bounds/time-prices';
import type { Work } from '../method';
import { sumOf, sumOver } from '../numbers';
import { Pace } from '../pace';

const PERIODS = 100;
/** The periods reach some way beyond the end of most steps. A few that wait months for material would make them coarse. */
const MOST_STEPS = 0.95;
const REACH = 1.25;
/** The prices settle in this many rounds. Fewer than the least would mislead more than they help. */
const ROUNDS = 100;
const LEAST_ROUNDS = 20;
const FIRST_PACE = 10;
/** Prices know no queues or idle machines. A job is taken to queue for some periods, and to need a little more time. */
const QUEUEING = 1.5;
const IDLE_ALLOWANCE = 1.05;
/** A delay seldom stays in one pool, so a machine's price is mostly the mean of all pools'. */
const OWN_PRICE = 0.2;

function commonest(all: Hours[]): Hours {
  const counts = new Map<Hours, number>();
  for (const hours of all) counts.set(hours, (counts.get(hours) ?? 0) + 1);
  return [...counts].reduce((most, other) => (other[1] > most[1] ? other : most))[0];
}

/** A pool whose steps lose as much working time to setups, wear and maintenance as they do in a plan. */
function asPlanned(pool: Pool, { work }: Relaxation, plan: Board): Pool {
  const { machines, options } = plan.problem;
  let busy = 0;
  for (const step of pool.steps) {
    const { hours } = machines[options.machine[plan.option[step]]];
    const between = (from: number, to: number): number => hours.workedUntil(to) - hours.workedUntil(from);
    busy += between(plan.start[step], plan.end[step]);
    if (plan.maintained[step]) busy += between(plan.maintenanceStart[step], plan.maintenanceEnd[step]);
  }
  const factor = busy / (sumOver(pool.steps, work) + 1e-9);
  const setup = sumOver(pool.steps, plan.setupMinutes) / pool.steps.length;
  return {
    ...pool,
    load: work.map((minutes) => IDLE_ALLOWANCE * (minutes * factor + setup)),
    hours: pool.machines.map((machine) => machines[machine].hours),
  };
}

/**
 * What the rest of a job will cost if a step ends at some moment, when machine time is bought at the prices that
 * share it out best. It lets a step be judged without timing the rest of the shop.
 */
export class Outlook {
  /** What a minute of a machine is worth, and a step's time, on average. */
  readonly meanPrice: number;
  readonly stepWorth: number;
  private readonly periodsPerMinute: number;
  /** By step and period. */
  private readonly costs: Float32Array;
  /** By machine, then by period. */
  private readonly prices: Float64Array[];
  /** By step: the machine time that it takes, and the prices that it pays for that. */
  private readonly loads: Float64Array;
  private readonly pays: Float64Array[];

  /** `plan` shows how long the work takes. The prices settle while `goOn` agrees. Undefined where nothing queues. */
  static *of(costOf: Market['costOf'], plan: Board, goOn: () => boolean): Work<Outlook | undefined> {
    const { jobs, steps } = plan.problem;
    const relaxed = new Relaxation(plan.problem);
    const pools = separatePools(relaxed.pools).map((pool) => asPlanned(pool, relaxed, plan));
    if (pools.length === 0) return undefined;
    const clock = commonest(pools.flatMap(({ hours }) => hours));
    const ends = plan.end.slice(0, steps.count).sort();
    const horizon = 1 + REACH * clock.workedUntil(ends[Math.floor(MOST_STEPS * steps.count)]);
    const prices = new TimePrices(relaxed, {
      pools,
      costOf,
      clock,
      horizon,
      periods: PERIODS,
      queueing: QUEUEING,
    });
    yield* prices.prepare();
    const rise = (job: number): number =>
      costOf(job, plan.end[plan.jobLast[job]]) - costOf(job, relaxed.earliestStart[jobs.firstStep[job]]);
    prices.spread(sumOf(jobs.weight.map((_, job) => rise(job))) / (sumOf(relaxed.load) + 1e-9));
    const pace = new Pace();
    // The prices swing from round to round, so a mean is kept in which later rounds weigh more.
    const means = prices.prices.map((own) => own.slice());
    for (let round = 0; round < ROUNDS && (round < LEAST_ROUNDS || goOn()); round++) {
      prices.round();
      prices.adjust(FIRST_PACE / (1 + round / 30));
      const share = 3 / (round + 3);
      means.forEach((mean, pool) =>
        mean.forEach((price, period) => (mean[period] += share * (prices.prices[pool][period] - price))),
      );
      if (pace.spend(3 * steps.count * PERIODS)) yield;
    }
    means.forEach((mean, pool) => prices.prices[pool].set(mean));
    return new Outlook(clock, horizon, relaxed, pools, prices);
  }

  /** Moments are counted in the working minutes of `clock`, so that no period is spent on a night. */
  private constructor(
    readonly clock: Hours,
    horizon: number,
    { problem, work }: Relaxation,
    pools: Pool[],
    market: TimePrices,
  ) {
    this.periodsPerMinute = (PERIODS - 1) / horizon;
    this.costs = market.costsToGo();
    const mean = market.prices[0].map(
      (_, period) => sumOf(market.prices.map((own) => own[period])) / pools.length,
    );
    this.prices = problem.machines.map(() => mean);
    this.loads = new Float64Array(problem.steps.count);
    this.pays = Array.from(work, () => mean);
    pools.forEach(({ machines, steps, load }, pool) => {
      for (const step of steps) [this.loads[step], this.pays[step]] = [load[step], market.prices[pool]];
      const blend = mean.map(
        (price, period) => (1 - OWN_PRICE) * price + OWN_PRICE * market.prices[pool][period],
      );
      for (const machine of machines) this.prices[machine] = blend;
    });
    this.meanPrice = sumOf(mean) / PERIODS;
    this.stepWorth = this.meanPrice * work.toSorted()[work.length >> 1];
  }

  costOf(step: number, worked: number): number {
    const { costs } = this;
    const place = worked * this.periodsPerMinute;
    const period = place < PERIODS - 2 ? place | 0 : PERIODS - 2;
    const cell = step * PERIODS + period;
    return costs[cell] + (costs[cell + 1] - costs[cell]) * (place - period);
  }

  slopeOf(step: number, worked: number): number {
    const cell = step * PERIODS + Math.min(PERIODS - 2, Math.floor(worked * this.periodsPerMinute));
    return (this.costs[cell + 1] - this.costs[cell]) * this.periodsPerMinute;
  }

  /**
   * By period and step: what ending the step then saves against ending it at least `delay` working minutes later.
   * Below 0 where the machine time is better spent on others.
   */
  savings(delay: number, into: Float32Array = new Float32Array(this.costs.length)): Float32Array {
    const { costs, loads, pays } = this;
    const ahead = Math.max(1, Math.round(delay * this.periodsPerMinute));
    for (let step = 0; step < loads.length; step++) {
      const row = step * PERIODS;
      for (let period = PERIODS - 1, least = Infinity; period >= 0; period--) {
        const later = Math.min(PERIODS - 1, period + ahead);
        least = Math.min(least, costs[row + later] + loads[step] * pays[step][later]);
        into[period * loads.length + step] = least - costs[row + period] - loads[step] * pays[step][period];
      }
    }
    return into;
  }

  /** The place of a step and a moment in `savings`. */
  cellOf(step: number, worked: number): number {
    const place = worked * this.periodsPerMinute;
    return (place < PERIODS - 1 ? place | 0 : PERIODS - 1) * this.loads.length + step;
  }

  /** What a minute of a machine is worth at a moment. */
  priceOf(machine: number, worked: number): number {
    return this.prices[machine][Math.min(PERIODS - 1, Math.floor(worked * this.periodsPerMinute))];
  }
}
