import type { Problem } from '../../timeline/problem';
import type { Method } from '../method';
import { inRising } from '../numbers';
import { jobsOf } from './family-groups';
import { fitsLearningGroupCompletion, learningGroups, runExponents, unscaled } from './learning-groups';
import { searchOrders, type Ordering } from './order-search';
import { FAMILY_LEARNING_PAPER } from './sources';

interface Run {
  size: number;
  minutes: number;
  completion: number;
}

/** Lets lengths, sums of completion times and sizes each take their own best order. */
function restBound(runs: Run[], factors: number[]): Ordering['bound'] {
  const items = runs.map((_, item) => item);
  const byMinutes = inRising(items, (item) => runs[item].minutes);
  const byCompletion = inRising(items, (item) => runs[item].completion);
  const bySize = inRising(items, (item) => -runs[item].size);
  return ({ place, time, cost }, placed) => {
    let [nextCompletion, nextSize] = [0, 0];
    for (const item of byMinutes) {
      if (placed[item]) continue;
      while (placed[byCompletion[nextCompletion]]) nextCompletion++;
      while (placed[bySize[nextSize]]) nextSize++;
      cost += runs[bySize[nextSize++]].size * time;
      cost += factors[place] * runs[byCompletion[nextCompletion++]].completion;
      time += factors[place++] * runs[item].minutes;
    }
    return cost;
  };
}

function ordering(problem: Problem): Ordering {
  const groups = learningGroups(problem);
  const { byRun } = runExponents(problem);
  const factors = groups.map((_, place) => (place + 1) ** byRun);
  const [firstRuns, laterRuns] = [0, 1].map((place) =>
    groups.map((group): Run => ({ size: group.jobs.length, ...unscaled(group, place) })),
  );
  const [first, later] = [firstRuns, laterRuns].map((runs) => restBound(runs, factors));
  return {
    count: groups.length,
    emptyCost: 0,
    offset: problem.now * problem.jobs.count,
    boundPricesTime: true,
    append(progress, item) {
      const { size, minutes, completion } = (progress.place === 0 ? firstRuns : laterRuns)[item];
      progress.cost += size * progress.time + factors[progress.place] * completion;
      progress.time += factors[progress.place] * minutes;
    },
    bound: (progress, placed) => (progress.place === 0 ? first : later)(progress, placed),
    jobs: (order) => jobsOf(order.map((item) => groups[item])),
  };
}

export const familyLearningSearch: Method = {
  id: 'family-learning-search',
  name: 'Search over family orders, with learning',
  source: FAMILY_LEARNING_PAPER,
  role: 'exact',
  fits: fitsLearningGroupCompletion,
  *run(problem, context) {
    yield* searchOrders(
      problem,
      context,
      ordering(problem),
      'Shortest first is best within each family, and every other order of the families was ruled out.',
    );
  },
};
