import { NONE, optionOn, type Problem } from '../../timeline/problem';
import type { Random } from '../random';
import { UPKEEP, type Lane } from './lane';
import type { Queues } from './queues';
import { Trials, type Stretch } from './trials';

/** The odds of what a move takes: a stretch to maintain afresh, a few entries, or a family run. Else it is one entry. */
const TAKES = { upkeep: 0.13, few: 0.15, run: 0.25 };
/** The odds of where it goes: within its own queue, far off, and beside its family. */
const GOES = { within: 0.35, far: 0.3, toFamily: 0.75 };
/** The odds of what it is exchanged for: a gap, a run, or the partner's same hours. Else it is some entries. */
const MEETS = { gap: 0.45, run: 0.2, sameHours: 0.03 };
/** How many entries away a place is that is not far off. */
const NEAR = 10;
/** A machine waits this many minutes for a late job before it looks for other work. */
const PATIENCE = 20;
/** How far along a queue a step looks for its own family. */
const FAMILY_REACH = 10;
/** A step whose job is late looks this far for a place, and prices this many. */
const DEFERRING_REACH = 16;
const DEFERRING_TRIES = 4;

/** Draws changes to one machine's queue, or to those of two that share work. */
export class QueueMoves {
  private readonly problem: Problem;
  private readonly trials: Trials;
  private readonly taken: Stretch = { machine: 0, from: 0, to: 0 };
  private readonly place: Stretch = { machine: 0, from: 0, to: 0 };

  constructor(
    private readonly queues: Queues,
    private readonly random: Random,
  ) {
    this.problem = queues.problem;
    this.trials = new Trials(queues);
  }

  /** Another machine that could take one of a machine's steps, or else the machine itself. */
  somePartner(machine: number): number {
    const { random } = this;
    const { steps, options, machines } = this.problem;
    const { entries, length, frozen } = this.queues.lanes[machine];
    let index = random.between(frozen, length - 1);
    while (index < length && entries[index] === UPKEEP) index++;
    if (index >= length) return machine;
    const step = options.step[entries[index]];
    const count = steps.firstOption[step + 1] - steps.firstOption[step];
    const drawn = steps.firstOption[step] + random.below(count - 1);
    const partner = options.machine[count > 1 && drawn >= entries[index] ? drawn + 1 : drawn];
    return machines[partner].unlimited ? machine : partner;
  }

  /** Tries one move, and keeps it if it raises the cost by no more than `allowed`. */
  step(machine: number, partner: number, allowed: number): boolean {
    const { random, taken, place } = this;
    const lane = this.queues.lanes[machine];
    if (lane.length <= lane.frozen) return false;
    taken.machine = machine;
    taken.from = random.between(lane.frozen, lane.length - 1);
    taken.to = taken.from + 1;
    const kind = random.next();
    if (kind < TAKES.upkeep && this.problem.machines[machine].maintenance) {
      taken.to = Math.min(lane.length, taken.from + random.between(2, 16));
      return this.trials.maintain(taken, random.below(4), random.next(), allowed);
    }
    const family = lane.family[taken.to];
    if (kind > 1 - TAKES.few) taken.to = Math.min(lane.length, taken.to + random.between(1, 3));
    else if (kind > 1 - TAKES.few - TAKES.run)
      widenToRun(lane, taken, random.chance(0.8), random.chance(0.8));
    place.machine = random.chance(GOES.within) ? machine : partner;
    if (place.machine !== machine && random.chance(MEETS.sameHours)) this.matchInTime();
    else this.choosePlace(family);
    return this.trials.exchange(taken, place, allowed);
  }

  /** Lets each step that the last refresh found delayed give up its place, where the machine would wait for it. */
  giveWay(machine: number): void {
    const { queues, problem, taken, place } = this;
    const lane = queues.lanes[machine];
    for (let late = queues.delayed.length - 1; late >= 0; late--) {
      const step = queues.delayed[late];
      if (queues.handovers.arrives[step] <= queues.handovers.ready[step] + PATIENCE) continue;
      const index = lane.entries.indexOf(optionOn(problem, step, machine));
      if (index < lane.frozen || lane.start[index] === lane.ready[index]) continue;
      const before = this.cheapestDeferral(machine, index, problem.steps.family[step]);
      if (before === NONE) continue;
      taken.machine = place.machine = machine;
      taken.to = (taken.from = index) + 1;
      place.from = place.to = before;
      this.trials.exchange(taken, place, 0);
    }
  }

