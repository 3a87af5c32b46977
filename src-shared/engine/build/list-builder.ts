import { slack } from '../../model/clock';
import { inPrecedence, Precedence } from '../../timeline/arrange';
import { NONE, type Problem } from '../../timeline/problem';
import { breachOf, maintenancesOn } from '../../timeline/score';
import type { Solution } from '../../timeline/solution';
import { Timeline } from '../../timeline/timeline';
import { Gate } from './gate';
import { maintenancePays, setupAhead } from './upkeep';

/** A plan as someone would like it, which may break rules. */
export interface Wish {
  /** Every step once, in any order. */
  order: ArrayLike<number> & Iterable<number>;
  /** By step. NONE leaves the choice to the builder. */
  option?: Int32Array;
  /** By step: 1 for a maintenance before it, 0 for none, NONE to leave it to the builder. */
  maintain?: Int8Array | Uint8Array;
  /** By step: the earliest moments for its setup and its maintenance. */
  holdSetup?: Float64Array;
  holdMaintenance?: Float64Array;
}

/** A step with more machines than this tries only those that are free soonest. */
const MOST_TRIALS = 4;

/** Books steps in a wished order, and departs from it where a pin, a longest wait or a rule demands. */
export class ListBuilder {
  readonly timeline: Timeline;
  private readonly gate: Gate;
  private precedence: Precedence;
  private wish: Wish = { order: [] };
  /** By machine: its steps with a pinned start, latest first. */
  private pinned: number[][] = [];
  /** By step: the latest start that lets a pinned start later in its job be met, ignoring breaks. */
  private readonly latest: Float64Array;
  /** By step: its job's next step is booked straight after it, so that the wait between them can be kept. */
  private readonly glued: Uint8Array;

  constructor(private readonly problem: Problem) {
    const { steps, jobs, options } = problem;
    this.timeline = new Timeline(problem);
    this.gate = new Gate(this.timeline);
    this.precedence = new Precedence(problem);
    this.glued = new Uint8Array(steps.count);
    this.latest = steps.fixedStart.map((start) => (Number.isNaN(start) ? Infinity : start));
    for (let step = steps.count - 2; step >= 0; step--) {
      if (steps.job[step] !== steps.job[step + 1] || jobs.anyOrder[steps.job[step]]) continue;
      const lead = options.base[steps.firstOption[step]] + steps.lag[step];
      this.latest[step] = Math.min(this.latest[step], this.latest[step + 1] - lead);
    }
  }

  /** The solution that comes of a wish. The timeline holds it afterwards. It may still break rules. */
  build(wish: Wish): Solution {
    const { timeline, problem } = this;
    this.wish = wish;
    this.glued.fill(0);
    timeline.holdSetup.fill(-Infinity).set(wish.holdSetup ?? []);
    timeline.holdMaintenance.fill(-Infinity).set(wish.holdMaintenance ?? []);
    this.bookAll();
    for (let round = 0; round < 3 && this.glueBrokenWaits(round === 2); round++) this.bookAll();
    if (problem.features.has('pinnedStarts') && timeline.breach[timeline.size] > 0) this.tryPinnedJobsFirst();
    if (problem.features.has('maintenanceCount')) this.spreadMaintenances();
    return timeline.solution();
  }

  private bookAll(): void {
    const { steps, machines, options } = this.problem;
    this.timeline.truncate(0);
    this.gate.reset();
    this.precedence = new Precedence(this.problem);
    this.pinned = machines.map(({ options: own, unlimited }) =>
      (unlimited ? [] : own)
        .map((option) => options.step[option])
        .filter((step) => !Number.isNaN(steps.fixedStart[step]))
        .sort((a, b) => steps.fixedStart[b] - steps.fixedStart[a]),
    );
    const order = Array.from(this.wish.order);
    const running = order.filter((step) => steps.running[step]);
    let deferred: number[] = [];
    for (const step of inPrecedence(this.problem, [
      ...running,
      ...order.filter((step) => !steps.running[step]),
    ])) {
      if (!this.tryStep(step, false)) deferred.push(step);
      else if (deferred.length > 0 && (deferred.length < 64 || this.timeline.size % 16 === 0))
        deferred = this.retry(deferred);
    }
    for (deferred = this.retry(deferred); deferred.length > 0; deferred = this.retry(deferred)) {
      deferred.some((step) => !this.precedence.taken[step] && this.tryStep(step, true));
    }
  }

  private retry(deferred: number[]): number[] {
    const left = deferred.filter((step) => !this.tryStep(step, false));
    return left.length < deferred.length ? this.retry(left) : left;
  }

  /** Books a step, and those glued to it, unless it has to wait. `force` books it even so. */
  private tryStep(step: number, force: boolean): boolean {
    const { precedence } = this;
    const { jobs, steps } = this.problem;
    if (precedence.taken[step]) return true;
    if (!precedence.allows(step)) return false;
    const option = this.chooseOption(step, force);
    if (option === NONE) return false;
    this.book(option);
    precedence.take(step);
    const job = steps.job[step];
    for (let next = jobs.firstStep[job]; this.glued[step] && next < jobs.firstStep[job + 1]; next++) {
      if (precedence.allows(next) && this.tryStep(next, false)) break;
    }
    return true;
  }

  private book(option: number): void {
    const step = this.problem.options.step[option];
    const wished = this.wish.maintain?.[step] ?? NONE;
    this.timeline.append(
      step,
      option,
      wished === NONE ? maintenancePays(this.timeline, option) : wished === 1,
    );
  }

