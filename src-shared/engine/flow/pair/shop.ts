import type { Problem } from '../../../timeline/problem';
import { predecessors } from '../../branch/predecessors';
import { grainOf } from '../../grain';
import { soleTerm } from '../../shapes';
import { byJob, flowShopOf, type FlowShop } from '../shop';

/**
 * Two machines with constant times, by job, counted from `now`. The first machine never idles, so an order is timed
 * by its lag alone: how much later the second machine is free than the first.
 */
export interface PairShop {
  jobs: number;
  /** Setup and work on the first machine. */
  first: Float64Array;
  /** The setup on the second, which may run ahead, and the work there. */
  setup: Float64Array;
  second: Float64Array;
  /** Every time is a multiple of it, or it is 0. */
  unit: number;
}

export function toPair(shop: FlowShop): PairShop {
  const { jobs, time, setup } = shop;
  const times = {
    first: byJob(shop, (step) => setup[step] + time[step]),
    setup: byJob(shop, (step) => setup[step + 1]),
    second: byJob(shop, (step) => time[step + 1]),
  };
  return { jobs, ...times, unit: grainOf([...times.first, ...times.setup, ...times.second]) };
}

/** Two machines, setups and total completion. */
export function pairShopOf(problem: Problem): PairShop | undefined {
  const shop = soleTerm(problem, 'totalCompletion') && flowShopOf(problem, 'setups');
  return shop?.stages === 2 ? toPair(shop) : undefined;
}

export function lagAfter(shop: PairShop, lag: number, job: number): number {
  const wait = lag + shop.setup[job] - shop.first[job];
  return (wait > 0 ? wait : 0) + shop.second[job];
}

/** A job adds its lag, and its time on the first machine for itself and every job after it. */
export function totalCompletion(shop: PairShop, order: ArrayLike<number>): number {
  let lag = 0;
  let total = 0;
  for (let position = 0; position < shop.jobs; position++) {
    lag = lagAfter(shop, lag, order[position]);
    total += (shop.jobs - position) * shop.first[order[position]] + lag;
  }
  return total;
}

/** A prefix beats another if it is cheaper by as much as its longer lag could cost the `left` jobs after it. */
export function beats(cost: number, lag: number, otherCost: number, otherLag: number, left: number): boolean {
  return cost + (lag > otherLag ? left * (lag - otherLag) : 0) <= otherCost;
}

/** Allahverdi's rule: by job, the jobs that come before it in some best order. */
export function pairPredecessors({ jobs, first, setup, second }: PairShop): Int32Array[] {
  return predecessors(
    jobs,
    (a, b) =>
      first[a] - setup[a] <= first[b] - setup[b] &&
      second[a] + setup[a] <= second[b] + setup[b] &&
      second[a] >= second[b],
  );
}
