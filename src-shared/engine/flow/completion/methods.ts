import type { Problem } from '../../../timeline/problem';
import type { PlanQuest } from '../../branch/quest';
import { branchAndBound } from '../../branch/search';
import type { Context, Work } from '../../method';
import type { ShopMethod } from '../../shop-methods';
import { orderQuest } from '../job-order';
import { isProportional } from '../johnson';
import { oneOrderSuffices, type FlowShop } from '../shop';
import { EVERY_ORDER, paperMethods, SOURCES } from '../sources';
import { blendedBounds, rootBound } from './bounds';
import {
  framinanLeisten,
  interchange,
  neh,
  nehA,
  rajendranZiegler,
  shortestFirst,
  wooYim,
} from './heuristics';
import { liuReeves } from './liu-reeves';
import { CompletionModel } from './model';
import { hasRoomForTable, SortedOutlook, tableOutlook } from './outlooks';
import { completionShopOf, steepestGrowth } from './shop';

const MOST_JOBS = 1000;
const BEAM_BEFORE_TABLES = 7000;

function questOf(problem: Problem, context: Context): PlanQuest {
  return orderQuest(problem, context, { weight: problem.goal.levels[0][0].weight });
}

function heuristic(
  id: string,
  name: string,
  build: (shop: FlowShop) => Work<Int32Array> | Int32Array,
): ShopMethod<FlowShop> {
  return {
    id,
    name,
    role: 'baseline',
    *run(shop, problem, context) {
      const built = build(shop);
      questOf(problem, context).offer(built instanceof Int32Array ? built : yield* built);
    },
  };
}

const SHORTEST_FIRST = [
  { id: 'flow-spt1', name: 'Shortest on the first machine first', from: 0, to: 1 },
  { id: 'flow-spt2', name: 'Shortest on the second machine first', from: 1, to: 2 },
  { id: 'flow-spt12', name: 'Shortest on both machines first', from: 0, to: 2 },
].flatMap(({ id, name, from, to }) =>
  [
    heuristic(id, name, (shop) => shortestFirst(shop, from, to)),
    heuristic(`${id}-interchange`, `${name}, with pairwise interchange`, (shop) =>
      interchange(shop, shortestFirst(shop, from, to)),
    ),
  ].map((method): ShopMethod<FlowShop> => ({
    ...method,
    source: SOURCES.twoMachineGrowth,
    fits: ({ stages }) => stages === 2,
  })),
);

/** Two machines with constant or proportional times have stronger methods of their own. */
function hasStrongerMethod(shop: FlowShop): boolean {
  const { stages, now, learned, earliest, lag } = shop;
  if (stages > 2 || learned.some((factor) => factor !== 1) || earliest.some((moment) => moment > now))
    return false;
  return isProportional(shop) || (steepestGrowth(shop) === 0 && lag.every((minutes) => minutes === 0));
}

/** Where a proof is out of reach, its beams still find good plans, above all where the first jobs weigh most. */
function exactEffort(shop: FlowShop): number {
  if (hasStrongerMethod(shop)) return 0;
  const grows = steepestGrowth(shop) > 0;
  if (shop.jobs <= (shop.stages === 2 ? 45 : shop.stages <= 6 ? 26 : 20)) return 12;
  return grows ? 1 : shop.jobs <= 100 ? 0.1 : 0;
}

/** The tables take a moment to fill, so bounds by sorting get the first try. */
function* searchOrders(shop: FlowShop, quest: PlanQuest): Work<boolean> {
  const widestBeam = hasRoomForTable(shop) ? BEAM_BEFORE_TABLES : Infinity;
  if (yield* branchAndBound(new CompletionModel(shop, new SortedOutlook(shop)), quest, { widestBeam }))
    return true;
  return yield* branchAndBound(new CompletionModel(shop, yield* tableOutlook(shop)), quest);
}

export const COMPLETION_METHODS = paperMethods(completionShopOf, SOURCES.changingTimes, [
  {
    id: 'flow-machine-bounds',
    name: 'Shortest first, with a bound from each machine',
    role: 'rule',
    fits: (shop, problem) => oneOrderSuffices(problem, shop),
    *run(shop, problem, context) {
      const quest = questOf(problem, context);
      for (const to of new Set([1, shop.stages])) {
        quest.offer(shortestFirst(shop, 0, to));
        yield;
      }
      quest.bound(rootBound(shop, blendedBounds(shop)));
    },
  },
  {
    id: 'flow-branch-and-bound',
    name: 'Branch and bound over job orders',
    role: 'exact',
    fits: (shop, problem) => shop.jobs <= MOST_JOBS && oneOrderSuffices(problem, shop),
    effort: (shop, seat) => (seat.index === 0 ? exactEffort(shop) : 0),
    *run(shop, problem, context) {
      const quest = questOf(problem, context);
      quest.offer(yield* liuReeves(shop));
      if (yield* searchOrders(shop, quest)) quest.conclude(EVERY_ORDER);
    },
  },
  ...SHORTEST_FIRST,
  heuristic('flow-neh', 'Insertion, after Nawaz, Enscore and Ham', neh),
  heuristic('flow-neh-a', 'Insertion, the most unusual job first', nehA),
  heuristic('flow-rz', 'Reinsertion, after Rajendran and Ziegler', rajendranZiegler),
  heuristic('flow-wy', 'Cheapest insertion, after Woo and Yim', wooYim),
  heuristic('flow-lr', 'Least idle time, after Liu and Reeves', liuReeves),
  heuristic('flow-fl', 'Insertion with interchange, after Framinan and Leisten', framinanLeisten),
]);
