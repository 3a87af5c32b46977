import type { ShopMethod } from '../shop-methods';
import { offerOrders, SOURCE, type QuotingShop } from './shop';

/**
 * The worst cost depends only on the shortest and the longest wait. Where a promise counts all of a job's steps,
 * the first job never waits, and shortest first keeps the longest wait least. Where it counts only the last step,
 * a long first job raises the shortest wait and a long last job lowers the longest, so the two longest take the ends.
 */
function candidateOrders({ terms, shortestFirst }: QuotingShop): Iterable<number>[] {
  if (terms.basis === 'allSteps' || shortestFirst.length < 2) return [shortestFirst];
  const middle = shortestFirst.subarray(0, -2);
  const [second, longest] = shortestFirst.subarray(-2);
  return [
    [second, ...middle, longest],
    [longest, ...middle, second],
  ];
}

export const worstCost: ShopMethod<QuotingShop> = {
  id: 'quote-worst-cost',
  name: 'Shortest first, for the worst cost of a promise',
  source: SOURCE,
  role: 'rule',
  fits: ({ terms }) => terms.combine === 'max',
  *run(shop, problem, context) {
    const why =
      'The worst cost depends only on the shortest and the longest wait, and no order makes them cheaper.';
    offerOrders(problem, context, candidateOrders(shop), why);
    yield;
  },
};
