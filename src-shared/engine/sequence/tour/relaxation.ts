import { assign } from '../../assignment';
import type { Line } from '../../flow/nowait/line';
import type { Work } from '../../method';

/** The least cost of giving each job a successor, where loops are allowed. The last stop stands for start and end. */
export interface Relaxation {
  bound: number;
  /** Each delay less its two dual prices. A trip's length in these is its excess over the bound. */
  distances: Float64Array;
  /** By stop. */
  successor: Int32Array;
}

export function* relax({ jobs, delays }: Line): Work<Relaxation | undefined> {
  const count = jobs + 1;
  const distances = new Float64Array(count * count);
  for (let from = 0; from < count; from++) {
    distances.set(delays.subarray(from * jobs, (from + 1) * jobs), from * count);
    distances[from * count + from] = Infinity;
  }
  const assignment = yield* assign(distances, count, count);
  if (!assignment) return undefined;
  const { rowOf, prices, cost } = assignment;
  const arrivalPrices = Float64Array.from(rowOf, (from, to) => distances[from * count + to] - prices[from]);
  const successor = new Int32Array(count);
  for (let from = 0; from < count; from++) {
    successor[rowOf[from]] = from;
    for (let to = 0; to < count; to++) distances[from * count + to] -= prices[from] + arrivalPrices[to];
  }
  return { bound: cost, distances, successor };
}

/** Joins the loops into one trip, each where that costs least (Karp's patching). */
export function* patched({ distances, successor }: Relaxation): Work<number[]> {
  const count = successor.length;
  const next = successor.slice();
  const loopFrom = (first: number): number[] => {
    const loop = [first];
    for (let stop = next[first]; stop !== first; stop = next[stop]) loop.push(stop);
    return loop;
  };
  const joined = new Set(loopFrom(0));
  for (let first = 0; first < count; first++) {
    if (joined.has(first)) continue;
    const loop = loopFrom(first);
    let cheapest = { cost: Infinity, a: 0, b: first };
    for (const a of joined) {
      for (const b of loop) {
        const added = distances[a * count + next[b]] + distances[b * count + next[a]];
        const cost = added - distances[a * count + next[a]] - distances[b * count + next[b]];
        if (cost < cheapest.cost) cheapest = { cost, a, b };
      }
    }
    const { a, b } = cheapest;
    [next[a], next[b]] = [next[b], next[a]];
    for (const stop of loop) joined.add(stop);
    yield;
  }
  return loopFrom(0);
}
