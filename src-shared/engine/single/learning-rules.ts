import type { Measure } from '../../model/scenario';
import { fromJobOrder } from '../../timeline/arrange';
import { NONE, type Problem } from '../../timeline/problem';
import type { Method } from '../method';
import { neverFalls } from '../numbers';
import { favoursShortest, learningShop } from './learning-shop';
import { LEARNING_PAPER } from './sources';

const LAST_END: Measure[] = ['makespan', 'machineLoad'];
const BY_WEIGHT: Measure[] = ['weightedCompletion', 'weightedTardiness'];
const BY_DUE: Measure[] = ['maxLateness', 'totalTardiness', 'weightedTardiness'];
const SERVED: Measure[] = [...LAST_END, 'totalCompletion', 'totalWaiting', ...BY_WEIGHT, ...BY_DUE];

type Urgency = 'none' | 'weight' | 'due';

function counts({ goal }: Problem, measures: Measure[]): boolean {
  return goal.levels.flat().some(({ measure }) => measures.includes(measure));
}

function urgencyOf(problem: Problem): Urgency {
  if (counts(problem, BY_DUE)) return 'due';
  return counts(problem, BY_WEIGHT) ? 'weight' : 'none';
}

/**
 * Shortest first, where that is best on every level at once: it makes each completion time as early as it can be,
 * and where weights and due dates agree with it, the most urgent jobs get the earliest ones.
 */
function provenOrder(problem: Problem): number[] | undefined {
  const terms = problem.goal.levels.flat();
  if (terms.some(({ measure, customer }) => customer !== NONE || !SERVED.includes(measure))) return undefined;
  const shop = learningShop(problem);
  if (!shop || !favoursShortest(shop.machine)) return undefined;
  if (shop.stages > 1 && counts(problem, ['totalWaiting'])) return undefined;
  const { jobs, options } = problem;
  const setupsDiffer = options.setup.some((setup) => setup !== options.setup[0]);
  const setupsCount = setupsDiffer && terms.some(({ measure }) => !LAST_END.includes(measure));
  if (setupsCount && shop.machine.learning) return undefined;
  const keys = [(job: number): number => shop.base[job] + (setupsCount ? options.setup[job] : 0)];
  if (counts(problem, BY_WEIGHT)) keys.push((job) => -jobs.weight[job]);
  if (counts(problem, BY_DUE)) keys.push((job) => jobs.due[job]);
  const order = Array.from(shop.base.keys()).sort((a, b) =>
    keys.reduce((sign, key) => sign || key(a) - key(b) || 0, 0),
  );
  return keys.every((key) => neverFalls(order.map(key))) ? order : undefined;
}

function rule(id: string, name: string, urgency: Urgency, why: string): Method {
  return {
    id,
    name,
    source: LEARNING_PAPER,
    role: 'rule',
    fits: (problem) => urgencyOf(problem) === urgency && provenOrder(problem) !== undefined,
    *run(problem, context) {
      const order = provenOrder(problem);
      if (order) context.solved(fromJobOrder(problem, order), why);
      yield;
    },
  };
}

export const shortestFirst = rule(
  'learning-shortest-first',
  'Shortest job first',
  'none',
  'The shortest jobs go first, so the first, second and every later job is finished as early as in any order.',
);

export const weightedShortestFirst = rule(
  'learning-weighted-first',
  'Shortest and most important job first',
  'weight',
  'The shorter jobs are also the more important ones, so running them first is best on both counts.',
);

export const earliestDueFirst = rule(
  'learning-due-date-first',
  'Earliest due date first',
  'due',
  'The shorter jobs are also due sooner, so running them first is best on both counts.',
);
