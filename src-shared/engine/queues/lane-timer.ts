import { wornTime } from '../../timeline/durations';
import { NONE, type MachineSpec, type MaintenanceSpec, type Problem } from '../../timeline/problem';
import { Slot } from '../../timeline/slot';
import type { Energy } from '../search/energy';
import type { Handovers } from './handovers';
import { UPKEEP, type Lane } from './lane';

/** An estimate times this many entries beyond a change, and up to the second number while the tool's state differs. */
const LOOKS_ON = 2;
const LOOKS_ON_AT_MOST = 10;

/** Times one machine's queue alone, in its working minutes. */
export class LaneTimer {
  /** Entries timed, as a measure of work. */
  work = 0;
  private readonly slot = new Slot();

  constructor(
    private readonly problem: Problem,
    private readonly energy: Energy,
    private readonly handovers: Handovers,
  ) {}

  /**
   * The change in cost if `kept` had the trial's entries from its start to its end. With `toEnd` it is exact, and the
   * trial gets all times. Without, the later entries are taken to move as one.
   */
  time(spec: MachineSpec, kept: Lane, trial: Lane, toEnd: boolean): number {
    const { problem, handovers } = this;
    const { steps, options } = problem;
    const { hours, maintenance, changeovers, unlimited, remembers } = spec;
    const { perSetupMinute, perMaintenance } = this.energy;
    const { entries, from, upTo } = trial;
    const offset = trial.resume - upTo;
    const length = (trial.length = kept.length - offset);
    const keptCost = kept.cost[kept.length];
    const settled = toEnd ? length : upTo + LOOKS_ON;
    let end = kept.end[from];
    let family = kept.family[from];
    let rank = kept.rank[from];
    let work = kept.work[from];
    let pieces = kept.pieces[from];
    let cost = kept.cost[from];
    let isWished = from > 0 && kept.entries[from - 1] === UPKEEP;
    for (let index = from; index < length; index++) {
      const old = index + offset;
      if (index >= settled) {
        if ((rank === kept.rank[old] && family === kept.family[old]) || index > upTo + LOOKS_ON_AT_MOST) {
          this.work += index - from;
          return cost - kept.cost[old] + kept.toll[old] * (end - kept.end[old]);
        }
      }
      const option = index < upTo ? entries[index] : kept.entries[old];
      let ready = end;
      let start = end;
      if (option !== UPKEEP) {
        const step = options.step[option];
        let minutes = options.base[option];
        if (remembers) {
          minutes = wornTime(problem, option, rank + 1, pieces);
          const isDue =
            maintenance !== undefined &&
            rank + work + pieces > 0 &&
            (isWished ||
              rank >= maintenance.maxJobs ||
              work + minutes > maintenance.maxWork ||
              pieces + steps.pieces[step] > maintenance.maxPieces);
          if (isDue) {
            ready = this.afterUpkeep(spec, maintenance, end);
            cost += perMaintenance;
            rank = work = pieces = 0;
            minutes = wornTime(problem, option, 1, 0);
          }
          rank++;
          work += minutes;
          pieces += steps.pieces[step];
        }
        let setup = options.setup[option];
        if (steps.family[step] !== family && steps.family[step] !== NONE) {
          if (!unlimited && !steps.running[step]) setup += changeovers.time(family, steps.family[step]);
          family = steps.family[step];
        }
        ready = unlimited ? 0 : ready + setup;
        start =
          hours === handovers.clock
            ? handovers.arrivesWorked[step]
            : hours.workedUntil(handovers.arrives[step]);
        if (ready > start) start = ready;
        const mindsBreaks = steps.unattended[step] | steps.unbroken[step];
        end = mindsBreaks ? this.endAtBreaks(spec, step, start, minutes) : start + minutes;
        cost += perSetupMinute * setup + handovers.costOf(step, hours, end);
        if (handovers.isTied[step])
          cost += handovers.tieCost(step, hours, Math.max(start, end - minutes), end);
      }
      isWished = option === UPKEEP;
      if (!toEnd) continue;
      entries[index] = option;
      trial.ready[index] = ready;
      trial.start[index] = start;
      trial.end[index + 1] = end;
      trial.family[index + 1] = family;
      trial.rank[index + 1] = rank;
      trial.work[index + 1] = work;
      trial.pieces[index + 1] = pieces;
      trial.cost[index + 1] = cost;
    }
    this.work += length - from;
    return cost - keptCost;
  }

  private afterUpkeep({ hours }: MachineSpec, maintenance: MaintenanceSpec, worked: number): number {
    const minutes = maintenance.time[maintenance.time.length - 1];
    if (maintenance.hours === hours) return worked + minutes;
    return hours.workedUntil(maintenance.hours.finish(hours.afterWorking(worked), minutes));
  }

  /** The end of a step that may not pause, or that goes on unattended. An end within a break counts as its start. */
  private endAtBreaks(spec: MachineSpec, step: number, start: number, minutes: number): number {
    const { hours } = spec;
    const { unattended, unbroken } = this.problem.steps;
    const moment = hours.afterWorking(start);
    if (hours.always || (moment + minutes <= hours.stretchEnd(moment) && hours.nextOpen(moment) === moment))
      return start + minutes;
    const going = unattended[step] ? spec.unattendedHours : hours;
    this.slot.find(moment, minutes, 0, hours, going, unbroken[step] === 1, undefined);
    return hours.workedUntil(this.slot.end);
  }
}
