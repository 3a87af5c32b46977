import { NONE } from '../../timeline/problem';
import type { Draft } from './draft';
import { worstJob, type Energy } from './energy';
import type { Pricer } from './pricer';

/**
 * Foresees what a move will cost before all of it is timed. Each step's `pressure` is what a minute's delay of it
 * costs through the jobs that it holds up. Lateness is convex in delays, so the forecast errs on the low side.
 */
export class Forecast {
  readonly pressure: Float64Array;
  private readonly keptEnd: Float64Array;
  private readonly heldUpBy: Int32Array;
  /** By step: the job that it completes or NONE, that job's cost, and the part of the pressure which is the job's own. */
  private readonly completes: Int32Array;
  private readonly keptCost: Float64Array;
  private readonly ownSlope: Float64Array;
  private readonly shifts: Float64Array;
  private from = 0;
  private seenTo = 0;
  private change = 0;

  constructor(
    private readonly draft: Draft,
    private readonly pricer: Pricer,
  ) {
    const floats = (): Float64Array => new Float64Array(draft.order.length);
    this.pressure = floats();
    this.keptEnd = floats();
    this.keptCost = floats();
    this.ownSlope = floats();
    this.shifts = floats();
    this.heldUpBy = new Int32Array(draft.order.length);
    this.completes = new Int32Array(draft.order.length);
  }

  /** Takes the pressures from a draft that has just been priced and kept. */
  learn(energy: Energy): void {
    const { pressure, pricer, draft } = this;
    const { completion, end } = pricer;
    const { jobs } = draft.problem;
    pressure.fill(0);
    for (const term of energy.worstOf) {
      const job = worstJob(draft.problem, term, completion);
      for (let step = jobs.firstStep[job]; job >= 0 && step < jobs.firstStep[job + 1]; step++) {
        if (pricer.completedBy(step) === job) pressure[step] += term.weight;
      }
    }
    for (let position = draft.order.length - 1; position >= 0; position--) {
      const step = draft.order[position];
      const job = (this.completes[step] = pricer.completedBy(step));
      if (job !== NONE) {
        this.keptCost[step] = energy.guidedOfJob(job, completion[job]);
        pressure[step] += this.ownSlope[step] = energy.slopeOfJob(job, completion[job]);
      }
      this.keptEnd[step] = end[step];
      const cause = (this.heldUpBy[step] = pricer.heldUpBy(step));
      if (cause !== NONE) pressure[cause] += pressure[step];
    }
    pricer.work += 2 * draft.order.length;
  }

  begin(): void {
    this.from = this.seenTo = this.draft.from;
    this.change = 0;
  }

  /** The expected change in price, from the steps before position `to`. The move must end before there. */
  upTo(to: number, energy: Energy): number {
    const { pressure, pricer, keptEnd, shifts, heldUpBy, completes } = this;
    const { order, position } = this.draft;
    const { end } = pricer;
    let { change } = this;
    for (let slot = this.seenTo; slot < to; slot++) {
      const step = order[slot];
      if (end[step] === keptEnd[step]) {
        shifts[step] = 0;
        continue;
      }
      const shift = (shifts[step] = pricer.shift(step, keptEnd[step]));
      change += pressure[step] * shift;
      if (completes[step] === NONE) continue;
      const completion = pricer.onClock(end[step]);
      const cost = energy.guidedOfJob(completes[step], completion);
      change += cost - this.keptCost[step] - this.ownSlope[step] * shift;
    }
    for (let slot = this.seenTo; slot < to; slot++) {
      const cause = heldUpBy[order[slot]];
      if (cause !== NONE && position[cause] >= this.from) change -= pressure[order[slot]] * shifts[cause];
    }
    pricer.work += 2 * (to - this.seenTo);
    this.seenTo = to;
    this.change = change;
    return change + pricer.upkeepChange(energy);
  }
}
