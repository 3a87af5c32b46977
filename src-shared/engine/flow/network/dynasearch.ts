import type { Work } from '../../method';
import { moveJob, swapJobs } from '../../orders';
import { Pace } from '../../pace';
import type { Random } from '../../random';
import { lagAfter, totalCompletion, type PairShop } from '../pair/shop';

/** The farthest that one move takes a job. */
const REACH = 30;
/** How many ways of reaching each position are kept. */
const LABELS = 3;
const KEEP = 0;
const SWAP = 1;
const LATER = 2;
const EARLIER = 3;

/**
 * Makes the best set of swaps and moves that do not overlap, all at once. A dynamic program goes along the order;
 * since a move changes the lag that the next one meets, it keeps several labels at each position.
 */
export class Dynasearch {
  /** By position: the lag before it, the cost before it, and how many jobs a longer lag there would delay. */
  private readonly lags: Float64Array;
  private readonly costs: Float64Array;
  private readonly delayed: Int32Array;
  /** By label. Its `change` is that of the whole order, were the rest left as it is. */
  private readonly lag: Float64Array;
  private readonly cost: Float64Array;
  private readonly change: Float64Array;
  private readonly from: Int32Array;
  private readonly move: Uint8Array;
  private order: Int32Array = new Int32Array(0);
  /** Jobs timed beyond the moves. Where the second machine is the busier, a changed lag carries on to the last job. */
  private retimed = 0;

  constructor(private readonly shop: PairShop) {
    const positions = shop.jobs + 1;
    this.lags = new Float64Array(positions);
    this.costs = new Float64Array(positions);
    this.delayed = new Int32Array(positions);
    this.lag = new Float64Array(positions * LABELS);
    this.cost = new Float64Array(positions * LABELS);
    this.change = new Float64Array(positions * LABELS);
    this.from = new Int32Array(positions * LABELS);
    this.move = new Uint8Array(positions * LABELS);
  }

  /** Improves the order in place until no set of moves helps. */
  *descend(order: Int32Array, pace: Pace): Work {
    const { jobs } = this.shop;
    this.order = order;
    for (;;) {
      this.measure();
      this.change.fill(Infinity)[0] = 0;
      for (let label = 0; label < jobs * LABELS; label++) {
        if (this.change[label] === Infinity) continue;
        this.retimed = 0;
        this.extend(label);
        if (pace.spend(4 * Math.min(REACH, jobs) ** 2 + this.retimed)) yield;
      }
      let label = jobs * LABELS;
      for (let other = label + 1; other < (jobs + 1) * LABELS; other++) {
        if (this.change[other] < this.change[label]) label = other;
      }
      if (!(this.change[label] < -1e-11 * this.costs[jobs])) return;
      this.apply(label);
    }
  }

  private measure(): void {
    const { shop, order, lags, costs, delayed } = this;
    for (let position = 0; position < shop.jobs; position++) {
      const job = order[position];
      lags[position + 1] = lagAfter(shop, lags[position], job);
      costs[position + 1] = costs[position] + (shop.jobs - position) * shop.first[job] + lags[position + 1];
    }
    for (let position = shop.jobs - 1; position >= 0; position--) {
      const job = order[position];
      delayed[position] = lags[position] + shop.setup[job] > shop.first[job] ? delayed[position + 1] + 1 : 0;
    }
  }

  /** Tries every move that starts at a label's position. */
  private extend(label: number): void {
    const { shop, order } = this;
    const start = Math.floor(label / LABELS);
    const job = order[start];
    const left = shop.jobs - start;
    const own = lagAfter(shop, this.lag[label], job);
    this.admit(start + 1, own, this.cost[label] + left * shop.first[job] + own, label, KEEP);
    let lag = this.lag[label];
    let cost = this.cost[label];
    for (let end = start + 1; end < shop.jobs && end <= start + REACH; end++) {
      lag = lagAfter(shop, lag, order[end]);
      cost += (shop.jobs - end + 1) * shop.first[order[end]] + lag;
      const last = lagAfter(shop, lag, job);
      this.admit(end + 1, last, cost + (shop.jobs - end) * shop.first[job] + last, label, LATER);
      if (end > start + 1) this.bringForward(label, start, end);
    }
  }

