import { optionOn } from '../../timeline/problem';
import { assign } from '../assignment';
import type { Method, Work } from '../method';
import { placesOf, type Layout, type LayoutCosts } from './layout';
import { isSmallEnough, searchLayouts, type Filling } from './layout-search';
import { fitsLoadAssignment } from './load-assignment';
import { fitsLoadSorting } from './load-sorting';
import { isRankedShop, positionalGoal } from './positional-goal';
import { MAINTENANCE_PAPER } from './source';

function* fillByAssignment(costs: LayoutCosts, layout: Layout): Work<Filling | undefined> {
  const { problem } = costs;
  const { count } = problem.jobs;
  const places = placesOf(layout);
  const matrix = new Float64Array(count * count).fill(Infinity);
  places.forEach(({ cycle, place }, column) => {
    const { options } = problem.machines[cycle.machine];
    costs.costsAt(cycle, place).forEach((cost, own) => {
      matrix[problem.options.step[options[own]] * count + column] = cost;
    });
  });
  const found = yield* assign(matrix, count, count);
  if (!found) return undefined;
  const options = places.map(({ cycle }, column) => optionOn(problem, found.rowOf[column], cycle.machine));
  return { options, cost: found.cost, prices: found.prices };
}

export const maintenanceAssignment: Method = {
  id: 'maintenance-assignment',
  name: 'Assignment of jobs to maintenance cycles',
  source: MAINTENANCE_PAPER,
  role: 'exact',
  fits: (problem) =>
    isRankedShop(
      problem,
      'timeByRank',
      'cycleFactors',
      'maintenanceCount',
      'learningByPosition',
      'learnedBefore',
    ) &&
    isSmallEnough(problem) &&
    positionalGoal(problem) !== undefined,
  // Load is the same for every order of the cycles, which the methods made for it do not try.
  effort: (problem, seat) =>
    seat.index > 0 || fitsLoadAssignment(problem) || fitsLoadSorting(problem) ? 0 : 6,
  run: (problem, context) => searchLayouts(problem, context, fillByAssignment),
};
