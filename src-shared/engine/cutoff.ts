import { targetBelow } from './grain';
import type { Context } from './method';

/** The best plan's value on a level of the goal, or Infinity while there is no plan. */
export function bestValue(context: Context, level = 0): number {
  return context.best()?.objective[level] ?? Infinity;
}

/** On a goal of one level: a value, or a bound, from which on nothing beats the best plan. */
export function cutoff(context: Context): number {
  return targetBelow(bestValue(context));
}
