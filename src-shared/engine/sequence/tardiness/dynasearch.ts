import type { Work } from '../../method';
import { moveJob, placeNear, swapJobs } from '../../orders';
import type { Random } from '../../random';
import type { BestOrder } from '../best-order';
import type { TardinessShop } from './shop';
import { TimedOrder } from './timed-order';

const Move = { none: 0, later: 1, earlier: 2, swap: 3 };
/** Short moves come first: a pass over them is cheap, and many of them fit side by side. */
const REACHES = [8, 128];
// The values of Congram, Potts and van de Velde (2002).
const SWAPS_PER_KICK = 6;
const KICKS_BEFORE_RETURN = 5;

/**
 * Finds by dynamic programming the best set of swaps and insertions that do not overlap, and makes them all at once
 * (Grosso, Della Croce and Tadei 2004). For a machine without family changes.
 */
export class Dynasearch {
  readonly timed: TimedOrder;
  /** Entry k: the best change within the first k places, and the move that ends there. */
  private readonly change: Float64Array;
  private readonly move: Uint8Array;
  private readonly moveFrom: Int32Array;
  /** By place: what the jobs passed so far gain where its job moves behind them. */
  private readonly passed: Float64Array;

  constructor(
    private readonly shop: TardinessShop,
    private readonly best: BestOrder,
  ) {
    this.timed = new TimedOrder(shop);
    this.change = new Float64Array(shop.jobs + 1);
    this.move = new Uint8Array(shop.jobs + 1);
    this.moveFrom = new Int32Array(shop.jobs + 1);
    this.passed = new Float64Array(shop.jobs);
  }

  /** Makes the best set of moves of at most `reach` places, and returns the change in cost that it predicted. */
  *pass(reach: number): Work<number> {
    const { timed, move, moveFrom, best } = this;
    const { jobs } = this.shop;
    for (let last = 0; last < jobs; last++) {
      this.extend(last, Math.max(0, last - reach));
      if (best.spend(20 * Math.min(last, reach) + 20)) yield;
    }
    for (let last = jobs - 1; last > 0; last--) {
      const kind = move[last + 1];
      if (kind === Move.none) continue;
      const first = moveFrom[last + 1];
      if (kind === Move.swap) swapJobs(timed.order, first, last);
      else if (kind === Move.later) moveJob(timed.order, first, last);
      else moveJob(timed.order, last, first);
      last = first;
    }
    timed.retime(0);
    best.offer(timed.order, timed.cost);
    return this.change[jobs];
  }

  *improve(random: Random): Work {
    const { timed, best } = this;
    const { jobs } = this.shop;
    timed.load(best.order);
    for (let kicks = 1; ; kicks++) {
      for (let level = 0; level < REACHES.length;) {
        const cost = timed.cost;
        yield* this.pass(REACHES[level]);
        level = timed.cost < cost ? 0 : level + 1;
      }
      if (kicks % KICKS_BEFORE_RETURN === 0 && timed.cost > best.cost) timed.order.set(best.order);
      for (let swap = 0; swap < SWAPS_PER_KICK; swap++) {
        const place = random.below(jobs);
        swapJobs(timed.order, place, placeNear(random, place, REACHES[1], jobs));
      }
      timed.retime(0);
    }
  }

  private extend(last: number, earliest: number): void {
    const { timed, change, passed } = this;
    const { free } = timed;
    const lastTime = free[last + 1] - free[last];
    let least = change[last] - timed.noise;
    let move = Move.none;
    let moveFrom = last;
    let pushed = 0;
    passed[last] = 0;
    for (let first = last - 1; first >= earliest; first--) {
      const firstTime = free[first + 1] - free[first];
      const toEnd = timed.shiftOne(first, free[last + 1] - free[first + 1]);
      const toStart = timed.shiftOne(last, free[first] - free[last]);
      passed[first] += timed.shiftOne(last, -firstTime);
      pushed += timed.shiftOne(first, lastTime);
      const later = change[first] + passed[first] + toEnd;
      const earlier = change[first] + pushed + toStart;
      let swap = change[first] + toEnd + toStart;
      const shift = lastTime - firstTime;
      const mayGain = swap + timed.shiftAtLeast(first + 1, last, shift) < least;
      swap = mayGain ? swap + timed.shiftAll(first + 1, last, shift) : Infinity;
      if (later >= least && earlier >= least && swap >= least) continue;
      least = Math.min(later, earlier, swap);
      move = least === later ? Move.later : least === earlier ? Move.earlier : Move.swap;
      moveFrom = first;
    }
    change[last + 1] = move === Move.none ? change[last] : least;
    this.move[last + 1] = move;
    this.moveFrom[last + 1] = moveFrom;
  }
}
