import { swapBlocks } from '../../orders';
import type { Random } from '../../random';

const NEIGHBOURS = 10;
/** A kick moves stretches of at most this many stops. */
const KICK_REACH = 30;

/**
 * A round trip over one-way distances. Its move takes out three arcs and lets two stretches change places, so nothing
 * is reversed (or-3opt). Moving a short stretch elsewhere (Or-opt) is a case of it.
 */
export class Tour {
  readonly stops: Int32Array;
  length = 0;
  /** Counts the arcs looked at. */
  looked = 0;
  private readonly place: Int32Array;
  private readonly nearest: Int32Array;
  private readonly breadth: number;
  /** The stops whose outgoing arc is worth another look. */
  private readonly pending: Int32Array;
  private readonly isPending: Uint8Array;
  private pendingCount = 0;
  private readonly kept: { stops: Int32Array; place: Int32Array; length: number };

  /** `distances` is at `from * count + to`. A gain of `noise` or less does not count. */
  constructor(
    private readonly count: number,
    private readonly distances: Float64Array,
    private readonly noise: number,
  ) {
    const indexes = (): Int32Array => new Int32Array(count);
    this.stops = indexes();
    this.place = indexes();
    this.pending = indexes();
    this.isPending = new Uint8Array(count);
    this.kept = { stops: indexes(), place: indexes(), length: 0 };
    this.breadth = Math.min(NEIGHBOURS, count - 1);
    this.nearest = new Int32Array(count * this.breadth);
  }

  /** Lists the stops nearest to one. Each stop needs this once. Ties fall by chance, so that no stop is on every list. */
  meetNeighbours(from: number, random: Random): void {
    const { count, distances, nearest, breadth } = this;
    const row = from * count;
    const list = from * breadth;
    const offset = random.below(count);
    for (let turn = 0, size = 0; turn < count; turn++) {
      const to = (turn + offset) % count;
      if (to === from) continue;
      let rank = size < breadth ? size++ : breadth;
      for (; rank > 0 && distances[row + nearest[list + rank - 1]] > distances[row + to]; rank--) {
        if (rank < breadth) nearest[list + rank] = nearest[list + rank - 1];
      }
      if (rank < breadth) nearest[list + rank] = to;
    }
  }

  load(stops: ArrayLike<number>): void {
    this.stops.set(stops);
    this.stops.forEach((stop, place) => (this.place[stop] = place));
    this.length = this.stops.reduce((sum, stop) => sum + this.distance(stop, this.after(stop)), 0);
    for (const stop of this.stops) this.wake(stop);
  }

  keep(): void {
    this.kept.stops.set(this.stops);
    this.kept.place.set(this.place);
    this.kept.length = this.length;
  }

  goBack(): void {
    this.stops.set(this.kept.stops);
    this.place.set(this.kept.place);
    this.length = this.kept.length;
  }

  /** Lets three stretches in a row run in the opposite order, which no single move undoes. */
  kick(random: Random): void {
    const { count, stops } = this;
    const reach = Math.min(KICK_REACH, Math.floor((count - 1) / 3));
    if (reach === 0) return;
    const first = random.below(count);
    const second = first + random.between(1, reach);
    const third = second + random.between(1, reach);
    const a = stops[first];
    const b = stops[second % count];
    const c = stops[third % count];
    const d = stops[(third + random.between(1, reach)) % count];
    this.reconnect(a, b, d);
    this.reconnect(a, c, d);
  }

  /** Looks for a gain at one pending stop. False where none is pending. */
  improveNext(): boolean {
    if (this.pendingCount === 0) return false;
    const stop = this.pending[--this.pendingCount];
    this.isPending[stop] = 0;
    this.improveAt(stop);
    return true;
  }

  private improveAt(a: number): void {
    const { nearest, breadth, noise } = this;
    const afterA = this.after(a);
    let bestGain = noise;
    let bestB = -1;
    let bestC = -1;
    for (let i = a * breadth; i < (a + 1) * breadth; i++) {
      const afterB = nearest[i];
      const firstGain = this.distance(a, afterA) - this.distance(a, afterB);
      if (firstGain <= 0) break;
      const b = this.before(afterB);
      const opened = firstGain + this.distance(b, afterB);
      const passed = this.stepsBetween(afterA, afterB);
      for (let k = b * breadth; k < (b + 1) * breadth; k++) {
        const afterC = nearest[k];
        const secondGain = opened - this.distance(b, afterC);
        this.looked++;
        if (secondGain <= 0) break;
        if (this.stepsBetween(afterA, afterC) <= passed) continue;
        const c = this.before(afterC);
        const gain = secondGain + this.distance(c, afterC) - this.distance(c, afterA);
        if (gain <= bestGain) continue;
        bestGain = gain;
        bestB = b;
        bestC = c;
      }
    }
    this.looked++;
    if (bestB >= 0) this.reconnect(a, bestB, bestC);
  }

  /** For three stops in the order of the trip: the stretch after `b` up to `c` goes ahead of that after `a` up to `b`. */
  private reconnect(a: number, b: number, c: number): void {
    const { stops, place } = this;
    const afterA = this.after(a);
    const afterB = this.after(b);
    const afterC = this.after(c);
    this.length += this.distance(a, afterB) + this.distance(c, afterA) + this.distance(b, afterC);
    this.length -= this.distance(a, afterA) + this.distance(b, afterB) + this.distance(c, afterC);
    // On a ring, swapping any two of the three stretches comes to the same.
    const first = Math.min(place[a], place[b], place[c]);
    const last = Math.max(place[a], place[b], place[c]);
    swapBlocks(stops, first + 1, place[a] + place[b] + place[c] - first - last + 1, last + 1);
    for (let at = first + 1; at <= last; at++) place[stops[at]] = at;
    this.looked += (last - first) >> 2;
    this.wake(a);
    this.wake(b);
    this.wake(c);
    this.wake(afterA);
    this.wake(afterB);
    this.wake(afterC);
  }

  private wake(stop: number): void {
    if (this.isPending[stop]) return;
    this.isPending[stop] = 1;
    this.pending[this.pendingCount++] = stop;
  }

  private distance(from: number, to: number): number {
    return this.distances[from * this.count + to];
  }

  private after(stop: number): number {
    const place = this.place[stop] + 1;
    return this.stops[place === this.count ? 0 : place];
  }

  private before(stop: number): number {
    return this.stops[(this.place[stop] || this.count) - 1];
  }

  private stepsBetween(from: number, to: number): number {
    const steps = this.place[to] - this.place[from];
    return steps < 0 ? steps + this.count : steps;
  }
}
