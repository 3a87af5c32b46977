import { BROKEN_RULE } from '../../timeline/board';
import { History } from '../../timeline/history';
import { NONE, type MachineSpec, type Problem } from '../../timeline/problem';
import { sumOf } from '../numbers';
import type { Draft } from './draft';

/**
 * Each step's minutes of maintenance, setup and work, where these follow from its machine's order alone. After a
 * move only the touched steps are worked out again, and those behind them for as long as the machine's state differs.
 */
export class SequenceDurations {
  /** By step: the minutes between its predecessor's end and its own earliest start, and those of its work. */
  readonly lead: Float64Array;
  readonly minutes: Float64Array;
  readonly setup: Float64Array;
  readonly maintained: Uint8Array;
  private readonly breach: Float64Array;
  /** Sums over all steps. */
  setupMinutes = 0;
  maintenances = 0;
  breaches = 0;
  /** The last position whose minutes the last `refresh` changed. */
  reach = 0;
  private readonly history: History;
  private readonly problem: Problem;
  private readonly starts: number[] = [];
  private startCount = 0;

  constructor(private readonly draft: Draft) {
    const { count } = (this.problem = draft.problem).steps;
    this.history = new History(draft.problem);
    this.lead = new Float64Array(count);
    this.minutes = new Float64Array(count);
    this.setup = new Float64Array(count);
    this.breach = new Float64Array(count);
    this.maintained = new Uint8Array(count);
  }

  reset(): void {
    for (const step of this.draft.order) this.workOut(step);
    // Summed afresh, so that rounding does not pile up.
    this.setupMinutes = sumOf(this.setup);
  }

  /** Follows the move that has just been applied. Returns how many steps it took. */
  follow(): number {
    const { touched, touchedCount } = this.draft;
    for (let index = 0; index < touchedCount; index++) this.starts[index] = touched[index];
    this.startCount = touchedCount;
    return this.refresh();
  }

  /** Works out the same steps again, which after an undo brings back what was there. */
  refresh(): number {
    const { starts, startCount } = this;
    const { position, next } = this.draft;
    for (let index = 1; index < startCount; index++) {
      const step = starts[index];
      let slot = index;
      for (; slot > 0 && position[starts[slot - 1]] > position[step]; slot--) starts[slot] = starts[slot - 1];
      starts[slot] = step;
    }
    let count = 0;
    this.reach = 0;
    for (let index = 0; index < startCount; index++) {
      if (index > 0 && starts[index] === starts[index - 1]) continue;
      for (let step = starts[index]; step !== NONE && this.workOut(step); step = next[step]) count++;
    }
    return count + startCount;
  }

  /** Returns whether the machine's state after the step has changed. */
  private workOut(step: number): boolean {
    const { history, draft } = this;
    const { options, machines, steps } = this.problem;
    const machine = machines[draft.machine[step]];
    const option = draft.option[step];
    const before = draft.previous[step];
    const family = history.family[step];
    const state = machine.remembers ? this.fingerprint(machine, step) : 0;
    const changes = history.takeFamily(step, before) && !machine.unlimited && !steps.running[step];
    const outOfPlace = before < steps.count && !machine.unlimited && steps.place[before] > steps.place[step];
    let breach = outOfPlace ? BROKEN_RULE : 0;
    let maintain = false;
    let minutes = options.base[option];
    if (machine.remembers) {
      const pin = steps.maintenancePin[step];
      const possible = machine.maintenance !== undefined && pin >= 0 && history.isWorn(before);
      maintain = possible && (pin > 0 || draft.maintain[step] === 1);
      minutes = this.wear(machine, step, maintain);
      if (machine.maintenance && history.isOverdue(machine.maintenance, step)) {
        if (possible && !maintain) minutes = this.wear(machine, step, (maintain = true));
        if (history.isOverdue(machine.maintenance, step)) breach += BROKEN_RULE;
      }
    }
    if (steps.maintenancePin[step] > 0 && !maintain) breach += BROKEN_RULE;
    const setup = options.setup[option] + (changes ? history.changeMinutes(machine, step, before) : 0);
    const lead =
      maintain && machine.maintenance
        ? setup + history.maintenanceMinutes(machine.maintenance, before)
        : setup;
    if (lead !== this.lead[step] || minutes !== this.minutes[step])
      this.reach = Math.max(this.reach, draft.position[step]);
    this.setupMinutes += setup - this.setup[step];
    this.maintenances += (maintain ? 1 : 0) - this.maintained[step];
    this.breaches += breach - this.breach[step];
    this.setup[step] = setup;
    this.lead[step] = lead;
    this.minutes[step] = minutes;
    this.maintained[step] = maintain ? 1 : 0;
    this.breach[step] = breach;
    return (
      family !== history.family[step] || (machine.remembers && state !== this.fingerprint(machine, step))
    );
  }

  private wear(machine: MachineSpec, step: number, maintained: boolean): number {
    const { history, draft } = this;
    const minutes = Math.max(
      0,
      history.begin(machine, step, draft.option[step], draft.previous[step], maintained),
    );
    history.end(step, draft.option[step], draft.previous[step], maintained, minutes);
    return minutes;
  }

  /** The parts of a machine's state that later durations depend on, folded into one number by irrational weights. */
  private fingerprint({ maintenance, learning }: MachineSpec, step: number): number {
    const { rank, work, pieces, owed, cycle, position, done, run, inRun } = this.history;
    let print = rank[step] * Math.PI + work[step] + pieces[step] * Math.E + owed[step] * Math.SQRT2;
    if (maintenance && maintenance.time.length + maintenance.cycleFactors.length > 2)
      print += cycle[step] * Math.LN10;
    if (learning)
      print +=
        position[step] * Math.LN2 +
        done[step] * Math.LOG2E +
        run[step] * Math.LOG10E +
        inRun[step] * Math.sqrt(3);
    return print;
  }
}
