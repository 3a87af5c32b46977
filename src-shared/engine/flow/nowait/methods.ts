import type { Work } from '../../method';
import type { Random } from '../../random';
import type { ShopMethod } from '../../shop-methods';
import { deadlineOf } from '../goal';
import { bestJobOrder, completionQuest } from '../job-order';
import { paperMethods, SOURCES } from '../sources';
import { MOST_SEARCHED_JOBS, solveLine, tryLimit } from './exact';
import { lineOf, noWaitShopOf, type Line, type NoWaitShop } from './line';
import { anneal, insertionSearch, shortOrder } from './paper';
import { Rebuilder } from './rebuild';

const SPELL = { firstSteps: 300, mostStepsPerJob: 2000 };

/** Starts from Algorithm-Cmax. Where that misses the limit, a search for a short order comes between. */
function heuristic(
  id: string,
  name: string,
  improve: (line: Line, order: Int32Array, limit: number, random: Random) => Work<Int32Array>,
): ShopMethod<NoWaitShop> {
  return {
    id,
    name,
    role: 'baseline',
    fits: ({ goal }) => goal.level === 0,
    *run(shop, problem, context) {
      const line = yield* lineOf(shop);
      const quest = completionQuest(problem, context, line.unit);
      const limit = shop.goal.limit - shop.now;
      const rebuilder = new Rebuilder(line, context.random);
      let order = yield* shortOrder(shop, line, context.random);
      if (line.time(order).makespan > limit) order = rebuilder.greedy();
      if (line.time(order).makespan > limit)
        order = yield* rebuilder.shorten(order, SPELL.mostStepsPerJob * shop.jobs, limit);
      quest.offer(order);
      if (line.time(order).makespan <= limit) quest.offer(yield* improve(line, order, limit, context.random));
    },
  };
}

const ANNEALINGS = [
  { id: 'nowait-flow-isa1', name: 'Annealing by moves (ISA-1)', exchanges: false, cloud: false },
  { id: 'nowait-flow-isa2', name: 'Annealing by moves and exchanges (ISA-2)', exchanges: true, cloud: false },
  { id: 'nowait-flow-icsa1', name: 'Cloud annealing by moves (ICSA-1)', exchanges: false, cloud: true },
  {
    id: 'nowait-flow-icsa2',
    name: 'Cloud annealing by moves and exchanges (ICSA-2)',
    exchanges: true,
    cloud: true,
  },
].map(({ id, name, ...kind }) =>
  heuristic(id, name, (line, order, limit, random) => anneal(line, order, limit, kind, random)),
);

export const NO_WAIT_FLOW_METHODS = paperMethods(noWaitShopOf, SOURCES.noWait, [
  {
    // As a rule it comes before the general bounds, which could refuse the limit but not suggest another.
    id: 'nowait-flow-limit',
    name: 'A plan within the limit on the makespan, or a limit that can be met',
    role: 'rule',
    fits: ({ isOrdered, goal }) => isOrdered && goal.limit < Infinity,
    run: tryLimit,
  },
  {
    id: 'nowait-flow-branch-and-bound',
    name: 'Branch and bound over job orders without waiting',
    role: 'exact',
    fits: ({ isOrdered }) => isOrdered,
    effort: ({ jobs }, seat) => (seat.index > 0 ? 0 : jobs <= MOST_SEARCHED_JOBS / 2 ? 10 : 1),
    run: solveLine,
  },
  {
    id: 'nowait-flow-rebuild',
    name: 'Annealing by taking out and putting back strings of jobs',
    role: 'improve',
    *run(shop, problem, context) {
      const { jobs, goal, now } = shop;
      const line = yield* lineOf(shop);
      const quest = completionQuest(problem, context, line.unit);
      const rebuilder = new Rebuilder(line, context.random);
      let order = rebuilder.greedy();
      quest.offer(order);
      for (let steps = SPELL.firstSteps; ; steps = Math.min(2 * steps, SPELL.mostStepsPerJob * jobs)) {
        order = bestJobOrder(problem, context) ?? order;
        if (goal.level === 1 || line.time(order).makespan > goal.limit - now) {
          order = yield* rebuilder.shorten(order, steps, goal.level === 1 ? 0 : goal.limit - now);
          quest.offer(order);
        }
        const { makespan } = line.time(order);
        const deadline = deadlineOf(goal, now + makespan) - now;
        if (makespan <= deadline) quest.offer(yield* rebuilder.improve(order, steps, deadline));
        yield;
      }
    },
  },
  {
    id: 'nowait-flow-cmax',
    name: 'A short order, whose makespan suggests a limit (Algorithm-Cmax)',
    role: 'baseline',
    *run(shop, problem, context) {
      const line = yield* lineOf(shop);
      completionQuest(problem, context, line.unit).offer(yield* shortOrder(shop, line, context.random));
    },
  },
  heuristic('nowait-flow-ia', 'Repeated insertion (IA)', insertionSearch),
  ...ANNEALINGS,
]);
