import { NONE } from '../../timeline/problem';
import type { LinearProgram } from '../lp/linear-program';
import type { Work } from '../method';
import { sumOf } from '../numbers';
import type { Grid } from './grid';
import { Master, type Relaxation } from './master';
import { Pricing } from './pricing';
import type { Sharing } from './sharing';
import { columnOf, type Column, type Windows } from './windows';

/** How far prices lean to those of the best bound so far, which keeps them from swinging. */
const SMOOTHING = 0.4;
/** How far prices may stray, as shares of a job's mean cost. The reach widens while it holds them back. */
const FIRST_REACH = 0.003;
const LONGEST_REACH = 1e4;
const WIDENING = 3;
const COLUMNS_PER_CALL = 10;

/** A part of the search, with the prices that gave its best bound so far. */
export interface Node {
  windows: Windows;
  bound: number;
  prices: Float64Array;
}

/** What each job adds to its queue in a good plan, which is close to its best price. */
export function marginalPrices(sharing: Sharing): Float64Array {
  const { queueOf, costs } = sharing;
  return Float64Array.from(queueOf, (queue, job) => costs[queue] - sharing.costWith(queue, job, NONE));
}

/**
 * Solves the linear relaxation of a node. Every bound is worked out from the prices and an exact pricing, so none
 * rests on the tolerances of the linear solver.
 */
export class ColumnGeneration {
  private readonly master: Master;
  private readonly pricings: Pricing[];
  private readonly noise: number;
  private readonly meanCost: number;

  constructor(
    program: LinearProgram,
    private readonly grid: Grid,
    first: Sharing,
  ) {
    this.master = new Master(program, grid, first.cost);
    this.pricings = grid.kinds.map((_, kind) => new Pricing(grid, kind));
    this.meanCost = first.cost / grid.time.length;
    this.noise = 1e-11 * first.cost;
    this.master.add(
      Array.from(first.costs, (_, queue) =>
        columnOf(
          grid,
          Math.floor(queue / grid.lineCount),
          first.jobsOf(queue).filter((job) => grid.time[job] > 0),
        ),
      ),
    );
  }

  /**
   * Raises the node's bound until `isEnough` says so, or no column is left to add.
   * Returns the last relaxation, or undefined where the linear solver has failed.
   */
  *solve(node: Node, isEnough: () => boolean): Work<Relaxation | undefined> {
    const { master } = this;
    master.restrictTo(node.windows);
    master.add(this.price(node, node.prices));
    let reach = FIRST_REACH * this.meanCost;
    master.confinePrices(node.prices, reach);
    for (;;) {
      const relaxation = yield* master.solve();
      if (!relaxation || isEnough()) return relaxation;
      let added = 0;
      for (const lean of [SMOOTHING, 0]) {
        const prices = node.prices.map((price, job) => lean * price + (1 - lean) * relaxation.prices[job]);
        added = master.add(this.price(node, prices).filter((column) => this.gains(column, relaxation)));
        if (added > 0) break;
      }
      if (added > 0) continue;
      if (!relaxation.isConfined || reach > LONGEST_REACH * this.meanCost) return relaxation;
      reach *= WIDENING;
      master.confinePrices(node.prices, reach);
    }
  }

  private gains({ jobs, kind, cost }: Column, { prices }: Relaxation): boolean {
    const worth = jobs.reduce((total, job) => total + prices[job], prices[this.grid.time.length + kind]);
    return cost < worth - this.noise;
  }

  /** The cheapest columns at these prices. The node takes the bound that they give, if it is better. */
  private price(node: Node, offered: Float64Array): Column[] {
    const { time, lineCount } = this.grid;
    const prices = offered.map((price, job) => (time[job] > 0 ? price : 0));
    let bound = sumOf(prices);
    for (const pricing of this.pricings) bound += lineCount * pricing.solve(prices, node.windows);
    if (bound > node.bound) {
      node.bound = bound;
      node.prices = prices;
    }
    return this.pricings.flatMap((pricing) => pricing.cheapest(COLUMNS_PER_CALL));
  }
}
