import { mostOf, sumOf } from '../../numbers';
import type { PairShop } from '../pair/shop';

/** The most arcs that the first network may have before it is filtered. They are implied, so they take no memory. */
const MOST_ARCS = 250_000_000;
const MOST_NODES = 2_000_000;
/** Without a common unit, the mean time is cut into this many steps at most. */
const FINEST = 200;
/** With fewer steps than this the rounding takes away more than the network adds. */
const COARSEST = 10;

/**
 * Lags as whole numbers of one step. Where the times are no multiples of it they are rounded down, so that no order
 * costs more on the grid than it does in truth.
 */
export interface Grid {
  step: number;
  isExact: boolean;
  /** By job: what it adds to the lag before its work on the second machine starts, and that work. */
  shift: Int32Array;
  second: Int32Array;
  /** By position, and after the last: the longest lag that any order has before it. */
  top: Int32Array;
}

function longestLags(shift: ArrayLike<number>, second: ArrayLike<number>): number[] {
  const gains = Array.from(shift, (own, job) => Math.max(0, own + second[job])).sort((a, b) => b - a);
  let lag = mostOf(second);
  return [0, ...gains.map((gain) => (lag += gain))];
}

/** Undefined where the shop is too large for a grid that is fine enough to help. */
export function gridOf(shop: PairShop): Grid | undefined {
  const { jobs, first, setup, second, unit } = shop;
  const shifts = setup.map((time, job) => time - first[job]);
  const span = sumOf(longestLags(shifts, second));
  const affordable = span / Math.min(MOST_NODES, MOST_ARCS / jobs);
  const mean = second.reduce((sum, time, job) => sum + time + setup[job] + first[job], 0) / (2 * jobs);
  const isExact = unit > 0 && unit >= Math.max(affordable, mean / (5 * FINEST));
  const step = isExact ? unit : Math.max(affordable, mean / FINEST);
  if (!isExact && !(step > 0 && step <= mean / COARSEST)) return undefined;
  const onGrid = (times: Float64Array): Int32Array =>
    Int32Array.from(times, (time) => (isExact ? Math.round(time / step) : Math.floor(time / step)));
  const grid = { step, isExact, shift: onGrid(shifts), second: onGrid(second) };
  return { ...grid, top: Int32Array.from(longestLags(grid.shift, grid.second)) };
}

export function gridLagAfter(grid: Grid, lag: number, job: number): number {
  const wait = lag + grid.shift[job];
  return (wait > 0 ? wait : 0) + grid.second[job];
}
