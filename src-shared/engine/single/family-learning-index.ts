import { fromJobOrder } from '../../timeline/arrange';
import type { Method } from '../method';
import { inRising } from '../numbers';
import { soleTerm } from '../shapes';
import { jobsOf, withSetUpFamily } from './family-groups';
import { isLearningGroupShop, learningGroups, runExponents, unscaled } from './learning-groups';
import { FAMILY_LEARNING_PAPER } from './sources';

export const familyLearningIndex: Method = {
  id: 'family-learning-index',
  name: 'Jobs and families by length, with learning',
  source: FAMILY_LEARNING_PAPER,
  role: 'rule',
  fits: (problem) =>
    soleTerm(problem, 'makespan', 'machineLoad') !== undefined && isLearningGroupShop(problem),
  *run(problem, context) {
    const { byRun } = runExponents(problem);
    const byLength = inRising(
      learningGroups(problem),
      ({ change, work }) => (byRun > 0 ? -1 : 1) * (change + work),
    );
    const order = withSetUpFamily(byLength, (groups) =>
      groups.reduce((sum, group, place) => sum + unscaled(group, place).minutes * (place + 1) ** byRun, 0),
    );
    context.solved(
      fromJobOrder(problem, jobsOf(order)),
      'The longest families, and the longest jobs within each, run when the machine is at its fastest.',
    );
    yield;
  },
};
