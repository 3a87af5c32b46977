import type { Board } from '../../timeline/board';
import type { Hours } from '../../timeline/hours';
import { NONE, type Problem } from '../../timeline/problem';
import type { Energy } from '../search/energy';
import type { Outlook } from '../build/outlook';

/** Even a machine with time to spare is worth this share of the mean price. */
const LEAST_PRICE = 0.2;
/** A longest wait is aimed at with this much to spare, in working minutes. */
const SPARE = 30;
/** Missing a longest wait costs this share of keeping a machine waiting. */
const WAIT_WEIGHT = 0.3;

/**
 * What the machines know of each other. Each publishes its times, and judges a step of its own by the job's outlook
 * and by how long it would keep the job's next machine waiting.
 */
export class Handovers {
  /** The share of a machine's worth that a step pays for keeping it waiting. Low, it lets jobs move a step at a time. */
  firmness = 1;
  // By step, as published, on the plant's clock.
  readonly option: Int32Array;
  readonly ready: Float64Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  /** By step, as last looked up: when its job arrives, on the plant's clock and on the outlook's. */
  readonly arrives: Float64Array;
  readonly arrivesWorked: Float64Array;
  /** By step: the job that it completes, or NONE. */
  readonly completes: Int32Array;
  /** By step: 1 where it has a longest wait on either side. */
  readonly isTied: Uint8Array;
  // By step: when the next machine is ready for the job, the clock time on the way there, and the price of being late.
  private readonly needed: Float64Array;
  private readonly onTheWay: Float64Array;
  private readonly perMinuteOver: Float64Array;
  // By tied step: its latest start and its earliest end, with their prices.
  private readonly latest: Float64Array;
  private readonly perMinuteLate: Float64Array;
  private readonly soonest: Float64Array;
  private readonly perMinuteSoon: Float64Array;
  readonly clock: Hours;

  constructor(
    private readonly problem: Problem,
    private readonly energy: Energy,
    private readonly outlook: Outlook,
    plan: Board,
  ) {
    const { steps, jobs } = problem;
    const floats = (): Float64Array => new Float64Array(steps.count);
    this.clock = outlook.clock;
    this.option = plan.option.slice();
    this.ready = plan.start.slice();
    this.start = plan.start.slice();
    this.end = plan.end.slice();
    this.arrives = floats();
    this.arrivesWorked = floats();
    this.needed = floats();
    this.onTheWay = floats();
    this.perMinuteOver = floats();
    this.latest = floats();
    this.perMinuteLate = floats();
    this.soonest = floats();
    this.perMinuteSoon = floats();
    this.completes = steps.job.map((job, step) => (step + 1 === jobs.firstStep[job + 1] ? job : NONE));
    const isTied = (step: number): boolean =>
      steps.maxLag[step] < Infinity || steps.maxLag[step - 1] < Infinity;
    this.isTied = Uint8Array.from(steps.job, (_, step) => Number(isTied(step)));
  }

  /** Reads what the job's other machines have published. True where the job comes later than it did. */
  lookUp(step: number): boolean {
    const { steps } = this.problem;
    const before = this.arrives[step];
    const isFirst = step === 0 || this.completes[step - 1] !== NONE;
    const arrives = Math.max(
      steps.earliest[step],
      isFirst ? -Infinity : this.end[step - 1] + steps.lag[step - 1],
    );
    this.arrives[step] = arrives;
    this.arrivesWorked[step] = this.clock.workedUntil(arrives);
    if (this.completes[step] === NONE) this.lookAhead(step);
    if (this.isTied[step]) this.lookAtTies(step);
    return arrives > before;
  }

  /** The cost of a step that ends after `end` working minutes of `hours`. */
  costOf(step: number, hours: Hours, end: number): number {
    if (this.completes[step] !== NONE)
      return this.energy.guidedOfJob(this.completes[step], hours.afterWorking(end));
    if (hours !== this.clock || this.onTheWay[step] > 0)
      return this.costOnClock(step, hours.afterWorking(end));
    const over = end - this.needed[step];
    return this.outlook.costOf(step, end) + (over > 0 ? over * this.perMinuteOver[step] : 0);
  }

  /** What a tied step costs besides. */
  tieCost(step: number, hours: Hours, start: number, end: number): number {
    const late = this.onClock(hours, start) - this.latest[step];
    const soon = this.soonest[step] - this.onClock(hours, end);
    return Math.max(0, late) * this.perMinuteLate[step] + Math.max(0, soon) * this.perMinuteSoon[step];
  }

  /** What a minute's delay adds to a step's cost. */
  slopeOf(step: number, hours: Hours, end: number): number {
    const job = this.completes[step];
    if (job !== NONE) return this.energy.slopeOfJob(job, hours.afterWorking(end));
    const worked = this.onClock(hours, end);
    const onTheWay = this.onTheWay[step];
    const handed = onTheWay > 0 ? this.clock.workedUntil(hours.afterWorking(end) + onTheWay) : worked;
    return this.outlook.slopeOf(step, worked) + (handed > this.needed[step] ? this.perMinuteOver[step] : 0);
  }

  private onClock(hours: Hours, worked: number): number {
    return hours === this.clock ? worked : this.clock.workedUntil(hours.afterWorking(worked));
  }

  private costOnClock(step: number, end: number): number {
    const { clock } = this;
    const worked = clock.workedUntil(end);
    const handed = this.onTheWay[step] > 0 ? clock.workedUntil(end + this.onTheWay[step]) : worked;
    return (
      this.outlook.costOf(step, worked) + Math.max(0, handed - this.needed[step]) * this.perMinuteOver[step]
    );
  }

  private isOutside(step: number): boolean {
    const { machines, options } = this.problem;
    return machines[options.machine[this.option[step]]].unlimited;
  }

  /** The price of a minute for which a step's machine is kept waiting. */
  private priceOf(step: number, worked: number): number {
    if (this.isOutside(step)) return 0;
    const { outlook } = this;
    const machine = this.problem.options.machine[this.option[step]];
    return this.firmness * (outlook.priceOf(machine, Math.max(0, worked)) + LEAST_PRICE * outlook.meanPrice);
  }

  /** Nothing queues at an outside step, so the machine after it is the one that may be kept waiting. */
  private lookAhead(step: number): void {
    const { lag } = this.problem.steps;
    let next = step + 1;
    let onTheWay = lag[step];
    for (; this.isOutside(next) && this.completes[next] === NONE; next++)
      onTheWay += this.end[next] - this.start[next] + lag[next];
    this.onTheWay[step] = onTheWay;
    this.needed[step] = this.clock.workedUntil(this.ready[next]);
    this.perMinuteOver[step] = this.priceOf(next, this.needed[step]);
  }

  private lookAtTies(step: number): void {
    const { clock, latest, soonest } = this;
    const { steps, now } = this.problem;
    if (steps.maxLag[step - 1] < Infinity) {
      latest[step] = clock.workedUntil(this.end[step - 1] + steps.maxLag[step - 1]) - SPARE;
      this.perMinuteLate[step] = WAIT_WEIGHT * this.priceOf(step - 1, latest[step]);
    }
    if (steps.maxLag[step] === Infinity) return;
    soonest[step] = clock.workedUntil(Math.max(now, this.start[step + 1] - steps.maxLag[step])) + SPARE;
    this.perMinuteSoon[step] = WAIT_WEIGHT * this.priceOf(step, soonest[step]);
  }
}
