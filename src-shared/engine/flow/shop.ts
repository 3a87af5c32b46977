import { usesAny, usesOnly, type Feature } from '../../timeline/features';
import type { Problem } from '../../timeline/problem';
import { flowRoute } from '../shapes';

/** A flow shop of two machines or more. Job j's step at stage s has the index `j * stages + s`. */
export interface FlowShop {
  jobs: number;
  stages: number;
  now: number;
  time: Float64Array;
  setup: Float64Array;
  growth: Float64Array;
  earliest: Float64Array;
  lag: Float64Array;
  /** What learning makes of a time, at `position * stages + stage`. */
  learned: Float64Array;
}

/** The problem as a flow shop, where it is one and uses no feature but `allowed`. */
export function flowShopOf(problem: Problem, ...allowed: Feature[]): FlowShop | undefined {
  if (!usesOnly(problem, 'routes', 'lateStart', 'sameOrder', 'noHolding', ...allowed)) return undefined;
  const route = flowRoute(problem);
  if (!route) return undefined;
  const { jobs, steps, options, machines, now } = problem;
  const stages = route.length;
  if (stages < 2) return undefined;
  const learned = new Float64Array(steps.count).fill(1);
  route.forEach((machine, stage) => {
    const { learning, initial } = machines[machine];
    for (let position = 0; learning && position < jobs.count; position++) {
      learned[position * stages + stage] = (initial.position + position + 1) ** learning.byPosition;
    }
  });
  const { base: time, setup, growth } = options;
  return {
    jobs: jobs.count,
    stages,
    now,
    time,
    setup,
    growth,
    earliest: steps.earliest,
    lag: steps.lag,
    learned,
  };
}

/**
 * Whether some best plan, for a goal of completion times, has the same job order on every machine. On two machines
 * the first can take the order of the second, as long as swapping two jobs on it leaves the end of the pair as it is.
 */
export function oneOrderSuffices(problem: Problem, shop: FlowShop): boolean {
  if (usesAny(problem, 'sameOrder')) return true;
  if (shop.stages !== 2 || usesAny(problem, 'releases', 'lags', 'learningByPosition')) return false;
  const onFirst = (values: Float64Array): boolean =>
    values.some((value, step) => step % 2 === 0 && value > 0);
  return !onFirst(shop.growth) || !(onFirst(shop.time) || onFirst(shop.setup));
}

/**
 * Runs a job at a position. Reads when each machine is free from `before`, writes it to `after`, and returns the
 * job's completion. Both may be the same place.
 */
export function advance(
  shop: FlowShop,
  job: number,
  position: number,
  before: Float64Array,
  beforeAt: number,
  after: Float64Array,
  afterAt: number,
): number {
  const { stages, time, setup, growth, earliest, lag, learned } = shop;
  let arrival = -Infinity;
  let end = 0;
  for (let stage = 0, step = job * stages; stage < stages; stage++, step++) {
    let start = before[beforeAt + stage] + setup[step];
    if (start < arrival) start = arrival;
    if (start < earliest[step]) start = earliest[step];
    end = start + time[step] * learned[position * stages + stage] + growth[step] * start;
    after[afterAt + stage] = end;
    arrival = end + lag[step];
  }
  return end;
}

/** One value for each job, from the index of its first step. */
export function byJob({ jobs, stages }: FlowShop, value: (step: number) => number): Float64Array {
  return Float64Array.from({ length: jobs }, (_, job) => value(job * stages));
}

/** The sum of a job's times and setups on the stages from `from` up to, but without, `to`. */
export function workOf({ stages, time, setup }: FlowShop, job: number, from = 0, to = stages): number {
  let sum = 0;
  for (let step = job * stages + from; step < job * stages + to; step++) sum += time[step] + setup[step];
  return sum;
}
