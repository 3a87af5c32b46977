import { sortedBy } from '../shapes';
import type { ShopMethod } from '../shop-methods';
import { offerOrders, SOURCE, type QuotingShop } from './shop';

/**
 * What a minute costs that passes between the starts on the last machine of the jobs at `place` - 1 and `place`,
 * counted from 0. The best allowances put it before the window, in it or after it, whichever is cheapest.
 */
function costOfGap({ terms, shortestFirst }: QuotingShop, place: number): number {
  const count = shortestFirst.length;
  const before = terms.earlyCost * place + terms.allowanceCost * count;
  const within = terms.window ? (terms.windowCost ?? 0) * count : Infinity;
  return Math.min(before, within, terms.lateCost * (count - place));
}

/**
 * A job widens the gap after it by its time. One that is longer than all before it also widens the gap before it,
 * once for each earlier stage. The cost of leading in that way is concave in the place, so the places at which it
 * is cheaper than at the front form a tail. The longest jobs fill that tail in rising order, the next goes first,
 * and the rest are matched to the places between by their weights.
 */
function vShapedOrder(shop: QuotingShop): Int32Array {
  const { shortestFirst, stages } = shop;
  const costOfLeading = (place: number): number =>
    costOfGap(shop, place + 1) + (stages - 1) * costOfGap(shop, place);
  let lastOfFront = shortestFirst.length - 1;
  while (costOfLeading(lastOfFront) < costOfLeading(0)) lastOfFront--;
  const order = shortestFirst.slice();
  order[0] = shortestFirst[lastOfFront];
  const dearestFirst = sortedBy(lastOfFront, (index) => -costOfGap(shop, index + 2));
  dearestFirst.forEach((index, rank) => (order[index + 1] = shortestFirst[rank]));
  return order;
}

export const vShape: ShopMethod<QuotingShop> = {
  id: 'quote-v-shape',
  name: 'V-shaped order by positional weights',
  source: SOURCE,
  role: 'rule',
  fits: ({ terms, stages }) => terms.combine === 'sum' && (terms.basis === 'lastStep' || stages === 1),
  *run(shop, problem, context) {
    const why =
      'Each place in the order has a known cost for every minute of work, and the shortest jobs have the dearest places.';
    offerOrders(problem, context, [vShapedOrder(shop)], why);
    yield;
  },
};
