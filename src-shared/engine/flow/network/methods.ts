import type { Problem } from '../../../timeline/problem';
import { branchAndBound } from '../../branch/search';
import type { Seat } from '../../messages';
import type { Context, Work } from '../../method';
import { bestJobOrder, completionQuest } from '../job-order';
import { bestBlend } from '../pair/blend';
import { BlendModel } from '../pair/model';
import { pairShopOf, type PairShop } from '../pair/shop';
import { EVERY_ORDER, paperMethods, SOURCES } from '../sources';
import { iteratedDynasearch } from './dynasearch';
import { gridOf } from './grid';
import { NetworkSolver, SCOUTING_BEAM } from './solve';

const MOST_JOBS = 300;
/** Beyond this a second solver does better to improve the plan than to help with the proof. */
const MOST_PROVABLE_JOBS = 140;
const ROUNDS_BETWEEN_LOOKS = 200;

/** Gives the first network its first upper bound and its prices, and goes on with `search`. */
function* runNetwork(
  shop: PairShop,
  problem: Problem,
  context: Context,
  search: (solver: NetworkSolver, isExact: boolean) => Work<boolean>,
): Work {
  const quest = completionQuest(problem, context, shop.unit);
  const { order } = bestBlend(shop);
  quest.offer(order);
  yield* iteratedDynasearch(shop, order, Math.min(shop.jobs, 60), context.random, (better) =>
    quest.offer(better),
  );
  if (!context.best()) return;
  const grid = gridOf(shop);
  if (grid) {
    const solver = new NetworkSolver(shop, grid, quest);
    yield* solver.priceFirst();
    if (yield* search(solver, grid.isExact)) quest.conclude(EVERY_ORDER);
  } else if (yield* branchAndBound(new BlendModel(shop), quest)) quest.conclude(EVERY_ORDER);
}

/** With a second solver, that one tries the tentative upper bounds, while the first starts on the proof. */
function* searchInTurn(solver: NetworkSolver, isExact: boolean, seat: Seat): Work<boolean> {
  if (yield* solver.searchFirst(SCOUTING_BEAM)) return true;
  if (seat.index > 0)
    return isExact && (yield* solver.searchTentatively({ shares: [0.4, 0.6], filterByJob: false }));
  if (isExact) {
    if (seat.count === 1 && (yield* solver.searchTentatively({ shares: [0.4], filterByJob: false })))
      return true;
    if (yield* solver.searchSecond(false)) return true;
  }
  return yield* solver.searchFirst();
}

export const NETWORK_METHODS = paperMethods(pairShopOf, SOURCES.network, [
  {
    id: 'flow-network',
    name: 'Branch and bound on Lagrangian networks',
    role: 'exact',
    fits: ({ jobs }) => jobs <= MOST_JOBS,
    effort: ({ jobs }, { index }) => (index === 0 ? 30 : index === 1 && jobs <= MOST_PROVABLE_JOBS ? 3 : 0),
    run: (shop, problem, context) =>
      runNetwork(shop, problem, context, (solver, isExact) => searchInTurn(solver, isExact, context.seat)),
  },
  {
    id: 'flow-network-bb1',
    name: 'Branch and bound on the first network (BB1)',
    role: 'baseline',
    fits: (shop) => shop.jobs <= MOST_JOBS && gridOf(shop) !== undefined,
    run: (shop, problem, context) => runNetwork(shop, problem, context, (solver) => solver.searchFirst()),
  },
  {
    id: 'flow-network-bb2',
    name: 'Branch and bound on the second network (BB2)',
    role: 'baseline',
    fits: (shop) => shop.jobs <= MOST_JOBS && gridOf(shop)?.isExact === true,
    run: (shop, problem, context) =>
      runNetwork(shop, problem, context, function* (solver) {
        const stage = { shares: [0.4, 0.6, 0.8], filterByJob: true };
        return (yield* solver.searchTentatively(stage)) || (yield* solver.searchSecond(stage.filterByJob));
      }),
  },
  {
    id: 'flow-dynasearch',
    name: 'Iterated dynasearch',
    role: 'improve',
    *run(shop, problem, context) {
      const quest = completionQuest(problem, context, shop.unit);
      const { order } = bestBlend(shop);
      quest.offer(order);
      for (;;) {
        const start = bestJobOrder(problem, context) ?? order;
        yield* iteratedDynasearch(shop, start, ROUNDS_BETWEEN_LOOKS, context.random, (better) =>
          quest.offer(better),
        );
        yield;
      }
    },
  },
]);
