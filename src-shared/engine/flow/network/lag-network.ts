import type { Work } from '../../method';
import { sumOf } from '../../numbers';
import { Pace } from '../../pace';
import type { Blend } from '../pair/blend';
import type { PairShop } from '../pair/shop';
import { PathCosts } from '../path-costs';
import type { Relaxation } from '../subgradient';
import { gridLagAfter, type Grid } from './grid';
import type { Rules } from './rules';

const ROUNDS_PER_FILTER = 8;

/**
 * The first network, G1. A node is a position and the lag before it, and an arc runs a job there. An order is a path
 * that uses each job once; the relaxation only forbids a job twice in a row. The arcs of one job at one position are
 * kept as a range of lags.
 */
export class LagNetwork implements Relaxation {
  /** The node of a position with lag 0. */
  readonly firstNode: Int32Array;
  /** At `position * jobs + job`: the lags that have the arc. */
  readonly low: Int32Array;
  readonly high: Int32Array;
  /** From each node to the end, with the node's own lag, at the prices of the last solve. */
  readonly ahead: PathCosts;
  /** From the start to each node, without the node's own lag, at the prices of the last filter. */
  private readonly behind: PathCosts;
  /** By position: the longest lag that is still reached. */
  readonly top: Int32Array;
  arcs = 0;
  private readonly pace = new Pace();

  constructor(
    readonly shop: PairShop,
    readonly grid: Grid,
    rules: Rules,
    private readonly cutoff: () => number,
  ) {
    const { jobs } = shop;
    this.top = grid.top.slice();
    this.firstNode = new Int32Array(jobs + 2);
    this.top.forEach((top, position) => (this.firstNode[position + 1] = this.firstNode[position] + top + 1));
    this.ahead = new PathCosts(this.firstNode[jobs + 1]);
    this.behind = new PathCosts(this.firstNode[jobs + 1]);
    this.low = new Int32Array(jobs * jobs);
    this.high = this.low.map((_, arc) => {
      const [position, job] = [Math.floor(arc / jobs), arc % jobs];
      if (position < rules.firstPosition[job] || position > rules.lastPosition[job]) return -1;
      return Math.min(this.top[position], this.top[position + 1] - grid.second[job] - grid.shift[job]);
    });
  }

  /** The cost of an arc, without the lag after it. */
  costOf(position: number, job: number): number {
    const { shop, grid } = this;
    return (shop.jobs - position) * shop.first[job] + shop.second[job] - grid.step * grid.second[job];
  }

  /** Returns the prices under which the blend's order is cheapest, and cuts away the lags that its bound rules out. */
  *startFrom({ share, time, order }: Blend): Work<Float64Array> {
    const { shop, grid, ahead, firstNode } = this;
    const prices = new Float64Array(shop.jobs);
    let price = 0;
    let rest = 0;
    for (let position = shop.jobs; position >= 0; position--) {
      const left = shop.jobs - position;
      if (left > 0) {
        const job = order[position];
        if (left > 1) price += (left - 0.5) * (time[order[position + 1]] - time[job]);
        prices[job] = price - share * shop.second[job];
        rest += left * time[job] + price;
      }
      for (let lag = 0; lag <= this.top[position]; lag++) {
        const node = firstNode[position] + lag;
        ahead.best[node] = ahead.second[node] = rest + (1 + left * (1 - share)) * grid.step * lag;
      }
    }
    yield* this.filter(prices);
    return prices;
  }

  *solve(prices: Float64Array, uses?: Int32Array): Work<number> {
    const { shop, grid, ahead, firstNode, top } = this;
    for (let position = shop.jobs; position >= 0; position--) {
      const node = firstNode[position];
      ahead.clear(node, node + top[position] + 1, position === shop.jobs ? 0 : Infinity);
      const arcs = position === shop.jobs ? 0 : this.pull(position, prices);
      for (let lag = 0; lag <= top[position]; lag++) {
        ahead.best[node + lag] += grid.step * lag;
        ahead.second[node + lag] += grid.step * lag;
      }
      if (this.pace.spend(2 * arcs + top[position])) yield;
    }
    if (uses && ahead.best[0] < Infinity) this.countUses(prices, uses);
    return ahead.best[0] - sumOf(prices);
  }

