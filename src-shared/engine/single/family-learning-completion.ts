import { fromJobOrder } from '../../timeline/arrange';
import type { Method } from '../method';
import { inRising, neverFalls } from '../numbers';
import { jobsOf } from './family-groups';
import { fitsLearningGroupCompletion, learningGroups, unscaled } from './learning-groups';
import { FAMILY_LEARNING_PAPER } from './sources';

export const familyLearningCompletion: Method = {
  id: 'family-learning-completion',
  name: 'Shortest families first, with learning',
  source: FAMILY_LEARNING_PAPER,
  role: 'rule',
  fits: fitsLearningGroupCompletion,
  *run(problem, context) {
    const byCompletion = inRising(learningGroups(problem), (group) => unscaled(group, 1).completion);
    const order = inRising(byCompletion, ({ change, work, jobs }) => (change + work) / jobs.length);
    const areAgreeable =
      order.every(({ jobs }) => jobs.length === order[0].jobs.length) &&
      neverFalls(order.map((group) => unscaled(group, 1).completion));
    const savesChange = order.slice(1).some(({ isSetUp }) => isSetUp);
    const solution = fromJobOrder(problem, jobsOf(order));
    if (!areAgreeable || savesChange) return void context.offer(solution);
    context.solved(
      solution,
      'The families are of one size, and the shortest families and jobs go first, which keeps the others waiting least.',
    );
    yield;
  },
};
