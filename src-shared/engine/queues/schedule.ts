/**
 * How warm the queues are annealed, and how firm the handovers are, from first to last. Temperatures are in what a
 * step's time is worth. The figures were fitted to generated machine shops of 200 and 2,000 jobs.
 */
const FIRST_TEMPERATURE = 0.5;
const LAST_TEMPERATURE = 0.055;
const FIRST_FIRMNESS = 0.01;
const LAST_FIRMNESS = 2;
/** Heat undoes a plan, and this many sweeps can make full heat good. With fewer it starts cooler and firmer. */
const SWEEPS_FOR_FULL_HEAT = 800;
const LEAST_WARMTH = 0.01;

export interface Weather {
  temperature: number;
  firmness: number;
}

/** `progress` runs from 0 to 1 over about `sweeps` sweeps. `mostWarmth` is the share of full heat that is allowed. */
export function weatherAt(progress: number, sweeps: number, mostWarmth: number): Weather {
  const warmth = Math.max(LEAST_WARMTH, Math.min(mostWarmth, (sweeps / SWEEPS_FOR_FULL_HEAT) ** 1.4));
  const between = (first: number, last: number): number => first * (last / first) ** progress;
  const warmest = FIRST_TEMPERATURE * warmth;
  return {
    temperature: between(warmest, Math.min(LAST_TEMPERATURE, warmest / 4)),
    firmness: between(Math.min(LAST_FIRMNESS, FIRST_FIRMNESS / warmth ** 1.1), LAST_FIRMNESS),
  };
}
