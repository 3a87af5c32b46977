import { NONE, optionOn, type Problem } from '../../timeline/problem';
import { Lane, UPKEEP } from './lane';
import type { Queues } from './queues';

/** The entries of a machine's queue from `from` up to, but without, `to`. It may be empty. */
export interface Stretch {
  machine: number;
  from: number;
  to: number;
}

/** Changes to the queues. Each is estimated, then timed to the end, and kept if it costs no more than is allowed. */
export class Trials {
  private readonly problem: Problem;
  private readonly trial: Lane;
  private readonly otherTrial: Lane;

  constructor(private readonly queues: Queues) {
    this.problem = queues.problem;
    const capacity = queues.lanes.reduce((most, lane) => Math.max(most, lane.capacity), 0);
    this.trial = new Lane(capacity);
    this.otherTrial = new Lane(capacity);
  }

  /** Gives two stretches each other's place. */
  exchange(one: Stretch, other: Stretch, allowed: number): boolean {
    if (one.machine !== other.machine) return this.exchangeBetween(one, other, allowed);
    const first = one.from < other.from ? one : other;
    const second = first === one ? other : one;
    if (first.to > second.from || first.from === second.from || first.to === second.to) return false;
    this.swapWithin(first.machine, first.from, first.to, second.from, second.to);
    return this.settle(first.machine, allowed);
  }

  /** The estimated change in cost if one entry stood just before a later one. */
  costOfDeferring(machine: number, index: number, before: number): number {
    this.swapWithin(machine, index, index + 1, before, before);
    return this.time(machine, this.trial, false);
  }

  /** Deals `count` maintenances evenly over a stretch in place of those that it has. `phase` is from 0 to 1. */
  maintain({ machine, from, to }: Stretch, count: number, phase: number, allowed: number): boolean {
    const { trial } = this;
    const { entries, length, capacity } = this.queues.lanes[machine];
    if (length + count > capacity) return false;
    let steps = 0;
    for (let index = from; index < to; index++) if (entries[index] !== UPKEEP) steps++;
    trial.begin(from, to);
    for (let index = from, seen = 0, placed = 0; index < to; index++) {
      if (entries[index] === UPKEEP) continue;
      if (++seen * count > (placed + phase) * steps && placed++ < count) trial.entries[trial.upTo++] = UPKEEP;
      trial.entries[trial.upTo++] = entries[index];
    }
    return this.settle(machine, allowed);
  }

  private time(machine: number, trial: Lane, toEnd: boolean): number {
    return this.queues.timer.time(this.problem.machines[machine], this.queues.lanes[machine], trial, toEnd);
  }

  private swapWithin(machine: number, from: number, to: number, otherFrom: number, otherTo: number): void {
    const { trial } = this;
    const lane = this.queues.lanes[machine];
    trial.begin(from, otherTo);
    trial.add(lane, otherFrom, otherTo);
    trial.add(lane, to, otherFrom);
    trial.add(lane, from, to);
  }

  private settle(machine: number, allowed: number): boolean {
    const { trial } = this;
    if (!(this.time(machine, trial, false) <= allowed && this.time(machine, trial, true) <= allowed))
      return false;
    this.queues.keep(machine, trial);
    return true;
  }

  private exchangeBetween(one: Stretch, other: Stretch, allowed: number): boolean {
    const { queues, trial, otherTrial } = this;
    if (!this.replace(trial, one, other) || !this.replace(otherTrial, other, one)) return false;
    for (let pass = 0; pass < 2; pass++) {
      const change = this.time(one.machine, trial, pass > 0) + this.time(other.machine, otherTrial, pass > 0);
      if (!(change <= allowed)) return false;
    }
    queues.keep(one.machine, trial);
    queues.keep(other.machine, otherTrial);
    return true;
  }

  /** False where the machine cannot run one of the steps that come, or has no room for them. */
  private replace(trial: Lane, going: Stretch, coming: Stretch): boolean {
    const { problem, queues } = this;
    const { length, capacity } = queues.lanes[going.machine];
    if (length + (coming.to - coming.from) - (going.to - going.from) > capacity) return false;
    const { entries } = queues.lanes[coming.machine];
    trial.begin(going.from, going.to);
    for (let index = coming.from; index < coming.to; index++) {
      let entry = entries[index];
      if (entry !== UPKEEP) {
        entry = optionOn(problem, problem.options.step[entry], going.machine);
        if (entry === NONE) return false;
      }
      trial.entries[trial.upTo++] = entry;
    }
    return true;
  }
}
