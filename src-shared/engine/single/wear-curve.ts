import { nth } from '../../model/steps';
import type { Problem } from '../../timeline/problem';
import { neverFalls } from '../numbers';

/** Wear in which an option at some rank takes `fixed(option) + size(option) * at(rank)`, and never gets faster. */
export interface WearCurve {
  fixed(option: number): number;
  size(option: number): number;
  at(rank: number): number;
}

/** The curve that all of a machine's options share, if there is one. Wear by piece and times by rank are not looked at. */
export function sharedCurve({ machines, options }: Problem, machine: number): WearCurve | undefined {
  const { wear, options: own } = machines[machine];
  const scaled = (at: WearCurve['at']): WearCurve => ({
    fixed: () => 0,
    size: (option) => options.base[option],
    at,
  });
  if (!wear || own.length === 0) return scaled(() => 1);
  if (wear.curve === 'table') {
    return neverFalls(wear.factors) ? scaled((rank) => nth(wear.factors, rank)) : undefined;
  }
  if (own.some((option) => options.wearRate[option] < 0)) return undefined;
  if (wear.curve === 'linear') {
    return {
      fixed: (option) => options.base[option],
      size: (option) => options.wearRate[option],
      at: (rank) => rank,
    };
  }
  const rate = options.wearRate[own[0]];
  if (own.some((option) => options.wearRate[option] !== rate)) return undefined;
  return scaled(wear.curve === 'power' ? (rank) => rank ** rate : (rank) => (1 + rate) ** (rank - 1));
}
