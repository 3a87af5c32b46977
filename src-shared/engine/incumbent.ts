import { slack } from '../model/clock';
import { compareObjectives } from '../model/goal';
import { isWellFormed } from '../timeline/arrange';
import type { Problem } from '../timeline/problem';
import { breachOf, objectiveOf } from '../timeline/score';
import type { Solution } from '../timeline/solution';
import { Timeline } from '../timeline/timeline';
import type { Found, Method } from './method';

export type Author = Pick<Method, 'id' | 'name' | 'source'>;

export interface Best extends Found {
  author: Author;
}

/** No valid plan is better than `objective`. Without an objective, there is no valid plan at all. */
export interface Proof {
  objective: readonly number[] | undefined;
  why: string;
  author: Author;
}

export const MEETS_BOUND = 'It reaches a lower bound that no plan can beat.';

function isTied(a: readonly number[], b: readonly number[]): boolean {
  return a.every((value, level) => Math.abs(value - b[level]) <= slack(value) / 2);
}

/** The one place that accepts a better solution, a higher bound or a proof, and that sees when they disagree. */
export class Incumbent {
  best: Best | undefined;
  /** By level of the goal. */
  readonly bounds: number[];
  /** Of the invalid solutions, the one that breaks the rules least. It shows what stands in the way. */
  nearest: { solution: Solution; breach: number } | undefined;
  /** The one feature that stands between the scenario and a proof, in a sentence. */
  obstacle: string | undefined;
  /** Counts changes, so that a reader can tell whether there is news. */
  version = 0;
  /** Claims that a plan has refuted. Each is a fault in a method. */
  readonly refuted: string[] = [];
  private claim: Proof | undefined;
  private boundAuthor: Author | undefined;
  private readonly timeline: Timeline;

  constructor(readonly problem: Problem) {
    this.timeline = new Timeline(problem);
    this.bounds = problem.goal.levels.map(() => -Infinity);
  }

  offer(solution: Solution, author: Author): readonly number[] | undefined {
    if (!isWellFormed(this.problem, solution)) return undefined;
    this.timeline.run(solution);
    const breach = breachOf(this.timeline);
    if (breach > 0) {
      if (!this.best && breach < (this.nearest?.breach ?? Infinity))
        this.nearest = { solution: this.timeline.solution(), breach };
      return undefined;
    }
    const objective = objectiveOf(this.timeline);
    if (!objective.every(Number.isFinite)) return undefined;
    if (!this.best || compareObjectives(objective, this.best.objective) < 0) {
      this.best = { solution: this.timeline.solution(), objective, author };
      this.changed();
    }
    return objective;
  }

  /** Puts a solution that is no worse in the best one's place. */
  prefer(solution: Solution): void {
    const { best } = this;
    const objective = best && solution !== best.solution ? this.offer(solution, best.author) : undefined;
    if (!best || !objective || compareObjectives(objective, best.objective) !== 0) return;
    this.best = { ...best, solution, objective };
    this.version++;
  }

  raiseBound(value: number, level: number, author: Author): void {
    if (!(value > this.bounds[level] && value < Infinity)) return;
    this.bounds[level] = value;
    if (level === 0) this.boundAuthor = author;
    this.changed();
  }

  prove(claim: Proof): void {
    this.claim = claim;
    if (claim.objective) this.raiseBound(claim.objective[0], 0, claim.author);
    this.changed();
  }

  nameObstacle(sentence: string): void {
    this.obstacle = sentence;
    this.version++;
  }

  /** Goes back to an earlier best, because the check has turned the present one down. */
  fallBackTo(best: Best | undefined, fault: string): void {
    this.refuted.push(fault);
    this.best = best;
    this.claim = undefined;
    this.version++;
  }

  /** The proof that settles the request: that the best solution is optimal, or that there is none. */
  proof(): Proof | undefined {
    const { best, claim } = this;
    if (!best) return claim?.objective ? undefined : claim;
    if (claim?.objective && isTied(best.objective, claim.objective)) return claim;
    return isTied(best.objective, this.bounds)
      ? { objective: best.objective, why: MEETS_BOUND, author: best.author }
      : undefined;
  }

  private changed(): void {
    const { best, claim } = this;
    this.version++;
    if (!best) return;
    if (
      claim &&
      (!claim.objective ||
        (compareObjectives(best.objective, claim.objective) < 0 && !isTied(best.objective, claim.objective)))
    ) {
      this.refuted.push(
        `${claim.author.id} claimed ${claim.objective ?? 'no plan'}, but ${best.objective} exists`,
      );
      this.claim = undefined;
    }
    best.objective.forEach((value, level) => {
      if (this.bounds[level] <= value + slack(value) / 2) return;
      this.refuted.push(
        `${this.boundAuthor?.id} claimed at least ${this.bounds[level]}, but ${value} exists`,
      );
      this.bounds[level] = -Infinity;
    });
  }
}
