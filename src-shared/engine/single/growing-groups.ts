import { usesOnly } from '../../timeline/features';
import { NONE, type Problem } from '../../timeline/problem';
import { soleMachine, soleTerm, sortedBy } from '../shapes';
import { familyGroups, groupsStayTogether, type FamilyGroup } from './family-groups';

/**
 * Work that takes `minutes + growth * t` when it starts t minutes after `now`. The completion times of its jobs
 * then add up to `completion + weight * t`. Shrinking work is not stopped at 0 here, so this never overstates.
 */
export interface Stretch {
  minutes: number;
  growth: number;
  completion: number;
  weight: number;
}

export interface GrowingGroup extends FamilyGroup {
  /** Its jobs alone. */
  work: Stretch;
  /** Its family change and its jobs. */
  whole: Stretch;
}

const NO_STRETCH: Stretch = { minutes: 0, growth: 0, completion: 0, weight: 0 };

function followedBy(first: Stretch, second: Stretch): Stretch {
  return {
    minutes: first.minutes * (1 + second.growth) + second.minutes,
    growth: first.growth + second.growth + first.growth * second.growth,
    completion: first.completion + second.completion + second.weight * first.minutes,
    weight: first.weight + second.weight * (1 + first.growth),
  };
}

/** Of two neighbours, the one with the lower index ends the pair sooner by going first, whatever the signs of growth. */
export function growthIndex({ minutes, growth }: Stretch): number {
  return growth === 0 ? 0 : -growth / minutes;
}

function workAtNow({ options, jobs, now }: Problem, job: number): number {
  return options.base[job] + options.growth[job] * (now - jobs.release[job]);
}

function jobStretch(problem: Problem, job: number): Stretch {
  const growth = problem.options.growth[job];
  const minutes = workAtNow(problem, job) + problem.options.setup[job] * (1 + growth);
  return { minutes, growth, completion: minutes, weight: 1 + growth };
}

function changeStretch({ families, now }: Problem, { family, change }: FamilyGroup): Stretch {
  const growth = family === NONE ? 0 : families.setupGrowth[family];
  return { ...NO_STRETCH, minutes: change + growth * now, growth };
}

/** One machine whose times grow or shrink with the clock, and none of which has shrunk to nothing at `now`. */
export function isGrowingShop(problem: Problem): boolean {
  return (
    usesOnly(
      problem,
      'growth',
      'growthFromRelease',
      'setupGrowth',
      'familySetups',
      'keepFamiliesTogether',
      'setups',
      'lateStart',
      'noHolding',
    ) &&
    soleMachine(problem) !== NONE &&
    problem.options.base.every((_, job) => workAtNow(problem, job) >= 0) &&
    familyGroups(problem, problem.steps.job).every((group) => changeStretch(problem, group).minutes >= 0)
  );
}

/** The groups, each with its jobs in rising order of `key`. */
export function growingGroups(problem: Problem, key: (job: Stretch) => number): GrowingGroup[] {
  const stretches = Array.from(problem.steps.job, (job) => jobStretch(problem, job));
  const order = sortedBy(stretches.length, (job) => key(stretches[job]));
  return familyGroups(problem, order).map((group) => {
    const work = group.jobs.reduce((sum, job) => followedBy(sum, stretches[job]), NO_STRETCH);
    return { ...group, work, whole: followedBy(changeStretch(problem, group), work) };
  });
}

export function stretchAt(group: GrowingGroup, place: number): Stretch {
  return group.isSetUp && place === 0 ? group.work : group.whole;
}

export function stretchOf(order: readonly GrowingGroup[]): Stretch {
  return order.reduce((sum, group, place) => followedBy(sum, stretchAt(group, place)), NO_STRETCH);
}

/** Whether no time shrinks to nothing in any order without holding. */
function neverVanishes(problem: Problem, groups: FamilyGroup[]): boolean {
  const changes = groups.map((group) => changeStretch(problem, group));
  const jobs = Array.from(problem.steps.job, (job) => jobStretch(problem, job));
  const parts = [...changes, ...jobs];
  const latest =
    parts.reduce((sum, { minutes }) => sum + minutes, 0) *
    parts.reduce((factor, { growth }) => factor * Math.max(1, 1 + growth), 1);
  const lasts = (minutes: number, growth: number): boolean => growth >= 0 || minutes + growth * latest >= 0;
  return (
    changes.every(({ minutes, growth }) => lasts(minutes, growth)) &&
    jobs.every(({ growth }, job) => lasts(workAtNow(problem, job), growth))
  );
}

/** Total completion where a family's jobs share a rate of growth, so that shortest first is best within it. */
export function fitsGrowingCompletion(problem: Problem): boolean {
  if (!soleTerm(problem, 'totalCompletion') || !isGrowingShop(problem) || !groupsStayTogether(problem)) {
    return false;
  }
  const { growth } = problem.options;
  const groups = familyGroups(problem, problem.steps.job);
  return (
    groups.every(({ jobs }) => jobs.every((job) => growth[job] === growth[jobs[0]])) &&
    neverVanishes(problem, groups)
  );
}
