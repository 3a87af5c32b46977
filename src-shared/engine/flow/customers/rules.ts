import type { Work } from '../../method';
import { leastOf, mostOf, sumOver } from '../../numbers';
import { Pace } from '../../pace';
import { jobsOf, valueOf, type CustomerShop } from './shop';

function* bestOf(shop: CustomerShop, orders: Iterable<number[]>): Work<Int32Array> {
  const pace = new Pace();
  let best: number[] = [];
  let least = Infinity;
  for (const order of orders) {
    const value = valueOf(shop, order);
    if (value < least) [best, least] = [order, value];
    if (pace.spend(20 * shop.jobs)) yield;
  }
  return Int32Array.from(best);
}

/** H1: Johnson's order of all jobs, or the weightier customer's jobs ahead of the other's, whichever is better. */
export function johnsonOrWeightier(shop: CustomerShop): Work<Int32Array> {
  const weightier = shop.weights[0] > shop.weights[1] ? 0 : 1;
  return bestOf(shop, [
    [...shop.customer.keys()],
    [...jobsOf(shop, weightier), ...jobsOf(shop, 1 - weightier)],
  ]);
}

export function isFirstLonger({ first, second }: CustomerShop): boolean {
  return first.every((time, job) => time >= second[job]);
}

/** O1, where no job is longer on the second machine: one customer's jobs with the other's first few, then the rest. */
export function bestSplit(shop: CustomerShop): Work<Int32Array> {
  const all = [...shop.customer.keys()].sort((a, b) => shop.second[b] - shop.second[a]);
  function* orders(): Generator<number[]> {
    for (const later of [0, 1]) {
      for (let split = 0; split <= all.length; split++) {
        if (split < all.length && shop.customer[all[split]] !== later) continue;
        const isPutOff = (job: number, rank: number): boolean =>
          rank >= split && shop.customer[job] === later;
        yield [...all.filter((job, rank) => !isPutOff(job, rank)), ...all.filter(isPutOff)];
      }
    }
  }
  return bestOf(shop, orders());
}

/** The machine whose shortest time is at least the other's longest. */
export function dominantMachine({ first, second }: CustomerShop): 'first' | 'second' | undefined {
  if (leastOf(first) >= mostOf(second)) return 'first';
  return leastOf(second) >= mostOf(first) ? 'second' : undefined;
}

/** Shortest first on one machine, with `block` ahead of the first job for which it is worth making wait. */
function withBlock(
  { weights }: CustomerShop,
  times: Float64Array,
  singles: number[],
  block: number[],
): number[] {
  const length = sumOver(block, times);
  const goesAhead = (job: number): boolean => weights[1] * times[job] <= weights[0] * length;
  return [...singles.filter(goesAhead), ...block, ...singles.filter((job) => !goesAhead(job))];
}

/**
 * O2, where one machine dominates, and so decides alone. If it is the first, the block of the makespan's jobs ends
 * with the quickest to leave. If it is the second, it never idles after the first job, and any job may be the best first.
 */
export function aroundBlock(shop: CustomerShop): Work<Int32Array> {
  const times = shop[dominantMachine(shop) ?? 'first'];
  const singles = jobsOf(shop, 0).sort((a, b) => times[a] - times[b]);
  const block = jobsOf(shop, 1).sort((a, b) => shop.second[b] - shop.second[a]);
  function* orders(): Generator<number[]> {
    if (times === shop.first) return yield withBlock(shop, times, singles, block);
    for (let opener = 0; opener < shop.jobs; opener++) {
      const isOther = (job: number): boolean => job !== opener;
      yield [opener, ...withBlock(shop, times, singles.filter(isOther), block.filter(isOther))];
    }
  }
  return bestOf(shop, orders());
}