  private candidates(step: number, force: boolean): number[] {
    const { steps, options } = this.problem;
    const { gate, timeline } = this;
    const wished = this.wish.option?.[step] ?? NONE;
    if (wished !== NONE && gate.keepsLine(wished) && !force) return gate.allows(wished) ? [wished] : [];
    const all: number[] = [];
    for (let option = steps.firstOption[step]; option < steps.firstOption[step + 1]; option++)
      all.push(option);
    const allowed = all.filter((option) => gate.allows(option));
    if (allowed.length === 0) return force ? all : [];
    if (allowed.length <= MOST_TRIALS) return allowed;
    const ready = timeline.readyAt(step);
    const roughEnd = (option: number): number => {
      const machine = options.machine[option];
      const minutes = setupAhead(timeline, option) + options.base[option];
      return this.problem.machines[machine].hours.finish(Math.max(ready, timeline.freeAt(machine)), minutes);
    };
    const ends = new Map(allowed.map((option) => [option, roughEnd(option)]));
    return allowed.sort((a, b) => (ends.get(a) ?? 0) - (ends.get(b) ?? 0) || a - b).slice(0, MOST_TRIALS);
  }

  /** The option that breaks no rule and ends first, or NONE where the step must wait for another. */
  private chooseOption(step: number, force: boolean): number {
    const { timeline, problem } = this;
    const candidates = this.candidates(step, force);
    if (candidates.length === 1 && !problem.features.has('pinnedStarts')) return candidates[0];
    const size = timeline.size;
    let best = NONE;
    let least = Infinity;
    for (const option of candidates) {
      this.book(option);
      const blocks = this.blocksPin(step, option);
      const breach = timeline.breach[size + 1] - timeline.breach[size] + (blocks ? 1 : 0);
      const cost = 1e9 * breach + Math.min(1e8, timeline.end[step] + timeline.setupMinutes[step] / 2);
      timeline.truncate(size);
      if ((force || !blocks) && (best === NONE || cost < least)) [best, least] = [option, cost];
    }
    return best;
  }

  /** Whether the step just booked keeps the next pinned step on its machine from starting on time. */
  private blocksPin(step: number, option: number): boolean {
    const { timeline } = this;
    const { steps, options } = this.problem;
    const pinned = this.pinned[options.machine[option]];
    while (pinned.length > 0 && this.precedence.taken[pinned[pinned.length - 1]]) pinned.pop();
    const next = pinned.at(-1);
    if (
      next === undefined ||
      next === step ||
      (steps.job[next] === steps.job[step] && this.latest[step] < this.latest[next])
    )
      return false;
    const isReady = this.precedence.allows(next);
    if (!isReady && this.problem.jobs.after[steps.job[next]].length > 0)
      return timeline.end[step] > steps.fixedStart[next];
    const { size } = timeline;
    timeline.holdWork[next] = -Infinity;
    timeline.book(next, steps.firstOption[next], this.wish.maintain?.[next] === 1);
    const free =
      timeline.setupMinutes[next] > 0
        ? timeline.setupEnd[next]
        : timeline.maintained[next]
          ? timeline.maintenanceEnd[next]
          : timeline.end[step];
    timeline.unbookTo(size);
    return free > steps.fixedStart[next] + slack(steps.fixedStart[next]);
  }

  private glueBrokenWaits(all: boolean): boolean {
    const { timeline, glued } = this;
    const { steps } = this.problem;
    const broken = timeline.order.filter((step) => timeline.overWait(step) > 0);
    for (const step of broken) {
      for (
        let before = timeline.jobBefore[step];
        before !== NONE && steps.maxLag[before] < Infinity;
        before = timeline.jobBefore[before]
      ) {
        glued[before] = 1;
      }
    }
    if (all) steps.maxLag.forEach((most, step) => (glued[step] = most < Infinity ? 1 : 0));
    return broken.length > 0;
  }

  /** Moves each step that leads to a pinned start ahead of those that would start after its latest start. */
  private tryPinnedJobsFirst(): void {
    const { timeline, wish, latest } = this;
    const starts = timeline.start.slice();
    let best = { wish, breach: timeline.breach[timeline.size] };
    for (const lead of [0, 0.1, 0.4, 1]) {
      const key = (step: number): number =>
        Math.min(
          starts[step],
          latest[step] - (latest[step] < Infinity ? lead * (latest[step] - this.problem.now) + 1e-3 : 0),
        );
      this.wish = {
        ...wish,
        order: Int32Array.from(wish.order).sort((a, b) => key(a) - key(b) || latest[a] - latest[b] || a - b),
      };
      this.bookAll();
      const breach = timeline.breach[timeline.size];
      if (breach === 0) return;
      if (breach < best.breach) best = { wish: this.wish, breach };
    }
    this.wish = best.wish;
    this.bookAll();
  }

  /** Deals a machine's given number of maintenances evenly among its steps, where it has another number. */
  private spreadMaintenances(): void {
    const { timeline } = this;
    const { machines, options } = this.problem;
    const solution = timeline.solution();
    machines.forEach(({ maintenance }, machine) => {
      if (
        !maintenance ||
        maintenance.count === NONE ||
        maintenancesOn(timeline, machine) === maintenance.count
      )
        return;
      const own = solution.order.filter((step) => options.machine[solution.option[step]] === machine);
      const cycleOf = (index: number): number => Math.floor((index * (maintenance.count + 1)) / own.length);
      own.forEach(
        (step, index) =>
          (solution.maintain[step] = (
            index === 0 ? maintenance.count >= own.length : cycleOf(index) > cycleOf(index - 1)
          )
            ? 1
            : 0),
      );
    });
    timeline.run(solution);
  }
}

/** A full timeline if it keeps every rule, else one that follows it as closely as the rules allow. */
export function mended(timeline: Timeline, builder?: ListBuilder): Timeline {
  if (breachOf(timeline) === 0) return timeline;
  const used = builder ?? new ListBuilder(timeline.problem);
  used.build(timeline.solution());
  return used.timeline;
}
