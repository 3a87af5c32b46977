import { fromJobOrder } from '../../timeline/arrange';
import { NONE, type Problem } from '../../timeline/problem';
import type { Solution } from '../../timeline/solution';
import { sortedBy } from '../shapes';
import { ListBuilder } from './list-builder';

/** By step: its base time and own setup, averaged over its machines. */
export function typicalMinutes({ steps, options }: Problem): Float64Array {
  const minutes = new Float64Array(steps.count);
  for (let option = 0; option < options.count; option++) {
    const step = options.step[option];
    const time = (options.timeByRank[option]?.[0] ?? options.base[option]) + options.setup[option];
    minutes[step] += time / (steps.firstOption[step + 1] - steps.firstOption[step]);
  }
  return minutes;
}

/** Brings each family's jobs together, where its first job stands. */
function byFamily({ jobs, steps }: Problem, order: Int32Array): Int32Array {
  const familyOf = (job: number): number => steps.family[jobs.firstStep[job]];
  const firstAt = new Map<number, number>();
  order.forEach((job, place) => firstAt.has(familyOf(job)) || firstAt.set(familyOf(job), place));
  const places = sortedBy(order.length, (place) =>
    familyOf(order[place]) === NONE ? place : (firstAt.get(familyOf(order[place])) ?? 0),
  );
  return places.map((place) => order[place]);
}

/** Job orders by the classic rules, the one that best suits the goal first. */
export function* jobLists(problem: Problem): Generator<Int32Array> {
  const { jobs, steps, goal, features } = problem;
  const work = new Float64Array(jobs.count);
  typicalMinutes(problem).forEach((minutes, step) => (work[steps.job[step]] += minutes));
  const ready = (job: number): number => steps.earliest[jobs.firstStep[job]];
  const byDue = (job: number): number => Math.min(jobs.due[job], 1e15);
  const byWeightedWork = (job: number): number => ready(job) + work[job] / Math.max(jobs.weight[job], 1e-9);
  const byWork = (job: number): number => ready(job) + work[job];
  const longestFirst = (job: number): number => ready(job) - work[job];
  const measure = goal.levels[0][0]?.measure ?? '';
  const suited = /ardiness|late/i.test(measure)
    ? byDue
    : measure === 'makespan'
      ? longestFirst
      : byWeightedWork;
  const together = features.has('keepFamiliesTogether');
  for (const rule of new Set([suited, byDue, byWeightedWork, byWork, longestFirst])) {
    const order = sortedBy(jobs.count, rule);
    if (!together) yield order;
    if (together || features.has('familySetups')) yield byFamily(problem, order);
  }
}

/** A plan job by job: poor where jobs queue, but quick at any size. */
export function firstSolution(problem: Problem): Solution {
  const [order] = jobLists(problem);
  return new ListBuilder(problem).build({ order: fromJobOrder(problem, order).order });
}
