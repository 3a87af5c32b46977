import { compareObjectives } from '../../model/goal';
import { breachOf, objectiveOf } from '../../timeline/score';
import { Timeline } from '../../timeline/timeline';
import { ListBuilder, mended } from '../build/list-builder';
import type { Context, Found } from '../method';
import type { Energy } from '../search/energy';
import type { Queues } from './queues';

/** The queues are booked when they look within this share of their best, and at most once in so many sweeps. */
const NEAR_BEST = 0.02;
const SWEEPS_BETWEEN = 5;

/** Turns the queues into real plans, which keep every rule, and offers them. */
export class Harvest {
  best: Found | undefined;
  private readonly timeline: Timeline;
  private readonly builder: ListBuilder;
  private leastCost = Infinity;
  private sweeps = 0;

  constructor(
    private readonly queues: Queues,
    private readonly energy: Energy,
    private readonly context: Context,
  ) {
    this.timeline = new Timeline(queues.problem);
    this.builder = new ListBuilder(queues.problem);
  }

  /** Asked after each sweep. */
  isDue(): boolean {
    if (++this.sweeps < SWEEPS_BETWEEN) return false;
    const { jobs } = this.queues.problem;
    const { end } = this.queues.handovers;
    let cost = 0;
    for (let job = 0; job < jobs.count; job++)
      cost += this.energy.ofJob(job, end[jobs.firstStep[job + 1] - 1]);
    if (!(cost <= this.leastCost + NEAR_BEST * Math.abs(this.leastCost))) return false;
    this.leastCost = Math.min(this.leastCost, cost);
    this.sweeps = 0;
    return true;
  }

  gather(): void {
    this.timeline.run(this.queues.solution());
    const timeline = mended(this.timeline, this.builder);
    const objective = objectiveOf(timeline);
    if (breachOf(timeline) > 0 || (this.best && compareObjectives(objective, this.best.objective) >= 0))
      return;
    this.best = { solution: timeline.solution(), objective };
    this.context.offer(this.best.solution);
  }
}
