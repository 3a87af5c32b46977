import { swapJobs } from '../orders';
import type { NoWaitShop } from './shop';
import type { Pair } from './timetable';

/** Items in rising order of their keys. */
class Ranking {
  readonly key: Float64Array;
  readonly items: Int32Array;

  constructor(capacity: number) {
    this.key = new Float64Array(capacity);
    this.items = new Int32Array(capacity);
  }

  insert(item: number, key: number, size: number): void {
    this.key[item] = key;
    const place = this.placeOf(item, size);
    this.items.copyWithin(place + 1, place, size)[place] = item;
  }

  remove(item: number, size: number): void {
    const place = this.placeOf(item, size);
    this.items.copyWithin(place, place + 1, size);
  }

  at(place: number): number {
    return this.key[this.items[place]];
  }

  private placeOf(item: number, size: number): number {
    let low = 0;
    for (let high = size; low < high;) {
      const middle = (low + high) >> 1;
      if ((this.at(middle) - this.key[item] || this.items[middle] - item) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/**
 * Gilmore and Gomory's best order for a set of pairs, which may change between calls.
 * A pair enters and leaves with the second machine some minutes behind the first. The first stands idle for as long
 * as one pair's exit exceeds the next one's entry. Matching exits to entries by rank costs least but makes several
 * cycles, and the cheapest tree of exchanges between neighbouring ranks joins them into one.
 */
export class PairTour {
  /** By place. A place whose jobs are both nobody is not visited. */
  readonly jobs: Int32Array;
  private readonly entries: Ranking;
  private readonly exits: Ranking;
  /** Stands for the start and the end of the plan. */
  private readonly depot: number;
  private size = 1;
  private readonly next: Int32Array;
  private readonly cycle: Int32Array;
  /** By rank: the cost of exchanging successors with the next rank, and whether the tree does so. */
  private readonly price: Float64Array;
  private readonly exchanged: Uint8Array;
  private readonly candidates: Int32Array;
  private readonly byPrice = (a: number, b: number): number => this.price[a] - this.price[b];

  /** There is a place for every job to run alone. */
  constructor(
    private readonly shop: NoWaitShop,
    pairs: readonly Pair[],
  ) {
    const capacity = shop.nobody + 1;
    this.depot = shop.nobody;
    this.jobs = new Int32Array(2 * shop.nobody).fill(shop.nobody);
    this.entries = new Ranking(capacity);
    this.exits = new Ranking(capacity);
    this.entries.insert(this.depot, 0, 0);
    this.exits.insert(this.depot, 0, 0);
    this.next = new Int32Array(capacity);
    this.cycle = new Int32Array(capacity);
    this.price = new Float64Array(capacity);
    this.exchanged = new Uint8Array(capacity);
    this.candidates = new Int32Array(capacity);
    pairs.forEach((pair, place) => {
      this.jobs.set(pair, 2 * place);
      this.enter(place);
    });
  }

  /** Exchanges two entries of `jobs`, where entry 2 * place + side is the job that begins on that side. */
  swap(seat: number, other: number): void {
    const { jobs } = this;
    const isOnePlace = seat >> 1 === other >> 1;
    this.leave(seat >> 1);
    if (!isOnePlace) this.leave(other >> 1);
    swapJobs(jobs, seat, other);
    this.enter(seat >> 1);
    if (!isOnePlace) this.enter(other >> 1);
  }

  /** The least idle time of the first machine, or any value above `limit` where it is more. */
  idle(limit = Infinity): number {
    const { entries, exits, size } = this;
    let idle = 0;
    for (let rank = 0; rank < size; rank++) idle += Math.max(0, exits.at(rank) - entries.at(rank));
    return idle > limit ? idle : idle + this.joinCycles();
  }

  /** The pairs in their best order. */
  order(): Pair[] {
    const { entries, exits, size, next } = this;
    this.joinCycles();
    const tree = [...this.exchanged.subarray(0, size - 1).keys()].filter((rank) => this.exchanged[rank]);
    const rising = tree.filter((rank) => entries.at(rank) >= exits.at(rank)).reverse();
    const falling = tree.filter((rank) => entries.at(rank) < exits.at(rank));
    for (const rank of [...rising, ...falling]) {
      const [lower, upper] = [exits.items[rank], exits.items[rank + 1]];
      [next[lower], next[upper]] = [next[upper], next[lower]];
    }
    const pairs: Pair[] = [];
    for (let place = next[this.depot]; place !== this.depot; place = next[place]) {
      pairs.push([this.jobs[2 * place], this.jobs[2 * place + 1]]);
    }
    return pairs;
  }

  private joinCycles(): number {
    const { entries, exits, size, next, cycle, price, candidates } = this;
    for (let rank = 0; rank < size; rank++) {
      next[exits.items[rank]] = entries.items[rank];
      cycle[exits.items[rank]] = -1;
    }
    for (let rank = 0; rank < size; rank++) {
      const first = exits.items[rank];
      for (let place = first; cycle[place] < 0; place = next[place]) cycle[place] = first;
    }
    let count = 0;
    for (let rank = 0; rank + 1 < size; rank++) {
      const below = Math.max(exits.at(rank), entries.at(rank));
      price[rank] = Math.min(exits.at(rank + 1), entries.at(rank + 1)) - below;
      this.exchanged[rank] = 0;
      if (price[rank] <= 0) this.join(rank);
      else if (this.rootOf(rank) !== this.rootOf(rank + 1)) candidates[count++] = rank;
    }
    if (count > 1) candidates.subarray(0, count).sort(this.byPrice);
    let cost = 0;
    for (let index = 0; index < count; index++)
      if (this.join(candidates[index])) cost += price[candidates[index]];
    return cost;
  }

  private rootOf(rank: number): number {
    const { cycle } = this;
    let root = this.exits.items[rank];
    while (cycle[root] !== root) root = cycle[root] = cycle[cycle[root]];
    return root;
  }

  private join(rank: number): boolean {
    const lower = this.rootOf(rank);
    const upper = this.rootOf(rank + 1);
    if (lower === upper) return false;
    this.cycle[upper] = lower;
    this.exchanged[rank] = 1;
    return true;
  }

  private isEmpty(place: number): boolean {
    return this.jobs[2 * place] === this.jobs[2 * place + 1];
  }

  private enter(place: number): void {
    if (this.isEmpty(place)) return;
    const { sides } = this.shop;
    const outward = this.jobs[2 * place];
    const inward = this.jobs[2 * place + 1];
    this.entries.insert(place, sides[0].time[outward] - sides[1].time[inward], this.size);
    this.exits.insert(place, sides[1].time[outward] - sides[0].time[inward], this.size++);
  }

  private leave(place: number): void {
    if (this.isEmpty(place)) return;
    this.entries.remove(place, this.size);
    this.exits.remove(place, this.size--);
  }
}
