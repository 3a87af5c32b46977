import type { Problem } from '../../../timeline/problem';
import { branchAndBound } from '../../branch/search';
import { withProgram } from '../../lp/linear-program';
import type { ShopMethod } from '../../shop-methods';
import { completionGoalOf, deadlineOf } from '../goal';
import { completionQuest } from '../job-order';
import { leastMakespanOrder, makespanOf } from '../johnson';
import { solvePlaces } from '../program';
import { flowShopOf } from '../shop';
import { EVERY_ORDER, paperMethods, SOURCES } from '../sources';
import { bestBlend } from './blend';
import { PAIR_BOUNDS, type PairBound } from './bounds';
import { BlendModel } from './model';
import { statePairProgram } from './program';
import { pairShopOf, toPair, type PairShop } from './shop';

const MOST_JOBS = 300;

function boundMethod({ label, mostJobs, of }: PairBound): ShopMethod<PairShop> {
  return {
    id: `flow-bound-${label.toLowerCase()}`,
    name: `Blended shortest first, with the bound ${label}`,
    role: label === 'LR2' ? 'rule' : 'baseline',
    fits: ({ jobs }) => jobs <= mostJobs,
    *run(shop, problem, context) {
      const quest = completionQuest(problem, context, shop.unit);
      quest.offer(bestBlend(shop).order);
      quest.bound(yield* of(shop));
    },
  };
}

/** Two machines and total completion, also after the makespan or within a limit on it. */
interface TimedPair {
  shop: PairShop;
  johnson: Int32Array;
  deadline: number;
}

function timedPairOf(problem: Problem): TimedPair | undefined {
  const goal = completionGoalOf(problem);
  const shop = goal && flowShopOf(problem, 'setups', 'limits');
  if (!goal || shop?.stages !== 2 || shop.jobs > MOST_JOBS) return undefined;
  const johnson = leastMakespanOrder(shop);
  const makespan = makespanOf(shop, johnson);
  const deadline = deadlineOf(goal, makespan);
  return makespan <= deadline ? { shop: toPair(shop), johnson, deadline: deadline - shop.now } : undefined;
}

export const PAIR_METHODS = [
  ...paperMethods(pairShopOf, SOURCES.setupBounds, [
    ...PAIR_BOUNDS.map(boundMethod),
    {
      id: 'flow-setups-mip',
      name: 'Positional integer program',
      role: 'baseline',
      fits: ({ jobs }) => jobs <= 150,
      *run(shop, problem, context) {
        const quest = completionQuest(problem, context, shop.unit);
        quest.offer(bestBlend(shop).order);
        yield* withProgram((program) => {
          statePairProgram(program, shop, true);
          return solvePlaces(program, shop.jobs, 1, quest, context);
        });
      },
    },
  ]),
  ...paperMethods(timedPairOf, SOURCES.setupBounds, [
    {
      id: 'flow-lr2-branch-and-bound',
      name: 'Branch and bound on the bound LR2',
      role: 'exact',
      // Without a deadline the networks are far stronger.
      effort: ({ deadline }, seat) => (seat.index === 0 && deadline < Infinity ? 6 : 0),
      *run({ shop, johnson, deadline }, problem, context) {
        const quest = completionQuest(problem, context, shop.unit);
        quest.offer(johnson);
        if (yield* branchAndBound(new BlendModel(shop, deadline), quest)) quest.conclude(EVERY_ORDER);
      },
    },
  ]),
];
