import { fromJobOrder } from '../../timeline/arrange';
import type { Problem } from '../../timeline/problem';
import { bestJobOrder } from '../flow/job-order';
import type { Context, Found } from '../method';
import { Pace } from '../pace';

/** Whether a cost is lower by more than the rounding of a long sum. */
export function isBelow(cost: number, other: number): boolean {
  return cost + 1e-13 * Math.abs(cost) < other;
}

/**
 * The best job order known, at a cost in the method's own terms. It trades orders with the engine once a slice,
 * since timing a whole plan takes far longer than finding the next small gain.
 */
export class BestOrder {
  readonly order: Int32Array;
  cost = Infinity;
  private isSent = true;
  private seen: Found | undefined;
  private readonly pace = new Pace();

  constructor(
    private readonly problem: Problem,
    private readonly context: Context,
    private readonly costOf: (order: Int32Array) => number,
  ) {
    this.order = Int32Array.from(problem.jobs.id.keys());
    this.offer(this.order);
    this.trade();
  }

  offer(order: Int32Array, cost = this.costOf(order)): void {
    if (!isBelow(cost, this.cost)) return;
    this.order.set(order);
    this.cost = cost;
    this.isSent = false;
  }

  /** Counts work: `if (best.spend(operations)) yield`. */
  spend(operations: number): boolean {
    if (!this.pace.spend(operations)) return false;
    this.trade();
    return true;
  }

  /** Takes in the engine's best plan, or sends this order where it is the better. */
  trade(): void {
    const { problem, context } = this;
    const order = context.best() !== this.seen && bestJobOrder(problem, context);
    if (order) this.offer(order);
    if (!this.isSent) context.offer(fromJobOrder(problem, this.order));
    this.isSent = true;
    this.seen = context.best();
  }
}
