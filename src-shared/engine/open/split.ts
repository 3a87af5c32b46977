import type { Context, Work } from '../method';
import { sumOver } from '../numbers';
import { settle } from '../settle';
import type { ShopMethod } from '../shop-methods';
import { bestHalves } from './halves';
import { fromRotation, type Rotation } from './rotation';
import { isLongestFree, valueOf, type OpenShop } from './shop';

const WHY =
  'On the machine that the longest job visits second, all other work comes before or after it, and no split of that work is more even.';

function offer(shop: OpenShop, context: Context, groups: Rotation['groups'], length: number): void {
  settle(context, fromRotation(shop, { groups, stations: shop.stations }), valueOf(shop, length), WHY);
}

/** Routed jobs add their time wherever they run, so only the free jobs can fill the waits for the longest. */
function* aroundRoutedJob(shop: OpenShop, context: Context): Work {
  const { free, routed } = shop;
  const { time } = shop.stations[0];
  const { isLight, length } = yield* bestHalves(
    free.map((job) => time[job]),
    time[routed[0]],
  );
  const half = (side: number): number[] => free.filter((_, item) => isLight[item] === side);
  offer(shop, context, [routed, half(0), half(1)], sumOver(routed, time) + length);
}

/** The bound lets routed jobs split as they like. The plan keeps them in one half, as one item. */
function* aroundFreeJob(shop: OpenShop, context: Context): Work {
  const [longest, ...rest] = shop.free;
  const { time } = shop.stations[0];
  const sizes = rest.map((job) => time[job]);
  const { isLight, length } = yield* bestHalves([...sizes, sumOver(shop.routed, time)], time[longest]);
  const half = (side: number): number[] => rest.filter((_, item) => isLight[item] === side);
  const routedSide = isLight[rest.length];
  const groups: Rotation['groups'] = [[...shop.routed, ...half(routedSide)], half(1 - routedSide), [longest]];
  if (shop.routed.length < 2) return offer(shop, context, groups, time[longest] + length);
  context.offer(fromRotation(shop, { groups, stations: shop.stations }));
  const apart = yield* bestHalves([...sizes, ...shop.routed.map((job) => time[job])], time[longest]);
  offer(shop, context, groups, time[longest] + apart.length);
}

/**
 * The longest job's second machine is taken for at least that job's time before it and after it, or by the work
 * placed there if that is more. A rotation of the job and the two halves of the rest is exactly that long.
 */
export const evenSplit: ShopMethod<OpenShop> = {
  id: 'open3-split',
  name: 'Most even split around the longest job',
  role: 'exact',
  fits: ({ hasEqualTimes }) => hasEqualTimes,
  *run(shop, _, context) {
    yield* (isLongestFree(shop) ? aroundFreeJob : aroundRoutedJob)(shop, context);
  },
};
