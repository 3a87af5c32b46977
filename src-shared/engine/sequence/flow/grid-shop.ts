import type { FlowShop } from '../../flow/shop';
import { grainOf } from '../../grain';
import { sumOf } from '../../numbers';

/** No moment exceeds this many units, so that sums and differences stay within 32 bits. */
const MOST_UNITS = 2 ** 29;

/**
 * A flow shop in whole units after `now`, which the inner loops can compare without a branch. A step's setup is part
 * of its `length`, and may therefore begin before the job arrives: its `gap` is the lag less the setup.
 */
export interface GridShop {
  jobs: number;
  stages: number;
  /** By step. */
  length: Int32Array;
  /** By step: the least time from the end of the job's step before, or from `now`, to its start. */
  gap: Int32Array;
  /** Minutes in a unit. */
  unit: number;
  /** No time was rounded. */
  isExact: boolean;
}

export function larger(a: number, b: number): number {
  const lead = (a - b) | 0;
  return (a - (lead & (lead >> 31))) | 0;
}

/** Whether only the first step of a job waits for a moment. */
export function startsAtFirstStage({ earliest, stages }: FlowShop): boolean {
  return earliest.every((moment, step) => moment <= earliest[step - (step % stages)]);
}

export function onGrid({ jobs, stages, now, time, setup, earliest, lag }: FlowShop): GridShop {
  const length = time.map((minutes, step) => minutes + setup[step]);
  const wait = time.map((_, step) => (step % stages === 0 ? earliest[step] - now : lag[step - 1]));
  const gap = wait.map((minutes, step) => minutes - setup[step]);
  let horizon = 0;
  let latestRelease = 0;
  length.forEach((minutes, step) => {
    if (step % stages === 0) latestRelease = Math.max(latestRelease, wait[step]);
    horizon += minutes + (step % stages === 0 ? 0 : wait[step]);
  });
  const finest = (horizon + latestRelease || 1) / MOST_UNITS;
  const grain = grainOf([...length, ...gap]);
  const unit = Math.max(grain, finest);
  const inUnits = (values: Float64Array): Int32Array =>
    Int32Array.from(values, (minutes) => Math.round(minutes / unit));
  return { jobs, stages, length: inUnits(length), gap: inUnits(gap), unit, isExact: unit === grain };
}

/** The shop run from its last stage to its first, without releases. What it gives as ends are the real one's tails. */
export function mirrored(shop: GridShop): GridShop {
  const { stages, length, gap } = shop;
  const opposite = (step: number): number => step + stages - 1 - 2 * (step % stages);
  return {
    ...shop,
    length: length.map((_, step) => length[opposite(step)]),
    gap: gap.map((_, step) => (step % stages === 0 ? 0 : gap[opposite(step) + 1])),
  };
}

/** Runs a job after the machines' ends at `from`, writes their new ends at `to`, and returns its completion. */
export function append(
  { stages, length, gap }: GridShop,
  job: number,
  ends: Int32Array,
  from: number,
  to: number,
): number {
  let end = 0;
  for (let stage = 0, step = job * stages; stage < stages; stage++, step++) {
    end = (larger(ends[from + stage], (end + gap[step]) | 0) + length[step]) | 0;
    ends[to + stage] = end;
  }
  return end;
}

export function makespanOf(shop: GridShop, order: Int32Array): number {
  const ends = new Int32Array(shop.stages);
  return order.reduce((_, job) => append(shop, job, ends, 0, 0), 0);
}

export function totalCompletionOf(shop: GridShop, order: Int32Array): number {
  const ends = new Int32Array(shop.stages);
  return order.reduce((total, job) => total + append(shop, job, ends, 0, 0), 0);
}

export function workOf({ stages, length }: GridShop, job: number): number {
  return sumOf(length.subarray(job * stages, (job + 1) * stages));
}

export function meanLength({ length }: GridShop): number {
  return sumOf(length) / length.length;
}
