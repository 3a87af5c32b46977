import { FirstPlans } from '../build/first-plans';
import type { Method } from '../method';
import { hasQueues } from '../queues';
import { outlookFor, throughQueues } from './by-outlook';
import { Energy } from './energy';
import { annealInSpells } from './spells';
import { weightsFor } from './weights';

/** The share of the budget for tuning the dispatch rule grows with the shop: local moves reach less of a large one. */
const LEAST_TUNING = 0.02;
const TUNING_PER_STEP = 5e-5;
const MOST_TUNING = 0.4;
/** Moves in the queues reach further, so they leave tuning this much of that. */
const TUNING_BEFORE_QUEUES = 0.5;
/** Without them, which jobs go first stays much as the rule has it, so it gets this share from so many steps on. */
const TUNING_WITHOUT_QUEUES = 0.22;
const WITHOUT_QUEUES_FROM = 300;

export const dispatch: Method = {
  id: 'dispatch',
  name: 'Dispatch rules',
  role: 'baseline',
  fits: () => true,
  run: (problem, context) => new FirstPlans(problem, context).classic(() => true),
};

export const search: Method = {
  id: 'search',
  name: 'General search',
  role: 'improve',
  fits: () => true,
  *run(problem, context) {
    const first = new FirstPlans(problem, context);
    const began = context.spent();
    const share = LEAST_TUNING + Math.min(MOST_TUNING, TUNING_PER_STEP * problem.steps.count);
    if (!context.best()) yield* first.classic(() => false);
    const energy = new Energy(problem, weightsFor(problem, 0, context.random));
    const outlook = yield* outlookFor(problem, context, energy, began + share);
    if (outlook) yield* first.priced(outlook);
    const hasQueueStage = outlook !== undefined && hasQueues(problem);
    const least = outlook && problem.steps.count >= WITHOUT_QUEUES_FROM ? TUNING_WITHOUT_QUEUES : 0;
    const tuning = hasQueueStage ? TUNING_BEFORE_QUEUES * share : Math.max(least, share);
    const priced = context.spent();
    yield* first.classic(() => context.spent() < priced + tuning / 4);
    yield* first.tune(problem.steps.count, () => context.spent() < priced + tuning);
    if (!first.best) return;
    const dispatched = first.best.score[1];
    const settling = hasQueueStage
      ? yield* throughQueues(problem, context, { energy, outlook, dispatched })
      : undefined;
    yield* annealInSpells(problem, context, first.best.solution, settling);
  },
};
