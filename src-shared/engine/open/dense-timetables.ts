import { fromStarts } from '../../timeline/arrange';
import { usesAny, usesOnly } from '../../timeline/features';
import { stepsOf, type Problem } from '../../timeline/problem';
import { bestValue } from '../cutoff';
import type { Context, Method, Work } from '../method';
import { mostOf, sumOf } from '../numbers';
import { allowedRise } from '../random';
import { soleTerm } from '../shapes';

/** A step's own say in its priority, beside the work left on its machine and in its job, in mean step times. */
const WHIM = 3;
/** The temperature, likewise, and the timetables without a gain after which the walk starts afresh, for each step. */
const HEAT = 0.03;
const PATIENCE = 300;
const LOOKS_PER_YIELD = 300_000;

/** Timetables in which no machine stands idle while a job that needs it does. Machines and jobs are both "resources". */
class DenseTimetable {
  readonly start: Float64Array;
  /** By resource: when it is free, the work that it has left, and its open steps. */
  readonly free: Float64Array;
  readonly load: Float64Array;
  private readonly left: Float64Array;
  private readonly open: Int32Array[];
  private readonly openCount: Int32Array;
  private readonly isWaking: Uint8Array;
  private readonly awake: Int32Array;

  constructor(private readonly problem: Problem) {
    const { machines, jobs, steps, options } = problem;
    this.open = [
      ...machines.map((machine) => machine.options),
      ...jobs.id.map((_, job) => stepsOf(jobs, job)),
    ].map((own) => Int32Array.from(own));
    this.load = Float64Array.from(this.open, (own) => own.reduce((sum, step) => sum + options.base[step], 0));
    this.start = new Float64Array(steps.count);
    this.free = this.load.slice();
    this.left = this.load.slice();
    this.openCount = new Int32Array(this.open.length);
    this.isWaking = new Uint8Array(this.open.length);
    this.awake = new Int32Array(this.open.length);
  }

  /** Lays out the timetable in which steps go by their whims plus the work that is left. */
  layOut(whims: Float64Array): void {
    const { free, isWaking, awake, open } = this;
    this.left.set(this.load);
    free.fill(this.problem.now);
    isWaking.fill(1);
    for (let resource = 0; resource < open.length; resource++)
      this.openCount[resource] = open[resource].length;
    for (;;) {
      let moment = Infinity;
      let count = 0;
      for (let resource = 0; resource < open.length; resource++) {
        if (!isWaking[resource] || free[resource] > moment) continue;
        if (free[resource] < moment) count = 0;
        moment = free[resource];
        awake[count++] = resource;
      }
      if (count === 0) return;
      for (let index = 0; index < count; index++) isWaking[awake[index]] = 0;
      while (this.startBest(moment, count, whims));
    }
  }

  private startBest(moment: number, count: number, whims: Float64Array): boolean {
    const { free, left, awake } = this;
    const { machines, steps, options } = this.problem;
    let best = -1;
    let highest = -Infinity;
    for (let index = 0; index < count; index++) {
      const own = this.open[awake[index]];
      for (
        let slot = free[awake[index]] > moment ? -1 : this.openCount[awake[index]] - 1;
        slot >= 0;
        slot--
      ) {
        const machine = options.machine[own[slot]];
        const job = machines.length + steps.job[own[slot]];
        if (free[machine] > moment || free[job] > moment) continue;
        const priority = whims[own[slot]] + left[machine] + left[job];
        if (priority <= highest) continue;
        highest = priority;
        best = own[slot];
      }
    }
    if (best < 0) return false;
    this.start[best] = moment;
    this.occupy(options.machine[best], best, moment);
    this.occupy(machines.length + steps.job[best], best, moment);
    return true;
  }

  private occupy(resource: number, step: number, moment: number): void {
    const own = this.open[resource];
    const last = --this.openCount[resource];
    let slot = last;
    while (own[slot] !== step) slot--;
    own[slot] = own[last];
    own[last] = step;
    this.free[resource] = moment + this.problem.options.base[step];
    this.left[resource] -= this.problem.options.base[step];
    this.isWaking[resource] = 1;
  }
}

/** Anneals the whims. The price is how far all resources together end past the busiest one's load. */
function* anneal(problem: Problem, context: Context): Work {
  const { random } = context;
  const { count } = problem.steps;
  const { weight } = problem.goal.levels[0][0];
  const table = new DenseTimetable(problem);
  const target = problem.now + mostOf(table.load);
  const mean = sumOf(problem.options.base) / count;
  const whims = new Float64Array(count);
  const kept = new Float64Array(count);
  for (let price = Infinity, least = Infinity, idle = Infinity, looks = 0; ; idle++) {
    const isFresh = idle > PATIENCE * count;
    if (isFresh) [price, least, idle] = [Infinity, Infinity, 0];
    whims.set(kept);
    for (let change = isFresh ? 3 * count : 1 + random.below(4); change > 0; change--)
      whims[random.below(count)] = WHIM * mean * random.next();
    table.layOut(whims);
    let [overrun, makespan] = [0, -Infinity];
    for (const end of table.free)
      [overrun, makespan] = [overrun + Math.max(0, end - target), Math.max(makespan, end)];
    if (weight * makespan < bestValue(context) - 1e-7)
      context.offer({ ...fromStarts(problem, table.start), holdWork: undefined });
    if (overrun < least) [least, idle] = [overrun, 0];
    if (overrun <= price + allowedRise(random, HEAT * mean)) {
      price = overrun;
      kept.set(whims);
    }
    if ((looks += 2 * count * table.free.length) < LOOKS_PER_YIELD) continue;
    looks = 0;
    yield;
  }
}

export const denseTimetables: Method = {
  id: 'dense-timetables',
  name: 'Annealing over timetables without needless idle time',
  role: 'improve',
  fits: (problem) =>
    soleTerm(problem, 'makespan') !== undefined &&
    usesAny(problem, 'anyOrder') &&
    usesOnly(problem, 'routes', 'anyOrder', 'lateStart', 'noHolding') &&
    problem.jobs.anyOrder.every(
      (isFree, job) => isFree || problem.jobs.firstStep[job + 1] - problem.jobs.firstStep[job] === 1,
    ) &&
    // Each timetable looks at every resource for every step.
    problem.steps.count * (problem.jobs.count + problem.machines.length) < 2e6,
  effort: () => 3,
  run: anneal,
};
