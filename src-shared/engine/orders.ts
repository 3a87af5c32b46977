import type { Random } from './random';

/** Takes the job at one place out, and puts it in at another. */
export function moveJob(order: Int32Array, from: number, to: number): void {
  const job = order[from];
  for (let place = from; place < to; place++) order[place] = order[place + 1];
  for (let place = from; place > to; place--) order[place] = order[place - 1];
  order[to] = job;
}

export function swapJobs(order: Int32Array, one: number, other: number): void {
  const job = order[one];
  order[one] = order[other];
  order[other] = job;
}

function reverse(order: Int32Array, from: number, to: number): void {
  for (let low = from, high = to - 1; low < high; low++, high--) swapJobs(order, low, high);
}

/** Puts the jobs from `middle` up to `end` ahead of those from `first` up to `middle`. */
export function swapBlocks(order: Int32Array, first: number, middle: number, end: number): void {
  reverse(order, first, middle);
  reverse(order, middle, end);
  reverse(order, first, end);
}

/** Another of `count` places, at most `reach` from this one. There must be two. */
export function placeNear(random: Random, place: number, reach: number, count: number): number {
  const other = random.between(Math.max(0, place - reach), Math.min(count - 1, place + reach) - 1);
  return other < place ? other : other + 1;
}