  *tighten(prices: Float64Array, round: number): Work {
    if (round % ROUNDS_PER_FILTER === 0) yield* this.filter(prices);
  }

  /** Drops the arcs through which no path is below the cutoff. `ahead` must hold at these prices. */
  *filter(prices: Float64Array): Work {
    const limit = this.cutoff() + sumOf(prices);
    this.behind.clear(0, 1, 0);
    this.arcs = 0;
    for (let position = 0; position < this.shop.jobs; position++) {
      if (this.pace.spend(4 * this.push(position, prices, limit))) yield;
    }
  }

  private pull(position: number, prices: Float64Array): number {
    const { shop, grid, low, high } = this;
    const { best, second, job: bestJob } = this.ahead;
    const here = this.firstNode[position];
    let arcs = shop.jobs;
    for (let job = 0; job < shop.jobs; job++) {
      const from = low[position * shop.jobs + job];
      const to = high[position * shop.jobs + job];
      const cost = this.costOf(position, job) + prices[job];
      const unhindered = this.firstNode[position + 1] + grid.second[job];
      const shift = grid.shift[job];
      for (let lag = from; lag <= to; lag++) {
        const next = lag + shift > 0 ? unhindered + lag + shift : unhindered;
        const value = cost + (bestJob[next] === job ? second[next] : best[next]);
        const node = here + lag;
        if (value >= second[node]) continue;
        if (value < best[node]) {
          second[node] = best[node];
          best[node] = value;
          bestJob[node] = job;
        } else second[node] = value;
      }
      if (to >= from) arcs += to - from;
    }
    return arcs;
  }

  private push(position: number, prices: Float64Array, limit: number): number {
    const { shop, grid, low, high, ahead, behind } = this;
    const here = this.firstNode[position];
    const there = this.firstNode[position + 1];
    behind.clear(there, there + this.top[position + 1] + 1);
    let tried = shop.jobs;
    let top = 0;
    for (let job = 0, arc = position * shop.jobs; job < shop.jobs; job++, arc++) {
      const cost = this.costOf(position, job) + prices[job];
      const to = Math.min(high[arc], this.top[position]);
      let first = 0;
      let last = -1;
      for (let lag = low[arc]; lag <= to; lag++, tried++) {
        const next = there + gridLagAfter(grid, lag, job);
        const value = behind.without(here + lag, job) + grid.step * lag + cost;
        if (!(value + ahead.without(next, job) < limit)) continue;
        behind.add(next, job, value);
        if (last < 0) first = lag;
        last = lag;
        this.arcs++;
      }
      low[arc] = first;
      high[arc] = last;
      if (last >= 0) top = Math.max(top, gridLagAfter(grid, last, job));
    }
    this.top[position + 1] = top;
    return tried;
  }

  private countUses(prices: Float64Array, uses: Int32Array): void {
    let lag = 0;
    let previous = -1;
    for (let position = 0; position < this.shop.jobs; position++) {
      const job = this.ahead.job[this.firstNode[position] + lag];
      previous = job === previous ? this.secondJob(position, lag, previous, prices) : job;
      uses[previous]++;
      lag = gridLagAfter(this.grid, lag, previous);
    }
  }

  private secondJob(position: number, lag: number, previous: number, prices: Float64Array): number {
    let choice = 0;
    let least = Infinity;
    for (let job = 0; job < this.shop.jobs; job++) {
      if (job === previous || !this.hasArc(position, lag, job)) continue;
      const value = this.costOf(position, job) + prices[job] + this.aheadOf(position, lag, job);
      if (value < least) {
        least = value;
        choice = job;
      }
    }
    return choice;
  }

  hasArc(position: number, lag: number, job: number): boolean {
    const arc = position * this.shop.jobs + job;
    return lag >= this.low[arc] && lag <= this.high[arc];
  }

  /** The cheapest way on after an arc, with the lag that it leaves. */
  aheadOf(position: number, lag: number, job: number): number {
    return this.ahead.without(this.firstNode[position + 1] + gridLagAfter(this.grid, lag, job), job);
  }
}
