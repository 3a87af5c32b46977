import type { Work } from '../../method';
import { swapJobs } from '../../orders';
import { Pace } from '../../pace';
import type { Random } from '../../random';
import type { Line } from './line';

const LONGEST_STRING = 10;
/** How the price of the makespan moves with each step beyond the limit, and with each within it. */
const PRICE = { rise: 1.01, fall: 0.99, least: 0.01, most: 1000 };
/** In mean delays, for each job that a delay holds up. */
const HEAT = { first: 0.15, last: 0.01 };

/**
 * Annealing that takes out two strings of jobs and puts each job back where it costs least. The limit on the makespan
 * is not enforced but priced, so the search can cross orders that break it.
 */
export class Rebuilder {
  private readonly order: Int32Array;
  private readonly trial: Int32Array;
  private readonly out: Int32Array;
  private readonly pace = new Pace();
  /** The weights of the total completion and of the makespan. */
  private totalWeight = 0;
  private price = 1;

  constructor(
    private readonly line: Line,
    private readonly random: Random,
  ) {
    this.order = new Int32Array(line.jobs);
    this.trial = new Int32Array(line.jobs);
    this.out = new Int32Array(2 * LONGEST_STRING);
  }

  /** Appends the job that follows soonest, again and again. */
  greedy(): Int32Array {
    const { jobs, delays } = this.line;
    const order = this.order.map((_, job) => job);
    for (let position = 0, before = jobs; position < jobs; before = order[position++]) {
      let next = position;
      for (let other = position + 1; other < jobs; other++) {
        if (delays[before * jobs + order[other]] < delays[before * jobs + order[next]]) next = other;
      }
      swapJobs(order, position, next);
    }
    return order;
  }

  /** The order of least makespan that it finds. It stops at one that is short `enough`. */
  *shorten(start: Int32Array, steps: number, enough: number): Work<Int32Array> {
    const best = start.slice();
    let least = this.line.time(best).makespan;
    [this.totalWeight, this.price] = [0, 1];
    yield* this.walk(start, steps, () => {
      if (this.line.makespan < least) best.set(this.trial);
      least = Math.min(least, this.line.makespan);
      return least <= enough;
    });
    return best;
  }

  /** The order of least total that it finds within the limit, which `start` must keep. */
  *improve(start: Int32Array, steps: number, limit: number): Work<Int32Array> {
    const { line } = this;
    const best = start.slice();
    let least = line.time(best).total;
    [this.totalWeight, this.price] = [1, limit < Infinity ? line.jobs / 4 : 0];
    yield* this.walk(start, steps, (makespan) => {
      if (line.makespan <= limit && line.total < least) {
        best.set(this.trial);
        least = line.total;
      }
      if (makespan > limit) this.price = Math.min(PRICE.most * line.jobs, this.price * PRICE.rise);
      else if (this.price > PRICE.least * line.jobs) this.price *= PRICE.fall;
      return false;
    });
    return best;
  }

  /** `look` sees each trial timed on the line, with the makespan of the present order. It returns whether to stop. */
  private *walk(start: Int32Array, steps: number, look: (makespan: number) => boolean): Work {
    const { line, order, trial, random } = this;
    order.set(start);
    let { makespan, total } = line.time(order);
    const scale = (makespan / line.jobs) * (this.totalWeight ? line.jobs / 2 : 1);
    for (let step = 0; step < steps; step++) {
      const moved = this.rebuild();
      line.time(trial);
      const loss = this.totalWeight * (line.total - total) + this.price * (line.makespan - makespan);
      const heat = scale * HEAT.first * (HEAT.last / HEAT.first) ** (step / steps);
      if (loss < -heat * Math.log(random.next())) {
        order.set(trial);
        makespan = line.makespan;
        total = line.total;
      }
      if (look(makespan)) return;
      if (this.pace.spend(6 * (moved + 1) * line.jobs + 200)) yield;
    }
  }

  /** Makes a trial from the order, and returns how many jobs it has moved. */
  private rebuild(): number {
    const { trial, out, random } = this;
    trial.set(this.order);
    let length = trial.length;
    let count = 0;
    for (let string = 0; string < 2 && length > 0; string++) {
      const size = random.between(1, Math.min(LONGEST_STRING, Math.ceil(length / 3)));
      const from = random.below(length - size + 1);
      for (let position = from; position < from + size; position++) out[count++] = trial[position];
      trial.copyWithin(from, from + size, length);
      length -= size;
    }
    for (let left = count; left > 0; left--) {
      const pick = random.below(left);
      this.insert(out[pick], length++, left - 1);
      out[pick] = out[left - 1];
    }
    return count;
  }

  /** `missing` jobs are still out, and are taken to come back evenly along the order. */
  private insert(job: number, length: number, missing: number): void {
    const { trial, totalWeight, price } = this;
    const { jobs, delays } = this.line;
    const crowding = 1 + missing / (length + 1);
    let choice = 0;
    let least = Infinity;
    for (let position = 0, before = jobs, end = 0; position <= length; position++) {
      const own = delays[before * jobs + job];
      const direct = position < length ? delays[before * jobs + trial[position]] : 0;
      const shift = position < length ? own + delays[job * jobs + trial[position]] - direct : own;
      const cost = totalWeight * crowding * (end + own + (length - position) * shift) + price * shift;
      if (cost < least) {
        least = cost;
        choice = position;
      }
      end += direct;
      if (position < length) before = trial[position];
    }
    trial.copyWithin(choice + 1, choice, length);
    trial[choice] = job;
  }
}