  /** Looks at the first two places after the job's arrival, and at later ones beside its family. */
  private cheapestDeferral(machine: number, index: number, family: number): number {
    const lane = this.queues.lanes[machine];
    const first = Math.max(index + 2, lane.endedBy(lane.start[index]));
    const last = Math.min(lane.length, first + DEFERRING_REACH);
    let best = NONE;
    let least = 0;
    for (let at = first, tries = 0; at <= last && tries < DEFERRING_TRIES; at++) {
      const isKin = lane.family[at] === family || (at < lane.length && lane.family[at + 1] === family);
      if (at > first + 1 && !isKin) continue;
      tries++;
      const change = this.trials.costOfDeferring(machine, index, at);
      if (change < least) [best, least] = [at, change];
    }
    return best;
  }

  /** Two machines swap what they do for a while, which leaves the times much as they are. */
  private matchInTime(): void {
    const { taken, place } = this;
    const lane = this.queues.lanes[taken.machine];
    const other = this.queues.lanes[place.machine];
    taken.to = Math.min(lane.length, taken.from + 2 + this.random.below(lane.length));
    place.from = Math.max(other.frozen, other.endedBy(lane.end[taken.from]));
    place.to =
      taken.to === lane.length ? other.length : Math.max(place.from, other.endedBy(lane.end[taken.to]));
  }

  /** A gap, some entries or a run, mostly near in time and often of the same family. */
  private choosePlace(family: number): void {
    const { random, taken, place } = this;
    const lane = this.queues.lanes[place.machine];
    const size = taken.to - taken.from;
    let at = this.someIndex(family);
    const shape = random.next();
    if (shape < MEETS.gap) {
      if (at < lane.length && random.chance(0.5)) at++;
      // Splitting another family's run would cost a second setup.
      if (size > 1 || random.chance(0.3)) {
        while (
          at < lane.length &&
          at > 0 &&
          lane.family[at + 1] === lane.family[at] &&
          lane.family[at] !== family
        )
          at++;
      }
      place.from = place.to = at;
      return;
    }
    const isRun = shape > 1 - MEETS.run;
    place.from = at;
    place.to = Math.min(
      lane.length,
      at + (isRun ? 1 : size === 1 || random.chance(0.5) ? size : random.between(1, 3)),
    );
    if (isRun) widenToRun(lane, place, true, true);
  }

  private someIndex(family: number): number {
    const { random, taken, place } = this;
    const own = this.queues.lanes[taken.machine];
    const lane = this.queues.lanes[place.machine];
    const direction = random.chance(0.5) ? 1 : -1;
    const distance = random.spread(random.chance(GOES.far) ? own.length : NEAR) - 1;
    const home = lane !== own ? lane.endedBy(own.end[taken.from]) : direction > 0 ? taken.to : taken.from - 1;
    const at = Math.max(lane.frozen, Math.min(lane.length, home + direction * distance));
    if (family === NONE || !random.chance(GOES.toFamily)) return at;
    for (let look = at, left = FAMILY_REACH; left > 0 && look >= lane.frozen && look < lane.length; left--) {
      if (lane.family[look + 1] === family) return look;
      look += direction;
    }
    return at;
  }
}

/** Widens a stretch to the start or the end of the family run that it ends in. */
function widenToRun(
  { family, frozen, length }: Lane,
  stretch: Stretch,
  toStart: boolean,
  toEnd: boolean,
): void {
  const own = family[stretch.to];
  if (own === NONE) return;
  while (toStart && stretch.from > frozen && family[stretch.from] === own) stretch.from--;
  while (toEnd && stretch.to < length && family[stretch.to + 1] === own) stretch.to++;
}
