import type { Problem } from '../../timeline/problem';
import { cutoff } from '../cutoff';
import type { Context, Work } from '../method';
import { fromCycles, type Cycles } from '../single/cycles';
import { conclude } from './conclude';
import { LayoutCosts, placesOf, type Layout } from './layout';
import { positionalGoal } from './positional-goal';
import { PricedLayouts } from './priced-layouts';

/** The best jobs for a layout's places, as options, with their cost and, if known, their dual prices by job. */
export interface Filling {
  options: number[];
  cost: number;
  prices?: Float64Array;
}

export type Fill = (costs: LayoutCosts, layout: Layout) => Work<Filling | undefined>;

const MOST_ROUNDS = 400;
const ROUNDS_WITHOUT_GAIN = 8;
const SMALLEST_STEP = 0.002;
const LAYOUTS_PER_SLICE = 32;
/** How much of the last direction is kept, against zigzag. */
const DEFLECTION = 0.6;

/** Pricing takes n^5 steps with maintenance and n^3 without. Beyond these sizes it gives nothing in useful time. */
export function isSmallEnough({ jobs, machines, features }: Problem): boolean {
  return jobs.count <= (features.has('maintenance') ? 60 : 200) && machines.length <= 50;
}

class LayoutSearch {
  private readonly priced: PricedLayouts;

  constructor(
    private readonly costs: LayoutCosts,
    private readonly context: Context,
    private readonly fill: Fill,
  ) {
    this.priced = new PricedLayouts(costs);
  }

  *run(): Work {
    const { priced, context } = this;
    if ((yield* priced.reprice(yield* this.bestPrices())) >= cutoff(context)) return;
    let count = 0;
    for (const layout of priced.layouts(() => cutoff(context))) {
      if (layout) yield* this.tryLayout(layout);
      if (!layout || ++count % LAYOUTS_PER_SLICE === 0) yield;
    }
  }

  /** Raises the bound by subgradient steps, and tries the best layout of each. */
  private *bestPrices(): Work<Float64Array> {
    const { priced, context } = this;
    let prices: Float64Array = new Float64Array(this.costs.problem.jobs.count);
    const direction = prices.slice();
    let best = { bound: -Infinity, prices };
    let [step, stalled] = [1, 0];
    for (let round = 0; round < MOST_ROUNDS && step > SMALLEST_STEP; round++) {
      const bound = yield* priced.reprice(prices);
      if (bound > best.bound) [best, stalled] = [{ bound, prices }, 0];
      else if (++stalled % ROUNDS_WITHOUT_GAIN === 0) step /= 2;
      if (bound >= cutoff(context)) break;
      context.bound(bound);
      const layout = yield* this.bestLayout();
      if (!layout) break;
      const surplus = new Float64Array(prices.length).fill(1);
      for (const { cycle, place } of placesOf(layout)) surplus[priced.jobAt(cycle, place)]--;
      const filling = yield* this.tryLayout(layout);
      surplus.forEach((unused, job) => (direction[job] = unused + DEFLECTION * direction[job]));
      const norm = direction.reduce((sum, part) => sum + part * part, 0);
      if (norm === 0) break;
      const gap = Math.min(cutoff(context) - bound, 1 + Math.abs(bound));
      const moved = prices.map((price, job) => price + (step * gap * direction[job]) / norm);
      prices = (round === 0 && filling?.prices) || moved;
      yield;
    }
    return best.prices;
  }

  private *bestLayout(): Work<Layout | undefined> {
    for (const layout of this.priced.layouts(() => Infinity)) {
      if (layout) return layout;
      yield;
    }
    return undefined;
  }

  private *tryLayout(layout: Layout): Work<Filling | undefined> {
    const { costs, context } = this;
    const filling = yield* this.fill(costs, layout);
    if (!filling) return undefined;
    const value = layout.reduce((sum, cycle) => sum + costs.fixedCost(cycle), filling.cost + costs.constant);
    if (value < cutoff(context)) {
      const byMachine = costs.problem.machines.map((): Cycles => []);
      const left = [...filling.options];
      for (const { machine, from, to } of layout) byMachine[machine].push(left.splice(0, to - from));
      context.offer(fromCycles(costs.problem, byMachine));
    }
    return filling;
  }
}

/** Fills every layout that its bound does not rule out. */
export function* searchLayouts(problem: Problem, context: Context, fill: Fill): Work {
  const goal = positionalGoal(problem);
  if (!goal) return;
  yield* new LayoutSearch(new LayoutCosts(problem, goal), context, fill).run();
  conclude(
    problem,
    context,
    'Every way to divide the jobs among machines and maintenance cycles was filled with its best jobs, or ruled out by a bound.',
  );
}
