import { settle } from '../settle';
import type { ShopMethod } from '../shop-methods';
import { PairTour } from './pair-tour';
import { FULLY_USED, hasOffset, leastLength, OPEN_SOURCE, valueOf, type NoWaitShop } from './shop';
import { fromPairs, type Pair } from './timetable';

/** Each job with its neighbour in length, the longer beginning on the busier machine. An odd shortest runs alone. */
export function neighbourPairs({ sides: [busier, other], crossing, nobody }: NoWaitShop): Pair[] {
  const length = (job: number): number => busier.time[job] + other.time[job];
  const longestFirst = crossing.toSorted((a, b) => length(b) - length(a));
  return longestFirst.flatMap((job, rank): Pair[] =>
    rank % 2 ? [] : [[job, longestFirst[rank + 1] ?? nobody]],
  );
}

/** Whether every job visits both machines, in any order. */
export function isOpenShop({ problem }: NoWaitShop): boolean {
  return !problem.jobs.anyOrder.includes(0);
}

export const openPairs: ShopMethod<NoWaitShop> = {
  id: 'nowait-open-pairs',
  name: 'Standard pairs in rising order of idle time',
  source: OPEN_SOURCE,
  role: 'rule',
  fits: (shop) => isOpenShop(shop) && hasOffset(shop, shop.sides[0].time[0] - shop.sides[1].time[0]),
  *run(shop, _, context) {
    const { time, load } = shop.sides[0];
    const difference = ([longer, shorter]: Pair): number => time[longer] - time[shorter];
    const pairs = neighbourPairs(shop).sort((a, b) => difference(a) - difference(b));
    if (hasOffset(shop, 0)) {
      const why =
        'The machines stand idle only for the largest difference within a pair of jobs, and pairing neighbours in length makes that least.';
      settle(context, fromPairs(shop, pairs), valueOf(shop, load + difference(pairs[pairs.length - 1])), why);
      return;
    }
    const bound = valueOf(shop, leastLength(shop));
    if (settle(context, fromPairs(shop, pairs), bound, FULLY_USED)) return;
    yield;
    // Where rising order leaves idle time, another order of the same pairs may not.
    settle(context, fromPairs(shop, new PairTour(shop, pairs).order()), bound, FULLY_USED);
  },
};
