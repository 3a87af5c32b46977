import { minutesAfter, type Moment } from '../model/clock';
import type { Scenario } from '../model/scenario';
import { compile } from '../timeline/compile';
import { usesAny } from '../timeline/features';
import type { Hours } from '../timeline/hours';
import type { CompiledTerm, Problem } from '../timeline/problem';
import type { Solution } from '../timeline/solution';
import { channelTo, type Surroundings } from './channel';
import { Incumbent, type Best } from './incumbent';
import type { Method, Work } from './method';
import { usedMachines } from './shapes';

/**
 * A shop whose machines share one calendar, restated on a clock that stands still outside working time. Every real
 * plan is a plan there too, so bounds and proofs carry back wherever the goal survives the mapping.
 */
export interface WorkingMinutes {
  problem: Problem;
  hours: Hours;
}

const isMakespan = (level: CompiledTerm[]): boolean => level.length === 1 && level[0].measure === 'makespan';
const countsNoClockTime = (level: CompiledTerm[]): boolean =>
  level.every(
    ({ measure }) => measure === 'setupTime' || measure === 'maintenances' || measure === 'lateJobs',
  );

/** The hours of a shop in which all machines work alike and nothing but the goal counts clock time. */
export function sharedHours(problem: Problem): Hours | undefined {
  const clockTime = ['growth', 'setupGrowth', 'lags', 'maxLags', 'noWait', 'unbroken', 'unattended'] as const;
  if (usesAny(problem, ...clockTime, 'maintenanceCalendar', 'pinnedStarts')) return undefined;
  const hours = new Set(usedMachines(problem).map((machine) => problem.machines[machine].hours));
  return hours.size === 1 ? [...hours][0] : undefined;
}

function withoutCalendar({ scenario, now }: Problem, hours: Hours): Scenario {
  const mapped = (moment: Moment | undefined): number | undefined => {
    if (moment === undefined) return undefined;
    const minutes = minutesAfter(scenario.start, moment);
    return minutes < now ? minutes - now : hours.workedUntil(minutes);
  };
  return {
    ...scenario,
    now: 0,
    machines: scenario.machines.map(({ calendar, downtime, overtime, maintenance, ...machine }) => ({
      ...machine,
      maintenance: maintenance && { ...maintenance, calendar: undefined },
    })),
    jobs: scenario.jobs.map((job) => ({
      ...job,
      release: Math.max(0, mapped(job.release ?? 0) ?? 0),
      due: mapped(job.due),
      steps: job.steps.map((step) =>
        step.notBefore === undefined ? step : { ...step, notBefore: mapped(step.notBefore) },
      ),
    })),
  };
}

/** The hours by which a problem can be restated in working minutes, goal and all. */
export function mappableHours(problem: Problem): Hours | undefined {
  if (!usesAny(problem, 'calendars') || usesAny(problem, 'limits')) return undefined;
  if (!problem.goal.levels.every((level) => isMakespan(level) || countsNoClockTime(level))) return undefined;
  return sharedHours(problem);
}

export function inWorkingMinutes(problem: Problem): WorkingMinutes | undefined {
  const hours = mappableHours(problem);
  return hours && { problem: compile(withoutCalendar(problem, hours)), hours };
}

function withHolds(solution: Solution, map: (moment: number) => number): Solution {
  const mapped = (holds?: Float64Array): Float64Array | undefined =>
    holds?.map((hold) => (hold > -Infinity ? map(hold) : hold));
  const { holdWork, holdSetup, holdMaintenance } = solution;
  return {
    ...solution,
    holdWork: mapped(holdWork),
    holdSetup: mapped(holdSetup),
    holdMaintenance: mapped(holdMaintenance),
  };
}

/** Runs a method in working minutes, and passes solutions, bounds and proofs between it and the real shop. */
export function* runInWorkingMinutes(
  method: Method,
  view: WorkingMinutes,
  real: Incumbent,
  surroundings: Surroundings,
): Work {
  const { hours, problem } = view;
  const onClock = (minutes: number): number => hours.afterWorking(Math.max(0, minutes));
  const realValue = (value: number, level: number): number => {
    const terms = problem.goal.levels[level];
    return isMakespan(terms) && value > -Infinity
      ? terms[0].weight * onClock(value / terms[0].weight)
      : value;
  };
  const inner = new Incumbent(problem);
  const work = method.run(problem, channelTo(inner, method, surroundings));
  let seenReal: Best | undefined;
  let seenVersion = 0;
  try {
    for (let step: ReturnType<Work['next']> | undefined; !step?.done;) {
      if (real.best && real.best !== seenReal) {
        inner.offer(
          withHolds(real.best.solution, (moment) => hours.workedUntil(moment)),
          real.best.author,
        );
      }
      const taken = inner.best;
      step = work.next();
      if (inner.version !== seenVersion) {
        seenVersion = inner.version;
        if (inner.best && inner.best !== taken) real.offer(withHolds(inner.best.solution, onClock), method);
        inner.bounds.forEach((bound, level) => real.raiseBound(realValue(bound, level), level, method));
        const proof = inner.proof();
        if (proof) return real.prove({ ...proof, objective: proof.objective?.map(realValue) });
      }
      seenReal = real.best;
      if (!step.done) yield step.value;
    }
  } finally {
    work.return();
  }
}
