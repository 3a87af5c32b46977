import type { Work } from '../method';
import { sumOf } from '../numbers';

/** A problem in which jobs may be used any number of times, each use at the job's price. */
export interface Relaxation {
  /** Finds the cheapest solution, counts its uses of each job, and returns its cost less the sum of the prices. */
  solve(prices: Float64Array, uses: Int32Array): Work<number>;
  /** May cut away what the last solve has shown to be of no use. `round` counts from 0. */
  tighten?(prices: Float64Array, round: number): Work;
}

export interface Ascent {
  /** The value that a bound has to reach. The steps aim at it. */
  target(): number;
  /** Told of each better bound. */
  bound?(value: number): void;
  /** It stops once this many rounds have closed less than `leastGain` of the gap. */
  patience: number;
  leastGain: number;
  firstStep?: number;
  /** From `likenessOf`. */
  likeness: Float64Array;
}

const STEP = { shrink: 0.95, grow: 1.02, stalls: 3 };

/** How strongly a job's price draws those of jobs like it along. */
const COUPLING = 20;

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/**
 * By pair of jobs: how alike they are, from 1 down to 0. `traits` are lists of times by job. The best prices vary
 * smoothly with the times, and steps that move each price alone take thousands of rounds to shift such a surface.
 */
export function likenessOf(traits: Float64Array[]): Float64Array {
  const jobs = traits[0].length;
  const distances = Float64Array.from({ length: jobs * jobs }, (_, pair) =>
    Math.sqrt(
      traits.reduce((sum, trait) => sum + (trait[Math.floor(pair / jobs)] - trait[pair % jobs]) ** 2, 0),
    ),
  );
  const reach = (2 * sumOf(distances)) / distances.length || 1;
  return distances.map((distance) => Math.exp(-distance / reach));
}

function spread(slope: Float64Array, likeness: Float64Array, into: Float64Array): void {
  for (let job = 0, pair = 0; job < slope.length; job++) {
    let sum = 0;
    for (let other = 0; other < slope.length; other++) sum += likeness[pair++] * slope[other];
    into[job] = slope[job] + COUPLING * sum;
  }
}

/**
 * Raises a Lagrangian bound by conjugate subgradient steps. Leaves the best prices in `prices` and returns their
 * bound, which holds for every solution below the target.
 */
export function* raiseBound(relaxation: Relaxation, prices: Float64Array, ascent: Ascent): Work<number> {
  const current = prices.slice();
  const uses = new Int32Array(prices.length);
  // `pull` is the slope and `move` the direction, each spread over like jobs.
  const [slope, pull, direction, move] = Array.from({ length: 4 }, () => new Float64Array(prices.length));
  let step = ascent.firstStep ?? 1;
  let best = -Infinity;
  let bestBefore = -Infinity;
  let stalls = 0;
  for (let round = 0; ; round++) {
    const value = yield* relaxation.solve(current, uses.fill(0));
    const target = ascent.target();
    if (value > best) {
      best = value;
      prices.set(current);
      ascent.bound?.(Math.min(best, target));
      step *= STEP.grow;
      stalls = 0;
    } else if (++stalls % STEP.stalls === 0) step *= STEP.shrink;
    for (let job = 0; job < slope.length; job++) slope[job] = uses[job] - 1;
    if (!(best < target) || dot(slope, slope) === 0) return best;
    if (round % ascent.patience === 0) {
      if (best - bestBefore < ascent.leastGain * (target - best)) return best;
      bestBefore = best;
    }
    if (relaxation.tighten) yield* relaxation.tighten(current, round);
    spread(slope, ascent.likeness, pull);
    const kept = Math.sqrt(dot(slope, pull) / (dot(direction, move) || 1));
    // Two opposite slopes would cancel out.
    const share = dot(slope, pull) + kept * dot(slope, move) < 1e-9 * dot(slope, pull) ? 0 : kept;
    for (let job = 0; job < slope.length; job++) {
      direction[job] = slope[job] + share * direction[job];
      move[job] = pull[job] + share * move[job];
    }
    const stride = (step * (target - value)) / dot(direction, move);
    for (let job = 0; job < slope.length; job++) current[job] += stride * move[job];
  }
}
