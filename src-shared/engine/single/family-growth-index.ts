import { tieWidth } from '../../model/goal';
import { fromJobOrder } from '../../timeline/arrange';
import { usesAny } from '../../timeline/features';
import type { Method } from '../method';
import { inRising } from '../numbers';
import { soleTerm } from '../shapes';
import { groupsStayTogether, jobsOf, withSetUpFamily } from './family-groups';
import { growingGroups, growthIndex, isGrowingShop, stretchOf } from './growing-groups';
import { OWN_GROWTH_PAPER } from './sources';

export const familyGrowthIndex: Method = {
  id: 'family-growth-index',
  name: 'Jobs and families by their growth',
  source: OWN_GROWTH_PAPER,
  role: 'rule',
  // With constant times, splitting a family only adds changes.
  fits: (problem) =>
    soleTerm(problem, 'makespan', 'machineLoad') !== undefined &&
    isGrowingShop(problem) &&
    (groupsStayTogether(problem) || !usesAny(problem, 'growth', 'setupGrowth')),
  *run(problem, context) {
    const byIndex = inRising(growingGroups(problem, growthIndex), ({ whole }) => growthIndex(whole));
    const order = withSetUpFamily(byIndex, (groups) => stretchOf(groups).minutes);
    const least = problem.goal.levels[0][0].weight * (problem.now + stretchOf(order).minutes);
    const solution = fromJobOrder(problem, jobsOf(order));
    const value = context.offer(solution)?.[0];
    if (value === undefined) return;
    // Where a time has shrunk to nothing, the plan takes longer than the rule reckons.
    if (value > least + tieWidth(least)) return context.bound(least);
    context.solved(
      solution,
      usesAny(problem, 'growth', 'setupGrowth')
        ? 'The jobs and families that lose most by waiting, for their length, go first; every other order ends no sooner.'
        : 'The machine never waits, and no family is set up more than once.',
    );
    yield;
  },
};
