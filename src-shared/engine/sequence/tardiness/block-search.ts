import type { Work } from '../../method';
import { sumOf } from '../../numbers';
import { swapBlocks, swapJobs } from '../../orders';
import { allowedRise, type Random } from '../../random';
import type { BestOrder } from '../best-order';
import { changeBetween } from '../one-machine';
import type { TardinessShop } from './shop';
import { TimedOrder } from './timed-order';

/** In places: the span of a move, its shorter block, each block of a kick, and what is looked at again around one. */
const REACH = { move: 250, block: 12, kick: 30, wake: 40 };
const HEAT = 15;
const IDLE_KICKS_PER_JOB = 5;
/** Up to here a descent from a random order is short enough to start again from many. */
export const MOST_JOBS_AFRESH = 120;

/** Iterated local search in which two neighbouring blocks of jobs change places, or two jobs do. */
export class BlockSearch {
  readonly timed: TimedOrder;
  private looked = 0;
  /** By place: a move that begins there may gain. */
  private readonly isAwake: Uint8Array;
  /** No move is tried that lengthens the change at its first place by more. */
  private readonly longChange: number;

  constructor(
    private readonly shop: TardinessShop,
    private readonly best: BestOrder,
  ) {
    this.timed = new TimedOrder(shop);
    this.isAwake = new Uint8Array(shop.jobs);
    // Most changes are long, so skipping them pays where nearly every job needs one.
    const meanChange = sumOf(shop.changes) / shop.changes.length;
    this.longChange = shop.families > Math.max(20, shop.jobs / 2) ? meanChange / 2 : Infinity;
  }

  /**
   * The change in cost where the block from `middle` up to `end` goes ahead of that from `first` up to `middle`.
   * Both, and the rest, each shift as one. Infinity where a bound shows that it is not below `limit`.
   */
  priceBlocks(first: number, middle: number, end: number, limit: number): number {
    const { shop, timed } = this;
    const { free, begin, family } = timed;
    const ahead = free[first] + changeBetween(shop, family[first], family[middle + 1]) - begin[middle];
    const behind = free[end] + ahead + changeBetween(shop, family[end], family[first + 1]) - begin[first];
    const rest = free[middle] + behind + changeBetween(shop, family[middle], family[end + 1]) - begin[end];
    const aheadLeast = timed.shiftAtLeast(middle, end, ahead);
    const restLeast = timed.shiftAtLeast(end, shop.jobs, rest);
    let change = shop.tieWeight * rest;
    if (change + aheadLeast + restLeast + timed.shiftAtLeast(first, middle, behind) >= limit) return Infinity;
    change += timed.shiftAll(first, middle, behind);
    if (change + aheadLeast + restLeast >= limit) return Infinity;
    change += timed.shiftAll(middle, end, ahead);
    if (change + restLeast >= limit) return Infinity;
    return change + timed.shiftAll(end, shop.jobs, rest);
  }

  /** The same where two jobs that are not neighbours change places. */
  priceSwap(first: number, last: number, limit: number): number {
    const { shop, timed } = this;
    const { free, begin, family } = timed;
    const ahead = free[first] + changeBetween(shop, family[first], family[last + 1]) - begin[last];
    const between =
      free[last + 1] + ahead + changeBetween(shop, family[last + 1], family[first + 2]) - begin[first + 1];
    const behind = free[last] + between + changeBetween(shop, family[last], family[first + 1]) - begin[first];
    const rest =
      free[first + 1] + behind + changeBetween(shop, family[first + 1], family[last + 2]) - begin[last + 1];
    const change = shop.tieWeight * rest + timed.shiftOne(first, behind) + timed.shiftOne(last, ahead);
    const least =
      timed.shiftAtLeast(first + 1, last, between) + timed.shiftAtLeast(last + 1, shop.jobs, rest);
    if (change + least >= limit) return Infinity;
    return change + timed.shiftAll(first + 1, last, between) + timed.shiftAll(last + 1, shop.jobs, rest);
  }

