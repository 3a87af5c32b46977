import { fromJobOrder } from '../../../timeline/arrange';
import { branchAndBound } from '../../branch/search';
import { withProgram } from '../../lp/linear-program';
import { solvePlaces } from '../program';
import { EVERY_ORDER, paperMethods, SOURCES } from '../sources';
import { fullInterchange, twoPhase } from './heuristics';
import { BackwardModel } from './model';
import { stateRateProgram } from './program';
import { rateQuest, rateShopOf } from './shop';
import { sortedOrder } from './special-cases';

const MOST_JOBS = 400;
/** Beyond this the program's numbers span more than its solver can tell apart. */
const LARGEST_PROGRAM_MAKESPAN = 1e6;

export const RANKED_METHODS = paperMethods(rateShopOf, SOURCES.rankedGoals, [
  {
    id: 'flow-rates-sorting',
    name: 'Sorting by the rates',
    role: 'rule',
    fits: (shop) => shop.goal.level === 1 && sortedOrder(shop) !== undefined,
    *run(shop, problem, context) {
      yield;
      const order = sortedOrder(shop);
      if (order)
        context.solved(
          fromJobOrder(problem, order),
          'With rates like these, sorting the jobs gives the best plan.',
        );
    },
  },
  {
    id: 'flow-rates-two-phase',
    name: "Johnson's order, improved in two phases",
    role: 'baseline',
    *run(shop, problem, context) {
      rateQuest(shop, problem, context).offer(yield* twoPhase(shop));
    },
  },
  {
    id: 'flow-rates-interchange',
    name: "Johnson's order, with full pairwise interchange",
    role: 'baseline',
    *run(shop, problem, context) {
      rateQuest(shop, problem, context).offer(yield* fullInterchange(shop));
    },
  },
  {
    id: 'flow-rates-branch-and-bound',
    name: 'Branch and bound from the last job',
    role: 'exact',
    fits: ({ jobs }) => jobs <= MOST_JOBS,
    *run(shop, problem, context) {
      const quest = rateQuest(shop, problem, context);
      quest.offer(yield* twoPhase(shop));
      const isProven = yield* branchAndBound(new BackwardModel(shop), {
        cutoff: () => quest.cutoff(),
        found: (order, value) => quest.found(order.reverse(), value),
        bound: (value) => quest.bound(value),
      });
      if (isProven) quest.conclude(EVERY_ORDER);
    },
  },
  {
    id: 'flow-rates-mip',
    name: 'Positional integer program',
    role: 'baseline',
    fits: ({ jobs, leastMakespan }) => jobs <= 60 && leastMakespan < LARGEST_PROGRAM_MAKESPAN,
    *run(shop, problem, context) {
      const quest = rateQuest(shop, problem, context);
      yield* withProgram((program) => {
        stateRateProgram(program, shop);
        return solvePlaces(program, shop.jobs, shop.leastMakespan, quest, context);
      });
    },
  },
]);
