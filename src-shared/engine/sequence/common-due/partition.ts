import { sumOf, sumOver } from '../../numbers';
import { sortedBy } from '../../shapes';

export const EARLY = 0;
export const LATE = 1;
/** The one job between the two sides. It begins at the due moment, ends there, or runs across it. */
export const MIDDLE = 2;

export interface CommonDueShop {
  time: Float64Array;
  /** By side, then job. */
  weights: [early: Float64Array, late: Float64Array];
  /** The minutes from `now` to the due moment. */
  room: number;
}

/**
 * The jobs on either side of a common due moment. Some best plan has no gaps, and on each side the most weight per
 * minute nearest to that moment (a V shape), so the sides and the job between them decide it. Two jobs on one side
 * cost the lesser of what each would delay the other.
 */
export class Partition {
  readonly side: Uint8Array;
  middle = 0;
  /** At `side * jobs + job`: what the job costs on that side, with the others that are there. */
  private readonly share: Float64Array;
  private readonly weight: Float64Array;
  private readonly jobs: number;
  /** The sum of both sides' costs, as if the middle job took no time. */
  private sides = 0;
  private earlyTime = 0;
  private earlyWeight = 0;
  private lateWeight = 0;

  /** Begins with job 0 in the middle and all others late. */
  constructor(private readonly shop: CommonDueShop) {
    const { time, weights } = shop;
    this.jobs = time.length;
    this.side = new Uint8Array(this.jobs).fill(MIDDLE);
    this.weight = Float64Array.from([...weights[EARLY], ...weights[LATE]]);
    this.share = new Float64Array(2 * this.jobs);
    let before = 0;
    let weightAfter = sumOf(weights[LATE]) - weights[LATE][0];
    this.lateWeight = weightAfter;
    for (const job of this.nearestFirst(LATE)) {
      const own = weights[LATE][job];
      if (job > 0) weightAfter -= own;
      this.share[this.jobs + job] = own * (before + time[job]) + time[job] * weightAfter;
      if (job === 0) continue;
      before += time[job];
      this.sides += own * before;
      this.side[job] = LATE;
    }
  }

  get cost(): number {
    return this.sides + this.middleCost(this.middle, this.earlyTime, this.earlyWeight, this.lateWeight);
  }

  /**
   * The cost where `one` and `other`, two different jobs, go to the given sides. Where one leaves the middle, the
   * other must enter it, and be `other`. Infinity where the early jobs would not fit before the due moment.
   */
  price(one: number, oneTo: number, other: number, otherTo: number): number {
    const { side, share, weight, jobs } = this;
    const { time } = this.shop;
    let { sides, earlyTime, earlyWeight, lateWeight } = this;
    for (let at = EARLY; at <= LATE; at++) {
      const oneGoes = Number(oneTo === at) - Number(side[one] === at);
      const otherGoes = Number(otherTo === at) - Number(side[other] === at);
      const row = at * jobs;
      sides += oneGoes * share[row + one] + otherGoes * share[row + other];
      sides += oneGoes * otherGoes * this.pairCost(row, one, other);
      const gained = oneGoes * weight[row + one] + otherGoes * weight[row + other];
      if (at === LATE) lateWeight += gained;
      else {
        earlyWeight += gained;
        earlyTime += oneGoes * time[one] + otherGoes * time[other];
      }
    }
    return (
      sides + this.middleCost(otherTo === MIDDLE ? other : this.middle, earlyTime, earlyWeight, lateWeight)
    );
  }

  assign(job: number, to: number): void {
    const from = this.side[job];
    if (from === to) return;
    if (from !== MIDDLE) this.count(job, from, -1);
    if (to === MIDDLE) this.middle = job;
    else this.count(job, to, 1);
    this.side[job] = to;
  }

  /** The order of the jobs for some sides, and the minutes from `now` to its start. */
  layOut(side: Uint8Array): { order: number[]; start: number } {
    const { time, weights, room } = this.shop;
    const [early, late] = [EARLY, LATE].map((at) =>
      [...this.nearestFirst(at)].filter((job) => side[job] === at),
    );
    const middle = side.indexOf(MIDDLE);
    const earlyTime = sumOver(early, time);
    const lead = this.lead(middle, earlyTime, sumOver(early, weights[EARLY]), sumOver(late, weights[LATE]));
    return { order: [...early.reverse(), middle, ...late], start: room - lead - earlyTime };
  }

  nearestFirst(side: number): Int32Array {
    const { time, weights } = this.shop;
    return sortedBy(this.jobs, (job) =>
      time[job] === 0 ? 0 : Math.min(time[job] / weights[side][job], 1e300),
    );
  }

  /** How much of the middle job runs before the due moment. The cost is linear in that, so none or all that fits. */
  private lead(middle: number, earlyTime: number, earlyWeight: number, lateWeight: number): number {
    const { time, room } = this.shop;
    if (earlyWeight >= lateWeight + this.weight[this.jobs + middle]) return 0;
    return Math.min(time[middle], room - earlyTime);
  }

  private middleCost(middle: number, earlyTime: number, earlyWeight: number, lateWeight: number): number {
    const { time, room } = this.shop;
    if (earlyTime > room + 1e-7) return Infinity;
    const lead = this.lead(middle, earlyTime, earlyWeight, lateWeight);
    return lead * earlyWeight + (time[middle] - lead) * (lateWeight + this.weight[this.jobs + middle]);
  }

  private pairCost(row: number, one: number, other: number): number {
    const { time } = this.shop;
    const oneWaits = this.weight[row + one] * time[other];
    const otherWaits = this.weight[row + other] * time[one];
    return oneWaits < otherWaits ? oneWaits : otherWaits;
  }

  private count(job: number, side: number, sign: number): void {
    const { share, weight, jobs } = this;
    const row = side * jobs;
    this.sides += sign * share[row + job];
    for (let other = 0; other < jobs; other++) {
      if (other !== job) share[row + other] += sign * this.pairCost(row, job, other);
    }
    if (side === LATE) this.lateWeight += sign * weight[row + job];
    else {
      this.earlyWeight += sign * weight[row + job];
      this.earlyTime += sign * this.shop.time[job];
    }
  }
}
