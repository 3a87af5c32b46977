/** The heuristics of the paper on no-wait flow shops. Each keeps the makespan within `limit`. */
import type { Work } from '../../method';
import { sumOf } from '../../numbers';
import { moveJob, swapJobs } from '../../orders';
import { Pace } from '../../pace';
import type { Random } from '../../random';
import { johnsonOrder } from '../johnson';
import { workOf, type FlowShop } from '../shop';
import type { Line } from './line';

const INSERTION_LOOPS = 20;
const COOLING = { first: 0.1, last: 0.0001, factor: 0.98 };

/** Algorithm-Cmax: Johnson's order on two halves of the line, then the best of many random moves, each with a pass of swaps. */
export function* shortOrder(shop: FlowShop, line: Line, random: Random): Work<Int32Array> {
  const { jobs, stages, setup } = shop;
  const cut = random.between(1, stages - 1);
  const laterSetups = (job: number): number => sumOf(setup.subarray(job * stages + cut, (job + 1) * stages));
  const start = johnsonOrder(
    Float64Array.from({ length: jobs }, (_, job) => workOf(shop, job, 0, cut) - laterSetups(job)),
    Float64Array.from({ length: jobs }, (_, job) => workOf(shop, job, cut) - laterSetups(job)),
  );
  const [best, order] = [start.slice(), start.slice()];
  const pace = new Pace();
  let least = line.time(best).makespan;
  for (let round = 0; round < jobs; round++) {
    order.set(start);
    moveJob(order, random.below(jobs), random.below(jobs));
    let { makespan } = line.time(order);
    for (let position = 1; position < jobs; position++) {
      swapJobs(order, position - 1, position);
      if (line.time(order).makespan < makespan) makespan = line.makespan;
      else swapJobs(order, position - 1, position);
      if (pace.spend(2 * jobs)) yield;
    }
    if (makespan >= least) continue;
    least = makespan;
    best.set(order);
  }
  return best;
}

/** IA: makes the best move of one job, twenty times over, and then one pass of exchanges. */
export function* insertionSearch(line: Line, order: Int32Array, limit: number): Work<Int32Array> {
  const { jobs } = line;
  const pace = new Pace();
  let { total } = line.time(order);
  const improves = (): boolean => line.time(order).total < total && line.makespan <= limit;
  for (let loop = 0; loop < INSERTION_LOOPS; loop++) {
    let [bestFrom, bestTo] = [0, 0];
    for (let from = 0; from < jobs; from++) {
      for (let to = 0; to < jobs; to++) {
        moveJob(order, from, to);
        if (improves()) [total, bestFrom, bestTo] = [line.total, from, to];
        moveJob(order, to, from);
        if (pace.spend(3 * jobs)) yield;
      }
    }
    moveJob(order, bestFrom, bestTo);
  }
  for (let a = 0; a < jobs; a++) {
    for (let b = a + 1; b < jobs; b++) {
      swapJobs(order, a, b);
      if (improves()) total = line.total;
      else swapJobs(order, a, b);
      if (pace.spend(2 * jobs)) yield;
    }
  }
  return order;
}

export interface Annealing {
  /** Also tries exchanging the two jobs, and takes the better of both changes. */
  exchanges: boolean;
  /** Cools a little at every step, and draws the temperature at random around that. */
  cloud: boolean;
}

/** The temperature of a cloud: drawn about the plain one, and the narrower the cooler. */
function cloudTemperature(plain: number, random: Random): number {
  const width = Math.max(1e-9, plain + (plain * (1 - random.next())) / 3);
  return width * Math.sqrt(-2 * Math.log(1 - plain));
}

/** ISA and ICSA. They time as many orders as IA does, since the paper gives all the same time. */
export function* anneal(
  line: Line,
  order: Int32Array,
  limit: number,
  kind: Annealing,
  random: Random,
): Work<Int32Array> {
  const { jobs } = line;
  const stages = Math.ceil(Math.log(COOLING.last / COOLING.first) / Math.log(COOLING.factor));
  const steps = Math.max(stages, (INSERTION_LOOPS * jobs * jobs) / (kind.exchanges ? 2 : 1));
  const [best, moved, swapped] = [order.slice(), order.slice(), order.slice()];
  const pace = new Pace();
  let { total } = line.time(order);
  let least = total;
  for (let step = 0; step < steps; step++) {
    const cooled = (stages * step) / steps;
    const plain = COOLING.first * COOLING.factor ** (kind.cloud ? cooled : Math.floor(cooled));
    const from = random.below(jobs);
    const to = random.below(jobs);
    moved.set(order);
    moveJob(moved, from, to);
    swapped.set(order);
    swapJobs(swapped, from, to);
    const trial = kind.exchanges && line.time(swapped).total < line.time(moved).total ? swapped : moved;
    const loss = (line.time(trial).total - total) / total;
    const temperature = kind.cloud ? cloudTemperature(plain, random) : plain;
    if (line.makespan <= limit && (loss < 0 || random.chance(Math.exp(-loss / temperature)))) {
      order.set(trial);
      total = line.total;
      if (total < least) best.set(order);
      least = Math.min(least, total);
    }
    if (pace.spend(8 * jobs + 100)) yield;
  }
  return best;
}
