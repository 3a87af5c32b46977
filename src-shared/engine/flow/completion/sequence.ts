import type { Work } from '../../method';
import { moveJob, swapJobs } from '../../orders';
import { Pace } from '../../pace';
import { advance, type FlowShop } from '../shop';

/** A partial order that prices changes by total completion. It re-times only from the first position that changes. */
export class Sequence {
  readonly order: Int32Array;
  length = 0;
  readonly pace = new Pace();
  /** By position: when each machine is free before it, and the total so far. */
  private readonly free: Float64Array;
  private readonly totals: Float64Array;
  private readonly scratch: Float64Array;

  constructor(private readonly shop: FlowShop) {
    this.order = new Int32Array(shop.jobs);
    this.free = new Float64Array((shop.jobs + 1) * shop.stages).fill(shop.now);
    this.totals = new Float64Array(shop.jobs + 1);
    this.scratch = new Float64Array(shop.stages);
  }

  get total(): number {
    return this.totals[this.length];
  }

  set(order: Int32Array): this {
    this.order.set(order);
    this.length = order.length;
    this.retime(0);
    return this;
  }

  insert(job: number, position: number): void {
    this.order[this.length++] = job;
    moveJob(this.order, this.length - 1, position);
    this.retime(position);
  }

  remove(position: number): void {
    moveJob(this.order, position, --this.length);
    this.retime(position);
  }

  swap(a: number, b: number): void {
    swapJobs(this.order, a, b);
    this.retime(a);
  }

  /** The total with the jobs at `a` and a later `b` exchanged, or any value from `enough` up. */
  swappedTotal(a: number, b: number, enough: number): number {
    swapJobs(this.order, a, b);
    const total = this.totalFrom(a, this.length, enough);
    swapJobs(this.order, a, b);
    return total;
  }

  /** The earliest position at which a job adds least, and the total with it there. */
  *bestInsertion(job: number): Work<{ position: number; total: number }> {
    const best = { position: 0, total: Infinity };
    this.order[this.length] = job;
    moveJob(this.order, this.length, 0);
    for (let position = 0; position <= this.length; position++) {
      if (position > 0) swapJobs(this.order, position - 1, position);
      const total = this.totalFrom(position, this.length + 1, best.total);
      if (total < best.total) {
        best.position = position;
        best.total = total;
      }
      if (this.pace.spend(this.work)) yield;
    }
    return best;
  }

  /** About how many operations pricing one change takes. */
  get work(): number {
    return 2 * (this.length + 1) * this.shop.stages;
  }

  private retime(from: number): void {
    const { shop, free, totals, order } = this;
    for (
      let position = from, at = from * shop.stages;
      position < this.length;
      position++, at += shop.stages
    ) {
      totals[position + 1] =
        totals[position] + advance(shop, order[position], position, free, at, free, at + shop.stages);
    }
  }

  private totalFrom(from: number, to: number, enough: number): number {
    const { shop, scratch, order } = this;
    let total =
      this.totals[from] + advance(shop, order[from], from, this.free, from * shop.stages, scratch, 0);
    for (let position = from + 1; position < to && total < enough; position++) {
      total += advance(shop, order[position], position, scratch, 0, scratch, 0);
    }
    return total;
  }
}
