import type { Branches, OrderModel, Prefix } from '../../branch/model';
import { allPlaced, predecessors } from '../../branch/predecessors';
import { advance, type FlowShop } from '../shop';
import { carriedOn, stretches } from './bounds';
import type { Outlook } from './outlooks';

/** Of two jobs that differ only in their time on the first machine, the shorter may go first. */
function leaders({ jobs, stages, time, setup, growth, earliest, lag }: FlowShop): Int32Array[] {
  return predecessors(jobs, (a, b) => {
    for (let stage = 0, own = a * stages, other = b * stages; stage < stages; stage++, own++, other++) {
      if (stage === 0 ? time[own] > time[other] : time[own] !== time[other]) return false;
      if (setup[own] !== setup[other] || growth[own] !== growth[other]) return false;
      if (earliest[own] !== earliest[other] || lag[own] !== lag[other]) return false;
    }
    return true;
  });
}

/** Total completion on any number of machines. A state is when each machine is free, and then the total so far. */
export class CompletionModel implements OrderModel {
  readonly jobs: number;
  readonly width: number;
  readonly operations: number;
  private readonly before: Int32Array[];
  /** By stage: the most that a minute's delay there can delay the next job. */
  private readonly harm: Float64Array;
  /** At `depth * stages + stage`: how many times that adds to the total, if no earlier machine is delayed. */
  private readonly echo: Float64Array;
  private readonly leastStretch: Float64Array;
  private readonly longestSetup: Float64Array;
  /** By stage: the two shortest times among the jobs left. */
  private readonly shortest: Float64Array;
  private readonly nextShortest: Float64Array;

  constructor(
    private readonly shop: FlowShop,
    private readonly outlook: Outlook,
  ) {
    const { jobs, stages } = shop;
    this.jobs = jobs;
    this.width = stages + 1;
    this.operations = 6 * jobs * stages + outlook.operations;
    this.before = leaders(shop);
    const stretch = stretches(shop, Math.max);
    this.harm = carriedOn(stretch).map((carried, stage) => carried * stretch[stage]);
    this.echo = new Float64Array((jobs + 1) * stages);
    for (let at = jobs * stages - 1; at >= 0; at--) {
      this.echo[at] = 1 + Math.max(...stretch.subarray(at % stages)) * this.echo[at + stages];
    }
    this.leastStretch = stretches(shop, Math.min);
    this.longestSetup = new Float64Array(stages);
    shop.setup.forEach(
      (time, step) => (this.longestSetup[step % stages] = Math.max(this.longestSetup[step % stages], time)),
    );
    this.shortest = new Float64Array(stages);
    this.nextShortest = new Float64Array(stages);
  }

  root(state: Float64Array): number {
    state.fill(this.shop.now, 0, this.shop.stages);
    return this.outlook.root();
  }

  branch({ depth, state, placed }: Prefix, branches: Branches): void {
    const { shop, jobs, outlook } = this;
    const { stages } = shop;
    const next = branches.state;
    outlook.prepare(placed, depth);
    this.findShortest(placed);
    for (let job = 0; job < jobs; job++) {
      if (placed[job] || !allPlaced(this.before[job], placed)) continue;
      const total = state[stages] + advance(shop, job, depth, state, 0, next, 0);
      next[stages] = total;
      if (depth + 1 < jobs) this.skipIdleTime(next, job, depth + 1);
      branches.add(job, total + outlook.after(job, depth + 1, next, branches.cutoff - total));
    }
  }

  /** A prefix may leave machines free later, if its total is less by the most that this could cost. */
  dominates(states: Float64Array, a: number, b: number, depth: number): boolean {
    const { stages } = this.shop;
    const lead = states[b + stages] - states[a + stages];
    if (lead < 0) return false;
    for (let stage = stages - 1, worst = 0; stage >= 0; stage--) {
      const delay = (states[a + stage] - states[b + stage]) * this.harm[stage];
      if (delay <= 0) continue;
      if (delay > worst) worst = delay;
      if (worst * this.echo[depth * stages + stage] > lead) return false;
    }
    return true;
  }

  private findShortest(placed: Uint8Array): void {
    const { shortest, nextShortest } = this;
    const { stages, time } = this.shop;
    for (let stage = 0; stage < stages - 1; stage++) {
      let least = Infinity;
      let second = Infinity;
      for (let job = 0; job < this.jobs; job++) {
        const own = time[job * stages + stage];
        if (placed[job] || own >= second) continue;
        second = own < least ? least : own;
        if (own < least) least = own;
      }
      shortest[stage] = least;
      nextShortest[stage] = second;
    }
  }

  /** A machine that no job can reach before some moment may as well be busy until then. */
  private skipIdleTime(free: Float64Array, job: number, position: number): void {
    const { stages, time, learned } = this.shop;
    for (let stage = 0; stage < stages - 1; stage++) {
      const least =
        time[job * stages + stage] === this.shortest[stage] ? this.nextShortest[stage] : this.shortest[stage];
      const arrival = free[stage] * this.leastStretch[stage] + least * learned[position * stages + stage];
      const useless = arrival - this.longestSetup[stage + 1];
      if (useless > free[stage + 1]) free[stage + 1] = useless;
    }
  }
}
