import { allPlaced } from '../../branch/predecessors';
import { lagAfter, pairPredecessors, type PairShop } from '../pair/shop';

/**
 * The dominance rules of the network method. The precedences keep some best order. Every other rule only strikes
 * out orders that are not best, so all may be used together.
 */
export class Rules {
  readonly before: Int32Array[];
  /** By job: the first and last position that its precedences leave it. */
  readonly firstPosition: Int32Array;
  readonly lastPosition: Int32Array;
  private readonly precedes: Uint8Array;
  /** By job: those that are no longer on the first machine and no shorter on the second. */
  private readonly rivals: Int32Array[];
  /** A gain must exceed this, to be more than rounding. */
  private readonly margin: number;

  constructor(private readonly shop: PairShop) {
    const { jobs, first, setup, second } = shop;
    this.before = pairPredecessors(shop);
    this.firstPosition = Int32Array.from(this.before, ({ length }) => length);
    this.lastPosition = new Int32Array(jobs).fill(jobs - 1);
    this.precedes = new Uint8Array(jobs * jobs);
    this.before.forEach((earlier, job) => {
      for (const other of earlier) {
        this.precedes[other * jobs + job] = 1;
        this.lastPosition[other]--;
      }
    });
    const all = Int32Array.from(first, (_, job) => job);
    this.rivals = Array.from(all, (job) =>
      all.filter(
        (other) =>
          other !== job &&
          first[other] <= first[job] &&
          second[other] >= second[job] &&
          setup[other] >= setup[job],
      ),
    );
    this.margin = shop.unit / 2 || 1e-9 * Math.max(...first, ...setup, ...second);
  }

  /** Whether a job may follow a prefix: its predecessors are in, and no rival that is left would end sooner. */
  mayFollow(placed: Uint8Array, lag: number, job: number): boolean {
    if (!allPlaced(this.before[job], placed)) return false;
    const { shop } = this;
    const rivals = this.rivals[job];
    const end = shop.first[job] + lagAfter(shop, lag, job) - this.margin;
    for (let i = 0; i < rivals.length; i++) {
      const rival = rivals[i];
      if (!placed[rival] && shop.first[rival] + lagAfter(shop, lag, rival) < end) return false;
    }
    return true;
  }

  /** Whether no best order has `a` and then `b` from a position on, after that lag. */
  forbidsPair(position: number, lag: number, a: number, b: number): boolean {
    const { shop } = this;
    if (a === b || this.precedes[b * shop.jobs + a]) return true;
    const afterA = lagAfter(shop, lag, a);
    const afterB = lagAfter(shop, lag, b);
    const end = lagAfter(shop, afterA, b);
    const swappedEnd = lagAfter(shop, afterB, a);
    const later = swappedEnd > end ? (shop.jobs - position - 2) * (swappedEnd - end) : 0;
    return shop.first[b] + afterB + swappedEnd + later < shop.first[a] + afterA + end - this.margin;
  }

  /** The same for three jobs, of which the first two and the last two have passed `forbidsPair`. */
  forbidsTriple(position: number, lag: number, a: number, b: number, c: number): boolean {
    const { shop } = this;
    if (a === c || this.precedes[c * shop.jobs + a]) return true;
    const afterA = lagAfter(shop, lag, a);
    const afterB = lagAfter(shop, afterA, b);
    const end = lagAfter(shop, afterB, c);
    const cost = 2 * shop.first[a] + shop.first[b] + afterA + afterB + end - this.margin;
    const left = shop.jobs - position - 3;
    return (
      this.costOf(lag, b, c, a, end, left) < cost ||
      this.costOf(lag, c, a, b, end, left) < cost ||
      this.costOf(lag, c, b, a, end, left) < cost
    );
  }

  /** The cost of three jobs, with the most that a lag beyond `rivalEnd` can cost the `left` jobs after them. */
  private costOf(lag: number, a: number, b: number, c: number, rivalEnd: number, left: number): number {
    const { shop } = this;
    const afterA = lagAfter(shop, lag, a);
    const afterB = lagAfter(shop, afterA, b);
    const end = lagAfter(shop, afterB, c);
    return (
      2 * shop.first[a] +
      shop.first[b] +
      afterA +
      afterB +
      end +
      (end > rivalEnd ? left * (end - rivalEnd) : 0)
    );
  }
}