  /** Puts the job at `end` first: once in exchange for the job there, and once ahead of it. */
  private bringForward(label: number, start: number, end: number): void {
    const { shop, order } = this;
    const { first, jobs } = shop;
    let swapLag = lagAfter(shop, this.lag[label], order[end]);
    let swapCost = this.cost[label] + (jobs - start) * first[order[end]] + swapLag;
    let lag = lagAfter(shop, swapLag, order[start]);
    let cost = swapCost + (jobs - start - 1) * first[order[start]] + lag;
    for (let position = start + 1; position < end; position++) {
      const job = order[position];
      swapLag = lagAfter(shop, swapLag, job);
      swapCost += (jobs - position) * first[job] + swapLag;
      lag = lagAfter(shop, lag, job);
      cost += (jobs - position - 1) * first[job] + lag;
    }
    swapLag = lagAfter(shop, swapLag, order[start]);
    this.admit(end + 1, swapLag, swapCost + (jobs - end) * first[order[start]] + swapLag, label, SWAP);
    this.admit(end + 1, lag, cost, label, EARLIER);
  }

  private admit(position: number, lag: number, cost: number, from: number, move: number): void {
    let worst = position * LABELS;
    for (let label = worst; label < (position + 1) * LABELS; label++) {
      if (this.lag[label] === lag && this.change[label] < Infinity) {
        worst = label;
        break;
      }
      if (this.change[label] > this.change[worst]) worst = label;
    }
    let change = cost - this.costs[position];
    // The rest's cost is convex in the lag, so its tangent rules out most moves.
    if (change + this.delayed[position] * (lag - this.lags[position]) >= this.change[worst]) return;
    let next = position;
    for (let later = lag; next < this.shop.jobs && later !== this.lags[next]; next++) {
      later = lagAfter(this.shop, later, this.order[next]);
      change += later - this.lags[next + 1];
    }
    this.retimed += next - position;
    if (change >= this.change[worst]) return;
    this.lag[worst] = lag;
    this.cost[worst] = cost;
    this.change[worst] = change;
    this.from[worst] = from;
    this.move[worst] = move;
  }

  private apply(last: number): void {
    for (let label = last; label >= LABELS; label = this.from[label]) {
      const start = Math.floor(this.from[label] / LABELS);
      const end = Math.floor(label / LABELS) - 1;
      if (this.move[label] === SWAP) swapJobs(this.order, start, end);
      else if (this.move[label] === LATER) moveJob(this.order, start, end);
      else if (this.move[label] === EARLIER) moveJob(this.order, end, start);
    }
  }
}

const KICK = { swaps: 4, reach: 12, stallsBeforeReturn: 6 };

/** Iterated dynasearch: descends, shakes the order with a few swaps, and descends again. `found` gets each best order. */
export function* iteratedDynasearch(
  shop: PairShop,
  start: Int32Array,
  rounds: number,
  random: Random,
  found: (order: Int32Array) => void,
): Work {
  const search = new Dynasearch(shop);
  const pace = new Pace();
  const order = start.slice();
  const best = start.slice();
  let bestValue = Infinity;
  for (let round = 0; round < rounds; round++) {
    yield* search.descend(order, pace);
    const value = totalCompletion(shop, order);
    if (value < bestValue) found(order);
    if (value <= bestValue) {
      bestValue = value;
      best.set(order);
    } else if (round % KICK.stallsBeforeReturn === 0) order.set(best);
    for (let swap = 0; swap < KICK.swaps; swap++) {
      const position = random.below(shop.jobs);
      swapJobs(order, position, Math.min(shop.jobs - 1, position + random.between(1, KICK.reach)));
    }
  }
}
