export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

/** The sum of the values at some indexes. */
export function sumOver(indexes: readonly number[], values: ArrayLike<number>): number {
  return indexes.reduce((sum, index) => sum + values[index], 0);
}

/** `Math.min`, for a list that may be too long to spread into a call. */
export function leastOf(values: ArrayLike<number>): number {
  let least = Infinity;
  for (let index = 0; index < values.length; index++) least = Math.min(least, values[index]);
  return least;
}

/** `Math.max`, likewise. */
export function mostOf(values: ArrayLike<number>): number {
  let most = -Infinity;
  for (let index = 0; index < values.length; index++) most = Math.max(most, values[index]);
  return most;
}

export function neverFalls(values: readonly number[]): boolean {
  return values.every((value, index) => index === 0 || value >= values[index - 1]);
}

/** The items in rising order of `key`. Ties keep their order. */
export function inRising<T>(items: readonly T[], key: (item: T) => number): T[] {
  return items.toSorted((a, b) => key(a) - key(b) || 0);
}
