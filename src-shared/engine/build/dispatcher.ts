import { followersOf, Precedence } from '../../timeline/arrange';
import { NONE, optionOn, type Problem } from '../../timeline/problem';
import { Timeline } from '../../timeline/timeline';
import type { Work } from '../method';
import { Gate } from './gate';
import { typicalMinutes } from './job-lists';
import type { Outlook } from './outlook';
import { Priorities } from './priorities';
import { NEUTRAL, type DispatchRule } from './rules';
import { maintenancePays, setupAhead } from './upkeep';

const LOOKS_PER_YIELD = 100_000;
const NEVER = Infinity;

/** Plays the shop forward: whichever machine comes free first takes the most urgent step that waits for it. */
export class Dispatcher {
  readonly timeline: Timeline;
  private readonly gate: Gate;
  private readonly priorities: Priorities;
  private readonly followers: number[][];
  private readonly typical: Float64Array;
  private precedence: Precedence;
  /** By machine: the steps that may be booked there, and when it next has something to decide. */
  private queues: number[][] = [];
  private readonly decidesAt: Float64Array;
  private readonly ready: Float64Array;
  private readonly queued: Uint8Array;
  private rule = NEUTRAL;
  private looks = 0;

  constructor(private readonly problem: Problem) {
    this.timeline = new Timeline(problem);
    this.gate = new Gate(this.timeline);
    this.typical = typicalMinutes(problem);
    this.priorities = new Priorities(this.timeline, this.typical);
    this.followers = followersOf(problem);
    this.precedence = new Precedence(problem);
    this.decidesAt = new Float64Array(problem.machines.length);
    this.ready = new Float64Array(problem.steps.count);
    this.queued = new Uint8Array(problem.steps.count);
  }

  /** Fills the timeline by a rule. Where a pin or a longest wait is in the way, the result may break it. */
  *run(rule: DispatchRule, outlook?: Outlook): Work {
    const { timeline, decidesAt } = this;
    const { steps, jobs, machines } = this.problem;
    timeline.truncate(0);
    this.gate.reset();
    this.rule = rule;
    this.priorities.use(rule, outlook);
    this.precedence = new Precedence(this.problem);
    this.queues = machines.map(() => []);
    this.queued.fill(0);
    decidesAt.fill(NEVER);
    for (let job = 0; job < jobs.count; job++) this.enqueue(job);
    steps.running.forEach(
      (running, step) => running && this.precedence.allows(step) && this.book(steps.firstOption[step]),
    );
    while (timeline.size < steps.count) {
      let machine = 0;
      for (let other = 1; other < machines.length; other++)
        if (decidesAt[other] < decidesAt[machine]) machine = other;
      if (decidesAt[machine] === NEVER) this.breakDeadlock();
      else this.decide(machine);
      this.looks += machines.length + 20;
      if (this.looks < LOOKS_PER_YIELD) continue;
      this.looks = 0;
      yield;
    }
  }

  private enqueue(job: number): void {
    const { steps, jobs, options } = this.problem;
    for (let step = jobs.firstStep[job]; step < jobs.firstStep[job + 1]; step++) {
      if (!this.precedence.allows(step)) continue;
      const ready = this.timeline.readyAt(step);
      this.ready[step] = steps.fixedStart[step] > ready ? steps.fixedStart[step] : ready;
      for (let option = steps.firstOption[step]; option < steps.firstOption[step + 1]; option++) {
        const machine = options.machine[option];
        if (!this.queued[step]) this.queues[machine].push(step);
        this.decidesAt[machine] = Math.min(
          this.decidesAt[machine],
          Math.max(this.ready[step], this.timeline.freeAt(machine)),
        );
      }
      this.queued[step] = 1;
    }
  }

  private decide(machine: number): void {
    const { timeline, ready, priorities } = this;
    const { taken } = this.precedence;
    const queue = this.queues[machine];
    let length = 0;
    let firstReady = Infinity;
    for (let index = 0; index < queue.length; index++) {
      const step = queue[index];
      if (taken[step]) continue;
      queue[length++] = step;
      if (ready[step] < firstReady && this.allows(step, machine)) firstReady = ready[step];
    }
    queue.length = length;
    this.looks += 2 * length;
    const { hours } = this.problem.machines[machine];
    const moment = hours.nextOpen(Math.max(firstReady, timeline.freeAt(machine)));
    if (moment > this.decidesAt[machine]) return void (this.decidesAt[machine] = moment);
    priorities.standAt(machine, moment, queue[0]);
    let best = NONE;
    let highest = -Infinity;
    for (let index = 0; index < length; index++) {
      const step = queue[index];
      const priority = priorities.of(step, ready[step]);
      if (!((priority > highest || best === NONE) && this.allows(step, machine))) continue;
      best = step;
      highest = priority;
    }
    this.book(this.quickest(best, this.rule.machineSetup) ?? optionOn(this.problem, best, machine));
  }

  private allows(step: number, machine: number): boolean {
    return this.gate.allows(optionOn(this.problem, step, machine));
  }

  /** The allowed option on which a step would end first, with changeovers weighing `setupWeight` times extra. */
  private quickest(step: number, setupWeight: number): number | undefined {
    const { timeline } = this;
    const { steps, options, machines } = this.problem;
    let best: number | undefined;
    let least = Infinity;
    for (let option = steps.firstOption[step]; option < steps.firstOption[step + 1]; option++) {
      const machine = options.machine[option];
      const { hours } = machines[machine];
      const setup = setupAhead(timeline, option);
      const start = Math.max(this.ready[step], hours.finish(timeline.freeAt(machine), setup));
      const end = hours.finish(start, options.base[option] + setupWeight * setup);
      if (end < least && this.gate.allows(option)) [best, least] = [option, end];
    }
    return best;
  }

  private book(option: number): void {
    const { timeline, precedence } = this;
    const { steps, options, jobs } = this.problem;
    const step = options.step[option];
    const job = steps.job[step];
    timeline.append(step, option, maintenancePays(timeline, option, this.rule.upkeep));
    precedence.take(step);
    this.enqueue(job);
    if (precedence.left[job] === 0) for (const follower of this.followers[job]) this.enqueue(follower);
    // A wait this short leaves no time to queue.
    const isTight = steps.maxLag[step] - steps.lag[step] < this.typical[step];
    for (let next = jobs.firstStep[job]; isTight && next < jobs.firstStep[job + 1]; next++) {
      const onward = precedence.allows(next) ? this.quickest(next, 0) : undefined;
      if (onward !== undefined) return this.book(onward);
    }
  }

  /** Every machine has found its queue closed. Looks at all of them afresh, and breaks a rule if it must. */
  private breakDeadlock(): void {
    const { problem, precedence } = this;
    const { options } = problem;
    const open = this.queues.flatMap((queue, machine) =>
      queue.filter((step) => !precedence.taken[step]).map((step) => optionOn(problem, step, machine)),
    );
    this.looks += open.length;
    const allowed = open.filter((option) => this.gate.allows(option));
    const earlier = (a: number, b: number): number =>
      this.ready[options.step[b]] < this.ready[options.step[a]] ? b : a;
    this.book((allowed.length > 0 ? allowed : open).reduce(earlier));
    this.decidesAt.fill(-Infinity);
  }
}