  *improve(random: Random): Work {
    const { timed, best, shop } = this;
    for (let round = 0; ; round++) {
      timed.order.set(best.order);
      if (shop.jobs <= MOST_JOBS_AFRESH && round % 4 > 0) random.shuffle(timed.order);
      timed.retime(0);
      this.wake(0, shop.jobs);
      yield* this.wander(random);
    }
  }

  /** Kicks and descends, until that has long brought no better order. */
  private *wander(random: Random): Work {
    const { timed, best } = this;
    const { jobs } = this.shop;
    const current = timed.order.slice();
    let cost = Infinity;
    let least = Infinity;
    for (let idle = 0; idle < IDLE_KICKS_PER_JOB * jobs; idle++) {
      yield* this.descend(random);
      if (timed.cost < least) idle = 0;
      least = Math.min(least, timed.cost);
      // Too large to catch up alone: go on from another solver's better order.
      if (jobs > MOST_JOBS_AFRESH && best.cost < least - timed.noise) return;
      if (timed.cost <= cost + allowedRise(random, (HEAT * best.cost) / jobs ** 2)) {
        cost = timed.cost;
        current.set(timed.order);
      } else timed.order.set(current);
      const first = random.below(jobs - 1);
      const middle = random.between(first + 1, Math.min(first + REACH.kick, jobs - 1));
      const end = random.between(middle + 1, Math.min(middle + REACH.kick, jobs));
      swapBlocks(timed.order, first, middle, end);
      timed.retime(0);
      this.wake(first, end);
    }
  }

  private *descend(random: Random): Work {
    const { timed, best, isAwake } = this;
    const { jobs } = this.shop;
    best.offer(timed.order, timed.cost);
    for (let first = random.below(jobs), idle = 0; idle < jobs; first = (first + 1) % jobs, idle++) {
      if (!isAwake[first]) continue;
      isAwake[first] = 0;
      this.looked = 1;
      if (this.improveAt(first)) {
        idle = -1;
        best.offer(timed.order, timed.cost);
      }
      if (best.spend(25 * this.looked)) yield;
    }
  }

  private wake(first: number, end: number): void {
    this.isAwake.fill(1, Math.max(0, first - REACH.wake), end + REACH.wake);
  }

  /** Makes the best move that begins at a place, if one gains. */
  private improveAt(first: number): boolean {
    const { timed, shop } = this;
    const { family } = timed;
    const farthest = Math.min(shop.jobs, first + REACH.move);
    const longest = timed.begin[first] - timed.free[first] + this.longChange;
    let least = -timed.noise;
    let bestMiddle = 0;
    let bestEnd = 0;
    for (let middle = first + 1; middle < farthest; middle++) {
      if (changeBetween(shop, family[first], family[middle + 1]) > longest) continue;
      const freeUntil = middle - first <= REACH.block ? farthest : middle + REACH.block;
      const isWhole = this.startsRun(first) && this.startsRun(middle);
      const lastEnd = isWhole ? farthest : Math.min(farthest, freeUntil);
      for (let end = middle + 1; end <= lastEnd; end++) {
        // Two long blocks change places only as whole runs of their families.
        if (end > freeUntil && !this.startsRun(end)) continue;
        const change = this.priceBlocks(first, middle, end, least);
        if (change >= least) continue;
        least = change;
        bestMiddle = middle;
        bestEnd = end;
      }
      this.looked += lastEnd - middle + 1;
      const change = middle > first + 1 ? this.priceSwap(first, middle, least) : Infinity;
      if (change >= least) continue;
      least = change;
      bestMiddle = middle;
      bestEnd = 0;
    }
    if (bestMiddle === 0) return false;
    if (bestEnd === 0) swapJobs(timed.order, first, bestMiddle);
    else swapBlocks(timed.order, first, bestMiddle, bestEnd);
    timed.retime(first);
    this.wake(first, Math.max(bestMiddle, bestEnd));
    return true;
  }

  private startsRun(place: number): boolean {
    return place === 0 || this.timed.family[place] !== this.timed.family[place + 1];
  }
}
