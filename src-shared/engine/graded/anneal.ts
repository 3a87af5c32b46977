import { bestValue } from '../cutoff';
import { targetBelow } from '../grain';
import type { Context, Work } from '../method';
import { sumOf } from '../numbers';
import { allowedRise } from '../random';
import { settle } from '../settle';
import type { ShopMethod } from '../shop-methods';
import { boundOf, grainIn } from './bound';
import { firstDispatches, MEETS_BOUND } from './first-plan';
import { fromDispatch, sortByArrival, type Dispatch, type GradedShop } from './shop';

const VISITS_PER_SLICE = 500_000;
const FIRST_ROUND_SLICES = 10;
/** Temperatures, as shares of a job's mean time on both stages. */
const HOT = 0.1;
const COLD = 0.003;
const NEAR = 12;

class Annealing {
  private readonly order: Int32Array;
  private readonly gradeOf: Int32Array;
  private readonly loads: Float64Array;
  private readonly isMakespan: boolean;
  private readonly grain: number;
  private readonly finishingLoad: number;
  /** The value, counted from `now`, that would be a new best; and that of the dispatch last priced. */
  private target = Infinity;
  private value = Infinity;

  constructor(
    private readonly shop: GradedShop,
    private readonly context: Context,
  ) {
    this.order = new Int32Array(shop.count);
    this.gradeOf = new Int32Array(shop.count);
    this.loads = new Float64Array(shop.machines.length);
    this.isMakespan = shop.term.measure === 'makespan';
    this.grain = grainIn(shop);
    this.finishingLoad = sumOf(shop.finishing);
  }

  *run(): Work {
    const { shop, context } = this;
    const bound = boundOf(shop);
    const meanTime = shop.fastest.reduce((a, b) => a + b, this.finishingLoad) / shop.count;
    const triesPerSlice = Math.ceil(VISITS_PER_SLICE / (shop.count + 30));
    for (const dispatch of firstDispatches(shop)) context.offer(fromDispatch(shop, dispatch));
    for (let slices = FIRST_ROUND_SLICES; ; slices *= 1.3) {
      this.resume();
      for (let slice = 0; slice < slices; slice++) {
        if (this.isMakespan) sortByArrival(shop, this.dispatch);
        const found = this.wander(triesPerSlice, meanTime * HOT * (COLD / HOT) ** (slice / slices));
        if (found && settle(context, fromDispatch(shop, found), bound, MEETS_BOUND)) return;
        yield;
      }
    }
  }

  private get dispatch(): Dispatch {
    return { order: this.order, gradeOf: this.gradeOf };
  }

  /** Goes on from the best plan of any method. */
  private resume(): void {
    const { problem, machines } = this.shop;
    const best = this.context.best()?.solution;
    if (!best) return;
    this.order.set(best.order.filter((step) => step % 2 === 1).map((step) => step >> 1));
    for (const job of this.order)
      this.gradeOf[job] = machines.indexOf(problem.options.machine[best.option[2 * job]]);
  }

  /** Returns the best dispatch on the way, where that beats the best plan. */
  private wander(tries: number, temperature: number): Dispatch | undefined {
    const { shop, context, order, gradeOf } = this;
    const { random } = context;
    const start = shop.problem.now * (this.isMakespan ? 1 : shop.count);
    this.target = targetBelow(bestValue(context) / shop.term.weight - start, this.grain);
    let found: Dispatch | undefined;
    let energy = this.energy(Infinity);
    for (let tried = 0; tried < tries; tried++) {
      const place = random.below(shop.count);
      const near = Math.max(0, Math.min(shop.count - 1, place + random.between(-NEAR, NEAR)));
      const other = random.chance(0.7) ? near : random.below(shop.count);
      const job = order[place];
      const partner = order[other];
      const grade = gradeOf[job];
      const partnerGrade = gradeOf[partner];
      const kind = random.below(6);
      if (kind < 2) gradeOf[job] = random.pick(shop.grades[job]);
      if (kind >= 4) {
        gradeOf[job] = partnerGrade;
        gradeOf[partner] = grade;
      }
      this.rearrange(kind, place, other);
      const limit = energy + allowedRise(random, temperature);
      const changed = this.energy(limit);
      if (changed > limit) {
        this.rearrange(kind, other, place);
        gradeOf[partner] = partnerGrade;
        gradeOf[job] = grade;
        continue;
      }
      energy = changed;
      if (this.value > this.target) continue;
      found ??= { order: order.slice(), gradeOf: gradeOf.slice() };
      found.order.set(order);
      found.gradeOf.set(gradeOf);
      this.target = targetBelow(this.value, this.grain);
      energy = this.energy(Infinity);
    }
    return found;
  }

  /** Kinds 1 and 2 shift a job, 3 and 4 exchange two, and 0 and 5 change only machines. The reverse call undoes it. */
  private rearrange(kind: number, from: number, to: number): void {
    const { order } = this;
    const job = order[from];
    if (kind === 0 || kind === 5) return;
    if (kind >= 3) order[from] = order[to];
    else if (from < to) order.copyWithin(from, from + 1, to + 1);
    else order.copyWithin(to + 1, to, from);
    order[to] = job;
  }

  /**
   * The total completion; or for the makespan, which most moves leave as it is, the minutes by which jobs reach the
   * finishing machine too late for the target. It stops early above `limit`.
   */
  private energy(limit: number): number {
    const { order, gradeOf, loads, isMakespan } = this;
    const { time, finishing, count } = this.shop;
    const latestStart = this.target - this.finishingLoad;
    let energy = 0;
    let finished = 0;
    let wait = 0;
    loads.fill(0);
    for (let place = 0; place < count && energy <= limit; place++) {
      const job = order[place];
      const grade = gradeOf[job];
      const idle = (loads[grade] += time[job * loads.length + grade]) - finished;
      if (idle > wait) wait = idle;
      finished += finishing[job];
      if (!isMakespan) energy += wait + finished;
      else if (idle > latestStart) energy += idle - latestStart;
    }
    this.value = isMakespan ? wait + finished : energy;
    return energy;
  }
}

export const annealing: ShopMethod<GradedShop> = {
  id: 'graded-annealing',
  name: 'Annealing over order and machines',
  role: 'improve',
  *run(shop, _, context) {
    yield* new Annealing(shop, context).run();
  },
};
