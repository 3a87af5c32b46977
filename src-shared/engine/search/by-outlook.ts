/** The stages of the general search that go by prices on machine time. */
import type { Measure } from '../../model/scenario';
import type { Problem } from '../../timeline/problem';
import { Timeline } from '../../timeline/timeline';
import { Outlook } from '../build/outlook';
import type { Context, Work } from '../method';
import { annealQueues } from '../queues';
import type { Energy } from './energy';
import { firstLevelUntil, meetsBound, type Settling } from './spells';

/** With fewer steps, exact moves do as well. With more, an outlook takes too long and too much memory. */
const LEAST_STEPS = 80;
const MOST_STEPS = 60_000;
const BY_JOB: readonly Measure[] = [
  'weightedTardiness',
  'totalTardiness',
  'weightedCompletion',
  'totalCompletion',
  'lateJobs',
];
const BY_MACHINE: readonly Measure[] = ['setupTime', 'maintenances'];
/** Exact moves get this share of the time to settle the queues' plan. Past so many steps they reach too little of it. */
const SETTLING = 0.2;
const SETTLING_UP_TO = 1000;
/** A plan this far below the rules' has been searched before. Every other solver builds on it, with little heat. */
const SEARCHED_BELOW = 0.8;
const REHEAT = 0.05;
/** With more steps the priced rule's plan is good on the whole, and heat undoes more than even minutes make good. */
const FULL_HEAT_UP_TO = 1000;

/** Whether the goal's first level adds up what each job's completion costs, in a shop of the right size. */
function gainsFromOutlook({ goal, steps }: Problem): boolean {
  const measures = goal.levels[0].map(({ measure }) => measure);
  return (
    steps.count >= LEAST_STEPS &&
    steps.count <= MOST_STEPS &&
    measures.some((measure) => BY_JOB.includes(measure)) &&
    measures.every((measure) => BY_JOB.includes(measure) || BY_MACHINE.includes(measure))
  );
}

/** The outlook for the best plan so far, where one can help. Its prices settle until that share of the budget. */
export function* outlookFor(
  problem: Problem,
  context: Context,
  energy: Energy,
  until: number,
): Work<Outlook | undefined> {
  const best = context.best();
  if (!best || !gainsFromOutlook(problem) || meetsBound(context, best, 0)) return undefined;
  const plan = new Timeline(problem);
  plan.run(best.solution);
  return yield* Outlook.of(
    (job, end) => energy.guidedOfJob(job, end),
    plan,
    () => context.spent() < until,
  );
}

/**
 * Gives the queues most of the first level's time. `dispatched` is what the dispatch rules reached on that level.
 * Returns the plan that exact moves should settle.
 */
export function* throughQueues(
  problem: Problem,
  context: Context,
  { energy, outlook, dispatched }: { energy: Energy; outlook: Outlook; dispatched: number },
): Work<Settling | undefined> {
  const from = context.best();
  if (!from) return undefined;
  const began = context.spent();
  const end = firstLevelUntil(problem);
  const settling = SETTLING * Math.min(1, SETTLING_UP_TO / problem.steps.count);
  const isSearched = from.objective[0] < SEARCHED_BELOW * dispatched;
  const found = yield* annealQueues(problem, context, {
    from: from.solution,
    energy,
    outlook,
    warmth: Math.min(
      isSearched && context.seat.index % 2 === 0 ? REHEAT : 1,
      (FULL_HEAT_UP_TO / problem.steps.count) ** 1.5,
    ),
    until: end - settling * (end - began),
    enough: () => meetsBound(context, context.best() ?? from, 0),
  });
  const { solution } = found && found.objective[0] < from.objective[0] ? found : (context.best() ?? from);
  const spent = context.spent();
  return { from: solution, until: Math.min(end, began + (spent - began) / (1 - settling)) };
}
