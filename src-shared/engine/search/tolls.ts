import { NONE } from '../../timeline/problem';
import type { Draft } from './draft';
import { worstJob, type Energy } from './energy';
import type { Pricer } from './pricer';

/** Tolls stay in use for this many kept moves. */
const FRESH_FOR = 5;

/**
 * What a minute more on a machine costs just before each step. Like the forecast's pressure, but blurred over a
 * step's length or so, since work put in there delays by that much and wakes chains that are almost critical.
 */
export class Tolls {
  readonly perMinute: Float64Array;
  /** By step: the working minutes for which its machine stands idle before it. */
  readonly idle: Float64Array;
  energy: Energy | undefined;
  private readonly blur: number;
  /** Moves kept since the tolls were worked out. */
  age = Infinity;

  constructor(
    private readonly draft: Draft,
    readonly pricer: Pricer,
  ) {
    const { base } = draft.problem.options;
    this.perMinute = new Float64Array(draft.order.length);
    this.idle = new Float64Array(draft.order.length);
    this.blur = 1e-6 + base.slice().sort()[base.length >> 1];
  }

  /** Brings the tolls up to date if they are old. The pricer must hold the kept draft's times. */
  refresh(): void {
    const { perMinute, idle, pricer, draft, energy, blur } = this;
    const { jobs, steps } = draft.problem;
    const end = pricer.keptEnd;
    if (!energy || this.age < FRESH_FOR) return;
    this.age = 0;
    perMinute.fill(0);
    for (const term of energy.worstOf) {
      const job = worstJob(draft.problem, term, pricer.completion);
      if (job >= 0) perMinute[jobs.firstStep[job + 1] - 1] += term.weight;
    }
    const span = 4 * blur;
    for (let position = draft.order.length - 1; position >= 0; position--) {
      const step = draft.order[position];
      const job = steps.job[step];
      if (step + 1 === jobs.firstStep[job + 1]) {
        perMinute[step] +=
          (this.costOf(job, end[step] + span) - this.costOf(job, end[step] - span / 2)) / (1.5 * span);
      }
      const onMachine = draft.previous[step] < steps.count ? draft.previous[step] : NONE;
      const inJob = step > jobs.firstStep[job] ? step - 1 : NONE;
      idle[step] = pricer.idleBefore(step);
      const waited = pricer.waitedBefore(step);
      const toMachine = Math.max(0, 1 - idle[step] / blur);
      const toJob = Math.max(0, 1 - waited / blur);
      const share = perMinute[step] / Math.max(1, toMachine + toJob);
      if (onMachine !== NONE) perMinute[onMachine] += share * toMachine;
      if (inJob !== NONE) perMinute[inJob] += share * toJob;
    }
    pricer.work += 6 * draft.order.length;
  }

  /** What a job costs, guide included, if it ends at a moment of the pricer's clock. */
  costOf(job: number, end: number): number {
    return this.energy?.guidedOfJob(job, this.pricer.onClock(end)) ?? 0;
  }
}
