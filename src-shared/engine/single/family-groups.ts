import { usesAny } from '../../timeline/features';
import { NONE, type Problem } from '../../timeline/problem';
import { soleMachine } from '../shapes';

/** The jobs of one family, on a shop's only machine. */
export interface FamilyGroup {
  /** NONE for jobs that need no family change. */
  family: number;
  jobs: number[];
  /** The minutes of changing to it, before growth and learning. */
  change: number;
  /** The machine is set up for it at `now`, so it needs no change if it goes first. */
  isSetUp: boolean;
}

function familiesMatter(problem: Problem): boolean {
  return (
    usesAny(problem, 'familySetups', 'keepFamiliesTogether') ||
    (usesAny(problem, 'setupGrowth', 'learningByRun', 'learningWithinRun') &&
      problem.steps.family.some((family) => family !== NONE))
  );
}

/** Whether every valid plan runs the groups one after another. A job without a family could slip in anywhere. */
export function groupsStayTogether(problem: Problem): boolean {
  if (!familiesMatter(problem)) return true;
  const { family } = problem.steps;
  if (family.includes(NONE)) return false;
  return usesAny(problem, 'keepFamiliesTogether') || family.every((own) => own === family[0]);
}

/** The jobs by family, each group in the given order. Where families make no difference, all are one group. */
export function familyGroups(problem: Problem, order: Iterable<number>): FamilyGroup[] {
  const { changeovers, initial } = problem.machines[soleMachine(problem)];
  const matter = familiesMatter(problem);
  const groups = new Map<number, FamilyGroup>();
  for (const job of order) {
    const family = matter ? problem.steps.family[job] : NONE;
    const group = groups.get(family) ?? {
      family,
      jobs: [],
      change: family === NONE ? 0 : changeovers.time(NONE, family),
      isSetUp: family !== NONE && family === initial.family,
    };
    group.jobs.push(job);
    groups.set(family, group);
  }
  return [...groups.values()];
}

/**
 * The better of a rule's order and the same with the family that is set up in front. A rule takes every change as
 * paid, so one of the two is best.
 */
export function withSetUpFamily<Group extends FamilyGroup>(
  order: Group[],
  cost: (order: Group[]) => number,
): Group[] {
  const moved = [...order.filter(({ isSetUp }) => isSetUp), ...order.filter(({ isSetUp }) => !isSetUp)];
  return cost(moved) < cost(order) ? moved : order;
}

export function jobsOf(order: readonly FamilyGroup[]): number[] {
  return order.flatMap(({ jobs }) => jobs);
}
