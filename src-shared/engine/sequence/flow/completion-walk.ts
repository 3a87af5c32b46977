import type { Work } from '../../method';
import { moveJob, placeNear, swapJobs } from '../../orders';
import { allowedRise, type Random } from '../../random';
import type { BestOrder } from '../best-order';
import { append, meanLength, type GridShop } from './grid-shop';

/** How far a job moves, in most tries and in the others. */
const REACH = { near: 8, far: 60 };
const COOLING = 0.05;

/** An order with its machines' ends, which prices a changed stretch by timing only as far as it must. */
export class CompletionWalk {
  readonly order: Int32Array;
  /** The order with the change that is on trial. */
  readonly trial: Int32Array;
  /** Counts the jobs timed. */
  timed = 0;
  /** Row k: the machines' ends after k jobs. One more row is for the trial. */
  private readonly ends: Int32Array;
  private readonly totals: Float64Array;
  private readonly hasReleases: boolean;

  constructor(private readonly shop: GridShop) {
    const { jobs, stages, gap } = shop;
    this.order = new Int32Array(jobs);
    this.trial = new Int32Array(jobs);
    this.ends = new Int32Array((jobs + 2) * stages);
    this.totals = new Float64Array(jobs + 1);
    this.hasReleases = gap.some((units, step) => step % stages === 0 && units > 0);
  }

  get total(): number {
    return this.totals[this.shop.jobs];
  }

  load(order: Int32Array): void {
    this.trial.set(order);
    this.keep(0);
  }

  /** The change in the total where the trial differs from `first` to `last`. Above `limit`, it may be too low. */
  price(first: number, last: number, limit: number): number {
    const { shop, ends, totals, trial } = this;
    const { jobs, stages } = shop;
    const own = (jobs + 1) * stages;
    let total = totals[first];
    for (let place = first; place < jobs; place++) {
      total += append(shop, trial[place], ends, place === first ? first * stages : own, own);
      this.timed++;
      if (place < last || (place - last) % 2 === 1) continue;
      // Every later job moves by at least the least shift of any machine, unless it waits for its release.
      let least = this.hasReleases ? 0 : 0x7fffffff;
      let most = this.hasReleases ? 0 : -0x7fffffff;
      for (let stage = 0; stage < stages; stage++) {
        const shift = (ends[own + stage] - ends[(place + 1) * stages + stage]) | 0;
        if (shift < least) least = shift;
        if (shift > most) most = shift;
      }
      const change = total - totals[place + 1] + (jobs - 1 - place) * least;
      if (change > limit || least === most) return change;
    }
    return total - totals[jobs];
  }

  keep(first: number): void {
    const { shop, ends, totals, order, trial } = this;
    for (let place = first; place < shop.jobs; place++) {
      order[place] = trial[place];
      const end = append(shop, order[place], ends, place * shop.stages, (place + 1) * shop.stages);
      totals[place + 1] = totals[place] + end;
    }
    this.timed += shop.jobs - first;
  }

  /** Tries to move or swap one job. */
  step(random: Random, heat: number): void {
    const { order, trial } = this;
    const from = random.below(order.length);
    const to = placeNear(random, from, random.chance(0.6) ? REACH.near : REACH.far, order.length);
    if (random.chance(0.4)) swapJobs(trial, from, to);
    else moveJob(trial, from, to);
    const first = Math.min(from, to);
    const last = Math.max(from, to);
    const limit = allowedRise(random, heat);
    if (this.price(first, last, limit) <= limit) this.keep(first);
    else for (let place = first; place <= last; place++) trial[place] = order[place];
  }

  /** Anneals from the best order. `warmth` is the first heat in mean step lengths. */
  *anneal(best: BestOrder, random: Random, warmth: number, moves: number): Work {
    const cooling = COOLING ** (1 / moves);
    let heat = warmth * meanLength(this.shop);
    this.load(best.order);
    for (let move = 0; move < moves; move++, heat *= cooling) {
      this.timed = 0;
      this.step(random, heat);
      best.offer(this.order, this.total);
      if (best.spend(4 * this.timed * this.shop.stages + 200)) yield;
    }
  }
}
