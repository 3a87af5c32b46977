import { usesAny, usesOnly } from '../../timeline/features';
import type { Problem } from '../../timeline/problem';
import { FirstPlans } from '../build/first-plans';
import { bestValue } from '../cutoff';
import type { Context, Method, Work } from '../method';
import { soleTerm } from '../shapes';
import { Graph } from './graph';
import { Population, randomSolution } from './population';
import { TabuSearch, type Elite } from './tabu-search';

/** Moves without a gain after which one search ends. */
const PATIENCE = 10_000;
/** The share of the budget that goes into the first members, and how many they may be. */
const FOUNDING = 0.12;
const MOST_MEMBERS = 24;
/** From this share of the budget on, the best plan of any solver joins the population. */
const SHARING_FROM = 0.6;

function* relink(problem: Problem, context: Context): Work {
  const { random } = context;
  const weight = soleTerm(problem, 'makespan')?.weight ?? 1;
  const tabu = new TabuSearch(new Graph(problem), random);
  const population = new Population();
  const offer = ({ solution, makespan }: Elite): void => {
    if (weight * makespan < bestValue(context) - 1e-7) context.offer(solution);
  };
  const first = new FirstPlans(problem, context);
  yield* first.classic(() => context.spent() < 0.01);
  const patience = Math.min(PATIENCE, 25 * problem.steps.count);
  let size = MOST_MEMBERS;
  for (let joined: unknown, own = Infinity; ;) {
    const { length } = population.members;
    const spent = context.spent();
    if (length >= 2 && spent > FOUNDING) size = Math.min(size, length);
    const leader = context.best();
    const joins =
      leader &&
      leader !== joined &&
      (length === 0 || (spent > SHARING_FROM && leader.objective[0] < weight * own - 1e-7));
    if (joins) joined = leader;
    const start = joins
      ? leader.solution
      : length < size
        ? randomSolution(problem, random)
        : population.between(problem, random);
    const elite = yield* tabu.improve(start, patience, context.knownBound(0) / weight, offer);
    own = Math.min(own, elite.makespan);
    population.add(elite, size, Math.max(0, 1 - spent / 0.9));
    yield;
  }
}

export const criticalBlocks: Method = {
  id: 'critical-blocks',
  name: 'Tabu search on critical blocks, with path relinking',
  role: 'improve',
  fits: (problem) =>
    soleTerm(problem, 'makespan') !== undefined &&
    usesAny(problem, 'routes') &&
    usesOnly(problem, 'routes', 'machineChoice', 'anyOrder', 'lateStart', 'releases', 'noHolding') &&
    // Heads and tails rule circles out only where every step takes time.
    problem.options.base.every((minutes) => minutes > 1e-4),
  run: relink,
};
