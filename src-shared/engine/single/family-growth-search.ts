import type { Problem } from '../../timeline/problem';
import type { Method } from '../method';
import { inRising } from '../numbers';
import { jobsOf } from './family-groups';
import { fitsGrowingCompletion, growingGroups, stretchAt, type Stretch } from './growing-groups';
import { searchOrders, type Ordering } from './order-search';
import { COMMON_GROWTH_PAPER } from './sources';

/**
 * Takes the least cost of the start time and the least cost of the families' own minutes, each in its own best
 * order. The second is Smith's rule, with the growth of one family's minutes in the next ones left out.
 */
function restBound(stretches: Stretch[]): Ordering['bound'] {
  const items = stretches.map((_, item) => item);
  const byGrowth = inRising(items, (item) => stretches[item].growth / stretches[item].weight);
  const byMinutes = inRising(items, (item) => stretches[item].minutes / stretches[item].weight);
  const shrinking = stretches.reduce((factor, { growth }) => factor * Math.min(1, 1 + growth), 1);
  return ({ time, cost }, placed) => {
    let [bound, grown, added] = [cost, time, 0];
    for (const item of byGrowth) {
      if (placed[item]) continue;
      bound += stretches[item].weight * grown;
      grown *= 1 + stretches[item].growth;
    }
    for (const item of byMinutes) {
      if (placed[item]) continue;
      bound += stretches[item].completion + stretches[item].weight * added * shrinking;
      added += stretches[item].minutes;
    }
    return bound;
  };
}

function ordering(problem: Problem): Ordering {
  const groups = growingGroups(problem, ({ minutes }) => minutes);
  const [first, later] = [0, 1].map((place) => restBound(groups.map((group) => stretchAt(group, place))));
  return {
    count: groups.length,
    emptyCost: 0,
    offset: problem.now * problem.jobs.count,
    boundPricesTime: false,
    append(progress, item) {
      const { minutes, growth, completion, weight } = stretchAt(groups[item], progress.place);
      progress.cost += completion + weight * progress.time;
      progress.time += minutes + growth * progress.time;
    },
    bound: (progress, placed) => (progress.place === 0 ? first : later)(progress, placed),
    jobs: (order) => jobsOf(order.map((item) => groups[item])),
  };
}

export const familyGrowthSearch: Method = {
  id: 'family-growth-search',
  name: 'Search over family orders, with growth',
  source: COMMON_GROWTH_PAPER,
  role: 'exact',
  fits: fitsGrowingCompletion,
  *run(problem, context) {
    yield* searchOrders(
      problem,
      context,
      ordering(problem),
      'Shortest first is best within each family, and every other order of the families was ruled out.',
    );
  },
};
