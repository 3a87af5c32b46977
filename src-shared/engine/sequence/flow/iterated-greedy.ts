import type { Work } from '../../method';
import { allowedRise, type Random } from '../../random';
import { sortedBy } from '../../shapes';
import type { BestOrder } from '../best-order';
import { meanLength, workOf, type GridShop } from './grid-shop';
import { Insertion } from './insertion';

// The values of Dubois-Lacoste, Pagnozzi and Stützle (2017).
const JOBS_TAKEN_OUT = 2;
const HEAT_PER_LENGTH = 0.07;

/** Takes a few jobs out, improves the order of the rest, puts them back and improves again. */
export class IteratedGreedy {
  private readonly insertion: Insertion;
  private readonly turns: Int32Array;

  constructor(
    private readonly shop: GridShop,
    private readonly best: BestOrder,
    private readonly random: Random,
  ) {
    this.insertion = new Insertion(shop);
    this.turns = best.order.slice();
  }

  /** Inserts the jobs one by one, the longest first (Nawaz, Enscore and Ham). */
  *build(): Work {
    const { shop, insertion, best } = this;
    insertion.load(new Int32Array(0));
    for (const job of sortedBy(shop.jobs, (each) => -workOf(shop, each))) {
      insertion.insertBest(job);
      if (best.spend(this.insertionWork())) yield;
    }
    best.offer(insertion.order, insertion.makespan);
  }

  /** Goes on from the best order, and from any better one that turns up elsewhere. */
  *improve(): Work {
    const { shop, insertion, best, random } = this;
    const heat = HEAT_PER_LENGTH * meanLength(shop);
    const current = best.order.slice();
    const takenOut = new Int32Array(Math.min(JOBS_TAKEN_OUT, shop.jobs - 1));
    let makespan = Infinity;
    let leastSeen = Infinity;
    for (;;) {
      if (best.cost < leastSeen) {
        current.set(best.order);
        makespan = leastSeen = best.cost;
      }
      insertion.load(current);
      for (let i = 0; i < takenOut.length; i++)
        takenOut[i] = insertion.removeAt(random.below(insertion.size));
      yield* this.descend();
      for (const job of takenOut) insertion.insertBest(job);
      yield* this.descend();
      if (insertion.makespan > makespan + allowedRise(random, heat)) continue;
      current.set(insertion.order);
      makespan = insertion.makespan;
      leastSeen = Math.min(leastSeen, makespan);
    }
  }

  /** Moves each job to its best place, until a whole round gains nothing. */
  private *descend(): Work {
    const { insertion, best, turns } = this;
    this.random.shuffle(turns);
    let makespan = Infinity;
    for (let turn = 0, idle = 0; idle < turns.length; turn = (turn + 1) % turns.length, idle++) {
      const place = insertion.order.indexOf(turns[turn]);
      if (place < 0 || place >= insertion.size) continue;
      insertion.insertBest(insertion.removeAt(place));
      if (insertion.makespan < makespan) {
        makespan = insertion.makespan;
        idle = 0;
        if (insertion.size === turns.length) best.offer(insertion.order, makespan);
      }
      if (best.spend(this.insertionWork())) yield;
    }
  }

  private insertionWork(): number {
    return 5 * this.insertion.size * this.shop.stages + 300;
  }
}
