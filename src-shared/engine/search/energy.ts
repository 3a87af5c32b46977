import { EPS } from '../../model/clock';
import { countsJob, isWorstOf } from '../../timeline/measures';
import type { CompiledTerm, Problem } from '../../timeline/problem';

/** How a spell of annealing weighs the goal's levels, broken rules and its guide against each other. */
export interface Weights {
  levels: number[];
  breach: number;
  /** The guide, for each minute of every job's completion. It gives the search a slope where the goal is flat. */
  completion: number;
}

/** The goal as one number to lower, split into what each job's completion adds and the rest. */
export class Energy {
  /** By job: the cost of a minute late, of being late at all, and of a minute in the shop. */
  readonly perMinuteLate: Float64Array;
  readonly ifLate: Float64Array;
  readonly perMinute: Float64Array;
  /** Terms that take the worst job, and terms that need more than completions, with the level's weight worked in. */
  readonly worstOf: CompiledTerm[] = [];
  readonly others: CompiledTerm[] = [];
  perSetupMinute = 0;
  perMaintenance = 0;
  private readonly due: Float64Array;

  constructor(
    problem: Problem,
    readonly weights: Weights,
  ) {
    const { jobs, goal } = problem;
    this.due = jobs.due;
    this.perMinuteLate = new Float64Array(jobs.count);
    this.ifLate = new Float64Array(jobs.count);
    this.perMinute = new Float64Array(jobs.count);
    goal.levels.forEach((terms, level) => {
      for (const term of terms) this.add(problem, { ...term, weight: term.weight * weights.levels[level] });
    });
  }

  /** What a job that completes at `end` adds to the goal, without the guide. */
  ofJob(job: number, end: number): number {
    const late = end - this.due[job];
    const inShop = this.perMinute[job] * end;
    return late > EPS ? inShop + this.perMinuteLate[job] * late + this.ifLate[job] : inShop;
  }

  /** The same with the guide. */
  guidedOfJob(job: number, end: number): number {
    return this.ofJob(job, end) + this.weights.completion * end;
  }

  /** What a minute's delay of that job would add, with the guide. */
  slopeOfJob(job: number, end: number): number {
    return (
      this.weights.completion +
      this.perMinute[job] +
      (end - this.due[job] > EPS ? this.perMinuteLate[job] : 0)
    );
  }

  private add({ jobs }: Problem, term: CompiledTerm): void {
    const spread = (target: Float64Array, byWeight: boolean): void => {
      for (let job = 0; job < jobs.count; job++) {
        if (countsJob(jobs, term, job)) target[job] += term.weight * (byWeight ? jobs.weight[job] : 1);
      }
    };
    const { measure } = term;
    if (measure === 'weightedTardiness' || measure === 'totalTardiness')
      spread(this.perMinuteLate, measure === 'weightedTardiness');
    else if (measure === 'weightedCompletion' || measure === 'totalCompletion')
      spread(this.perMinute, measure === 'weightedCompletion');
    else if (measure === 'lateJobs') spread(this.ifLate, false);
    else if (measure === 'setupTime') this.perSetupMinute += term.weight;
    else if (measure === 'maintenances') this.perMaintenance += term.weight;
    else (isWorstOf(measure) ? this.worstOf : this.others).push(term);
  }
}

/** The job that gives a worst-of term its value, or -1 where it counts none. */
export function worstJob({ jobs }: Problem, term: CompiledTerm, completion: Float64Array): number {
  const byDue = term.measure === 'maxLateness';
  let worst = -1;
  let value = -Infinity;
  for (let job = 0; job < jobs.count; job++) {
    const own = byDue ? completion[job] - jobs.due[job] : completion[job];
    if (own > value && countsJob(jobs, term, job)) {
      worst = job;
      value = own;
    }
  }
  return worst;
}
