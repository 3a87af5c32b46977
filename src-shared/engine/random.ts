/** A small seeded generator (sfc32), passed to whatever draws, so that a run can be repeated. */
export class Random {
  // A typed array keeps the state unboxed.
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    this.state.set([0x9e3779b9, Math.floor(seed / 2 ** 32), seed | 0, 1]);
    for (let round = 0; round < 15; round++) this.next();
  }

  /** From 0 up to, but without, 1. */
  next(): number {
    const { state } = this;
    const sum = (state[0] + state[1] + state[3]) | 0;
    state[3]++;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return (sum >>> 0) / 4294967296;
  }

  /** A whole number from 0 up to, but without, `count`. */
  below(count: number): number {
    return (this.next() * count) | 0;
  }

  /** A whole number from `low` to `high`, both included. */
  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  /** A whole number from 1 to `most`, with each order of magnitude as likely as the next. */
  spread(most: number): number {
    return Math.floor(Math.exp(this.next() * Math.log(most + 1)));
  }

  chance(odds: number): boolean {
    return this.next() < odds;
  }

  pick<T>(items: ArrayLike<T>): T {
    return items[this.below(items.length)];
  }

  shuffle<List extends { length: number; [index: number]: unknown }>(items: List): List {
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = items[last];
      items[last] = items[other];
      items[other] = item;
    }
    return items;
  }
}

/** The largest rise in cost that annealing accepts this time. */
export function allowedRise(random: Random, heat: number): number {
  return -heat * Math.log(1 - random.next());
}
