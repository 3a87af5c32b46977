import { settle } from '../settle';
import type { ShopMethod } from '../shop-methods';
import { PairTour } from './pair-tour';
import { allCross, FULLY_USED, leastLength, OPEN_SOURCE, valueOf, type NoWaitShop } from './shop';
import { fromPairs, type Pair } from './timetable';

/** The side on which every job may begin, or -1. */
function commonSide({ sides }: NoWaitShop): number {
  return sides.findIndex(({ mayBegin }) => !mayBegin.includes(0));
}

/** Runs every job in one direction: the optimum of a flow shop, and within 3/2 of that of an open shop. */
export const gilmoreGomory: ShopMethod<NoWaitShop> = {
  id: 'gilmore-gomory',
  name: 'Gilmore-Gomory, all jobs in one direction',
  source: OPEN_SOURCE,
  role: 'rule',
  fits: (shop) => allCross(shop) && commonSide(shop) >= 0,
  effort: ({ problem }, seat) => (seat.index === 0 && !problem.features.has('anyOrder') ? 1 : 0),
  *run(shop, problem, context) {
    const side = commonSide(shop);
    const alone = shop.crossing.map((job): Pair => (side === 0 ? [job, shop.nobody] : [shop.nobody, job]));
    const solution = fromPairs(shop, new PairTour(shop, alone).order());
    if (problem.features.has('anyOrder'))
      settle(context, solution, valueOf(shop, leastLength(shop)), FULLY_USED);
    else
      context.solved(
        solution,
        'Jobs follow each other so that their times match as closely as any order allows.',
      );
    yield;
  },
};
