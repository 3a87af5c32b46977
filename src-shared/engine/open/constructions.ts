import { blankSolution } from '../../timeline/arrange';
import { isSame } from '../grain';
import { sumOver } from '../numbers';
import { settle } from '../settle';
import type { ShopMethod } from '../shop-methods';
import { bestWayRound, fromRotation, type Rotation } from './rotation';
import { NEVER_IDLE, simpleBound, SOURCE, type OpenShop } from './shop';

type Groups = Rotation['groups'];

/** The longest free job with the routed ones; the free jobs after it up to `cut`; and the rest. */
function cutAt({ free, routed }: OpenShop, cut: number): Groups {
  return [[free[0], ...routed], free.slice(1, cut), free.slice(cut)];
}

/** The first cut at which the free jobs from rank `from` on take `minutes` together. */
function cutAfter({ free, stations }: OpenShop, from: number, minutes: number): number {
  let cut = from;
  for (let sum = 0; sum < minutes && cut < free.length; cut++) sum += stations[0].time[free[cut]];
  return cut;
}

/** The machines differ only in speed. */
function hasSpeeds({ stations }: OpenShop): boolean {
  const [slowest] = stations;
  return stations.every(({ time, load }) =>
    time.every((minutes, job) => isSame(minutes * slowest.load, slowest.time[job] * load)),
  );
}

/** The groups of whichever theorem applies, by which a plan meets the simple bound. */
function provenGroups(shop: OpenShop): Groups | undefined {
  const { free, routed, stations, hasEqualTimes } = shop;
  const { time } = stations[0];
  const [longest, second = 0, third = 0] = free.slice(0, 3).map((job) => time[job]);
  const total = sumOver(free, time);
  const isOpen = routed.length === 0;
  if (isOpen ? !hasSpeeds(shop) : !hasEqualTimes || time[routed[0]] > longest) return undefined;
  if (total >= 3 * longest + third) return cutAt(shop, cutAfter(shop, 1, longest));
  if (!isOpen) return second === longest && total >= 3 * longest ? cutAt(shop, 2) : undefined;
  const hasLongSecond = second >= stations[1].time[free[0]];
  const fitsBesideLongest = Math.max(second, total - longest - second) <= stations[2].time[free[0]];
  return hasLongSecond || fitsBesideLongest ? cutAt(shop, 2) : undefined;
}

/** Groups that end at most half the longest job after the optimum, and so within 7/6 of it. */
function approximateGroups(shop: OpenShop): Groups {
  const [longest, second] = shop.free.slice(0, 2).map((job) => shop.stations[0].time[job]);
  if (second >= longest / 2) return cutAt(shop, 2);
  return cutAt(shop, second <= longest / 4 ? cutAfter(shop, 1, longest) : cutAfter(shop, 2, longest / 4));
}

function rotating(groupsOf: (shop: OpenShop) => Groups | undefined): ShopMethod<OpenShop>['run'] {
  return function* (shop, _, context) {
    const groups = groupsOf(shop);
    if (groups)
      settle(context, fromRotation(shop, bestWayRound(shop, groups)), simpleBound(shop), NEVER_IDLE);
    yield;
  };
}

export const construction: ShopMethod<OpenShop> = {
  id: 'open3-construction',
  name: 'Exact construction for three machines',
  source: SOURCE,
  role: 'rule',
  fits: (shop) => provenGroups(shop) !== undefined,
  run: rotating(provenGroups),
};

export const openApproximation: ShopMethod<OpenShop> = {
  id: 'open3-approximation',
  name: 'Open shop within 7/6 of the best',
  source: SOURCE,
  role: 'baseline',
  fits: (shop) => shop.hasEqualTimes && shop.routed.length === 0,
  run: rotating((shop) => provenGroups(shop) ?? approximateGroups(shop)),
};

export const mixedApproximation: ShopMethod<OpenShop> = {
  id: 'open3-as-flow',
  name: 'Mixed shop run as a flow shop, within 5/3 of the best',
  source: SOURCE,
  role: 'baseline',
  fits: ({ hasEqualTimes }) => hasEqualTimes,
  *run(shop, problem, context) {
    const solution = blankSolution(problem);
    solution.order.set(
      [...shop.routed, ...shop.free].flatMap((job) => shop.stations.map(({ step }) => step[job])),
    );
    settle(context, solution, simpleBound(shop), NEVER_IDLE);
    yield;
  },
};
