import { usesAny } from '../../../timeline/features';
import type { Problem } from '../../../timeline/problem';
import type { Context, Method, Work } from '../../method';
import { BestOrder } from '../best-order';
import { BlockSearch, MOST_JOBS_AFRESH } from './block-search';
import { Dynasearch } from './dynasearch';
import { costOf, isTardinessShop, offerByUrgency, tardinessShopOf } from './shop';

function* improveBy(
  Search: typeof Dynasearch | typeof BlockSearch,
  problem: Problem,
  context: Context,
): Work {
  const shop = tardinessShopOf(problem);
  const best = new BestOrder(problem, context, (order) => costOf(shop, order));
  yield* offerByUrgency(shop, best);
  yield* new Search(shop, best).improve(context.random);
}

/** With more jobs, the general search can be ahead of dynasearch. */
const MOST_JOBS_ALONE = 300;

/** Beyond so many jobs, every other solver is left to the general search. */
function sharedBeyond(most: number): Method['effort'] {
  return ({ jobs }, seat) => (jobs.count > most && seat.index % 2 === 1 ? 0 : 1);
}

export const tardinessDynasearch: Method = {
  id: 'tardiness-dynasearch',
  name: 'Iterated dynasearch on one machine',
  role: 'improve',
  fits: (problem) => !usesAny(problem, 'familySetups') && isTardinessShop(problem),
  effort: sharedBeyond(MOST_JOBS_ALONE),
  run: (problem, context) => improveBy(Dynasearch, problem, context),
};

export const tardinessBlocks: Method = {
  id: 'tardiness-blocks',
  name: 'Iterated block moves on one machine',
  role: 'improve',
  fits: (problem) => usesAny(problem, 'familySetups') && isTardinessShop(problem),
  // On long runs of a family the general search does as well, and it keeps every other solver.
  effort: sharedBeyond(MOST_JOBS_AFRESH),
  run: (problem, context) => improveBy(BlockSearch, problem, context),
};
