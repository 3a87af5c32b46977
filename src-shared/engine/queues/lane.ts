import type { MachineState } from '../../timeline/problem';

/** An entry of a queue that asks for a maintenance before the next step. Every other entry is an option. */
export const UPKEEP = -2;

/** One machine's queue, timed in its own working minutes. Index k of a state is the machine after k entries. */
export class Lane {
  length = 0;
  /** The entries at the front that are running or pinned in order. */
  frozen = 0;
  /** A trial's own entries stand from `from` up to `upTo`. The kept lane's follow from `resume` on. */
  from = 0;
  upTo = 0;
  resume = 0;
  readonly entries: Int32Array;
  /** By entry: when the machine is set up for it, and when its work starts. */
  readonly ready: Float64Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly family: Int32Array;
  readonly rank: Int32Array;
  readonly work: Float64Array;
  readonly pieces: Float64Array;
  /** What the entries so far cost, and what a minute's delay of the later ones would add. */
  readonly cost: Float64Array;
  readonly toll: Float64Array;

  constructor(
    readonly capacity: number,
    initial?: MachineState,
  ) {
    const floats = (): Float64Array => new Float64Array(capacity + 1);
    this.entries = new Int32Array(capacity);
    this.family = new Int32Array(capacity + 1);
    this.rank = new Int32Array(capacity + 1);
    this.ready = floats();
    this.start = floats();
    this.end = floats();
    this.work = floats();
    this.pieces = floats();
    this.cost = floats();
    this.toll = floats();
    if (!initial) return;
    this.family[0] = initial.family;
    this.rank[0] = initial.rank;
    this.work[0] = initial.work;
    this.pieces[0] = initial.pieces;
  }

  /** Starts a trial that replaces the kept entries from `from` up to `resume`. */
  begin(from: number, resume: number): void {
    this.from = this.upTo = from;
    this.resume = resume;
  }

  /** Adds entries of the same machine to a trial. */
  add(source: Lane, from: number, to: number): void {
    for (let index = from; index < to; index++) this.entries[this.upTo++] = source.entries[index];
  }

  /** Takes over a trial. */
  copy(other: Lane): void {
    const { entries, ready, start, end, family, rank, work, pieces, cost } = this;
    const length = (this.length = other.length);
    for (let index = other.from; index < length; index++) {
      entries[index] = other.entries[index];
      ready[index] = other.ready[index];
      start[index] = other.start[index];
      end[index + 1] = other.end[index + 1];
      family[index + 1] = other.family[index + 1];
      rank[index + 1] = other.rank[index + 1];
      work[index + 1] = other.work[index + 1];
      pieces[index + 1] = other.pieces[index + 1];
      cost[index + 1] = other.cost[index + 1];
    }
  }

  /** How many entries have ended after so many working minutes. */
  endedBy(worked: number): number {
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.end[middle] <= worked) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
