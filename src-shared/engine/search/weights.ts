import { BROKEN_RULE } from '../../timeline/board';
import type { CompiledTerm, Problem } from '../../timeline/problem';
import { typicalMinutes } from '../build/job-lists';
import { sumOf } from '../numbers';
import type { Random } from '../random';
import type { Weights } from './energy';

/** A level ahead of the one being annealed must not give way, and one behind it only breaks ties. */
const AHEAD = 1e6;
const BEHIND = 1e-7;
/** What a minute of any job's completion weighs beside a minute late. It makes the walk prefer slack. */
const GUIDE = 0.04;

/** About what a minute's delay of one job costs in a term. */
function costOfDelay({ jobs }: Problem, { measure, weight }: CompiledTerm, jobMinutes: number): number {
  if (measure === 'makespan' || measure === 'maxLateness') return weight / jobs.count;
  if (measure === 'lateJobs') return weight / jobMinutes;
  if (measure === 'weightedTardiness') return (weight * sumOf(jobs.weight)) / jobs.count;
  return measure === 'totalTardiness' ? weight : 0;
}

/**
 * The weights for a spell on one level of the goal, or, without a level, on the broken rules alone.
 * With `bendsRules` the walk may pass through invalid plans, which joins islands of valid ones.
 */
export function weightsFor(
  problem: Problem,
  focus: number | undefined,
  random: Random,
  bendsRules = false,
): Weights {
  const { levels } = problem.goal;
  if (focus === undefined) return { levels: levels.map(() => 0), breach: 1, completion: 0 };
  const jobMinutes = 1 + sumOf(typicalMinutes(problem)) / problem.jobs.count;
  const delay = levels[focus].reduce((sum, term) => sum + costOfDelay(problem, term, jobMinutes), 0);
  // In a small shop the guide would only pull away from the optimum.
  const guided = problem.steps.count > 30 ? delay : 0;
  return {
    levels: levels.map((_, level) => (level < focus ? AHEAD : level > focus ? BEHIND : 1)),
    breach: bendsRules ? (jobMinutes / BROKEN_RULE) * 100 ** random.next() : AHEAD,
    completion: GUIDE * guided,
  };
}
