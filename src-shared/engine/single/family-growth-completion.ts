import { fromJobOrder } from '../../timeline/arrange';
import type { Method } from '../method';
import { inRising } from '../numbers';
import { jobsOf } from './family-groups';
import { fitsGrowingCompletion, growingGroups } from './growing-groups';
import { COMMON_GROWTH_PAPER } from './sources';

export const familyGrowthCompletion: Method = {
  id: 'family-growth-completion',
  name: 'Shortest families first',
  source: COMMON_GROWTH_PAPER,
  role: 'rule',
  fits: fitsGrowingCompletion,
  *run(problem, context) {
    const groups = growingGroups(problem, ({ minutes }) => minutes);
    const { growth, weight } = groups[0].whole;
    const areAlike = groups.every(({ whole }) => whole.growth === growth && whole.weight === weight);
    const areConstant = groups.every(({ whole }) => whole.growth === 0);
    const savesChange = groups.length > 1 && groups.some(({ isSetUp }) => isSetUp);
    const perJob = fromJobOrder(
      problem,
      jobsOf(inRising(groups, ({ whole }) => whole.minutes / whole.weight)),
    );
    if ((areAlike || areConstant) && !savesChange) {
      const families =
        groups.length > 1 ? ' in each family, and the families that take least time for each job' : '';
      return context.solved(
        perJob,
        `The shortest jobs${families} go first, which keeps the others waiting least.`,
      );
    }
    context.offer(fromJobOrder(problem, jobsOf(inRising(groups, ({ whole }) => whole.minutes))));
    context.offer(perJob);
    yield;
  },
};
