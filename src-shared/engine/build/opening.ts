import { usesAny } from '../../timeline/features';
import type { Problem } from '../../timeline/problem';
import { breachOf } from '../../timeline/score';
import type { Solution } from '../../timeline/solution';
import { finish } from '../method';
import { Dispatcher } from './dispatcher';
import { firstSolution } from './job-lists';
import { mended } from './list-builder';
import { rulesFor } from './rules';

/** Dispatching looks through a machine's queue for each step. Beyond this many pairs it is too slow to wait for. */
const MOST_PAIRS = 1.5e8;

function dispatchesQuickly({ steps, options, machines }: Problem): boolean {
  let pairs = 0;
  for (let step = 0; step < steps.count; step++)
    pairs += machines[options.machine[steps.firstOption[step]]].options.length;
  return pairs <= MOST_PAIRS;
}

/** The plan that a solver makes before it looks at the clock. */
export function openingSolution(problem: Problem): Solution {
  if (usesAny(problem, 'sameOrder') || !dispatchesQuickly(problem)) return firstSolution(problem);
  const dispatcher = new Dispatcher(problem);
  finish(dispatcher.run(rulesFor(problem)[0]));
  const timeline = mended(dispatcher.timeline);
  return breachOf(timeline) > 0 ? firstSolution(problem) : timeline.solution();
}
