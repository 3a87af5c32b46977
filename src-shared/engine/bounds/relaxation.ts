import type { Hours } from '../../timeline/hours';
import { LeastEnds } from '../../timeline/least-times';
import type { Problem } from '../../timeline/problem';
import { sharedHours } from '../working-minutes';
import { poolsOf, type Pool } from './pools';
import { wornPool } from './worn-pools';

/** What holds in every plan: the least time of each step, and how early it can start and end. */
export class Relaxation {
  /** By step: its least work, and its least work with its own setup. */
  readonly work: Float64Array;
  readonly load: Float64Array;
  readonly earliestStart: Float64Array;
  readonly earliestEnd: Float64Array;
  /** By step: the least minutes from its end to its job's. They are working minutes where `clock` is given. */
  readonly tail: Float64Array;
  readonly clock: Hours | undefined;
  /** By job. */
  readonly earliestCompletion: Float64Array;
  readonly pools: Pool[];
  readonly least: LeastEnds;
  private readonly wornPools = new Map<Pool, Pool>();

  constructor(readonly problem: Problem) {
    const { steps, options, jobs } = problem;
    const floats = (): Float64Array => new Float64Array(steps.count).fill(Infinity);
    this.least = new LeastEnds(problem);
    [this.work, this.load, this.earliestStart, this.earliestEnd, this.tail] = [
      floats(),
      floats(),
      floats(),
      floats(),
      floats(),
    ];
    options.step.forEach((step, option) => {
      this.work[step] = Math.min(this.work[step], this.least.minutes[option]);
      this.load[step] = Math.min(this.load[step], this.least.minutes[option] + options.setup[option]);
    });
    this.clock = sharedHours(problem);
    this.earliestCompletion = new Float64Array(jobs.count).fill(-Infinity);
    for (let job = 0; job < jobs.count; job++) this.walkJob(job);
    this.pools = poolsOf(problem, this.load);
  }

  /** A pool as wear, maintenance and first changes load it. It takes some work, so it is made when asked for. */
  worn(pool: Pool): Pool {
    const worn = this.wornPools.get(pool) ?? wornPool(this.problem, pool);
    this.wornPools.set(pool, worn);
    return worn;
  }

  /** The earliest moment `minutes` of tail after another. */
  afterTail(moment: number, minutes: number): number {
    return this.clock ? this.clock.finish(moment, minutes) : moment + minutes;
  }

  private walkJob(job: number): void {
    const { steps, jobs } = this.problem;
    const [first, last] = [jobs.firstStep[job], jobs.firstStep[job + 1] - 1];
    const isFree = jobs.anyOrder[job] === 1;
    let ready = jobs.after[job].reduce(
      (latest, other) => Math.max(latest, this.earliestCompletion[other]),
      -Infinity,
    );
    let inAll = 0;
    for (let step = first; step <= last; step++) {
      const start = Math.max(
        ready,
        steps.earliest[step],
        Number.isNaN(steps.fixedStart[step]) ? -Infinity : steps.fixedStart[step],
      );
      this.earliestStart[step] = start;
      this.earliestEnd[step] = this.least.endFrom(step, start);
      this.earliestCompletion[job] = Math.max(this.earliestCompletion[job], this.earliestEnd[step]);
      if (!isFree) ready = this.earliestEnd[step] + steps.lag[step];
      inAll += this.work[step];
    }
    const firstStart = this.earliestStart.subarray(first, last + 1).reduce((a, b) => Math.min(a, b));
    this.earliestCompletion[job] = Math.max(this.earliestCompletion[job], this.afterTail(firstStart, inAll));
    for (let step = last; step >= first; step--) {
      this.tail[step] =
        isFree || step === last ? 0 : steps.lag[step] + this.work[step + 1] + this.tail[step + 1];
    }
  }
}
