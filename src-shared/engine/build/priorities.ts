import type { Board } from '../../timeline/board';
import { NONE, optionOn, type Problem } from '../../timeline/problem';
import { sumOf } from '../numbers';
import type { Outlook } from './outlook';
import { NEUTRAL, type DispatchRule } from './rules';
import { maintenancePays, wearAhead } from './upkeep';

/** How quickly a machine's usual wear follows the present one. */
const WEAR_MEMORY = 0.1;

/** Ranks the steps that wait for a machine. Higher goes first. */
export class Priorities {
  private readonly problem: Problem;
  private readonly workLeft: Float64Array;
  private readonly meanMinutes: number;
  private readonly lastDue: number;
  private readonly hasOwnSetups: boolean;

  // What follows from the rule.
  private rule = NEUTRAL;
  private outlook: Outlook | undefined;
  private savings: Float32Array | undefined;
  /** By step: the part of its priority that never changes, when it must start to be on time, and its saving's weight. */
  private readonly standing: Float64Array;
  private readonly latestStart: Float64Array;
  private readonly savingWeight: Float64Array;
  /** By machine. */
  private readonly usualWear: Float64Array;

  // Where the decision stands.
  private machine = 0;
  private family = NONE;
  private moment = 0;
  private worked = 0;
  private minutesPerSaving = 0;
  private extraWear = 0;
  /** Working minutes left before the next break, and that break's length. */
  private untilBreak = Infinity;
  private breakMinutes = 0;

  constructor(
    private readonly board: Board,
    private readonly typical: Float64Array,
  ) {
    const { steps, jobs, machines, features, now } = (this.problem = board.problem);
    this.workLeft = typical.slice();
    for (let step = steps.count - 2; step >= 0; step--) {
      if (steps.job[step] === steps.job[step + 1])
        this.workLeft[step] += steps.lag[step] + this.workLeft[step + 1];
    }
    const limited = typical.filter((_, step) => !this.isOutside(step));
    this.meanMinutes = Math.max(1e-3, sumOf(limited) / Math.max(1, limited.length));
    this.lastDue = jobs.due.reduce((last, due) => (due < Infinity ? Math.max(last, due) : last), now);
    this.hasOwnSetups = features.has('setups');
    this.standing = new Float64Array(steps.count);
    this.latestStart = new Float64Array(steps.count);
    this.savingWeight = new Float64Array(steps.count);
    this.usualWear = new Float64Array(machines.length);
  }

  use(rule: DispatchRule, outlook: Outlook | undefined): void {
    const { typical, meanMinutes } = this;
    const { steps, jobs } = this.problem;
    const log = (minutes: number): number => Math.log(minutes + meanMinutes / 20);
    this.rule = rule;
    this.outlook = rule.saving > 0 ? outlook : undefined;
    if (this.outlook) this.savings = this.outlook.savings(rule.passedOver * meanMinutes, this.savings);
    this.usualWear.fill(0);
    for (let step = steps.count - 1, queued = 0, outside = 0; step >= 0; step--) {
      const job = steps.job[step];
      if (step + 1 === jobs.firstStep[job + 1]) queued = outside = 0;
      // Outside work and lags take their time, but no queue stretches them.
      if (this.isOutside(step)) outside += typical[step];
      else queued += typical[step];
      outside += steps.lag[step];
      this.standing[step] =
        rule.weight * Math.log(jobs.weight[job] + 1e-3) +
        rule.stepTime * log(typical[step]) +
        rule.workLeft * log(rule.workLeft > 0 ? this.workLeft[step] : queued);
      this.latestStart[step] =
        Math.min(jobs.due[job], this.lastDue + 100 * meanMinutes) - rule.lead * queued - outside;
      this.savingWeight[step] = rule.saving * (typical[step] / meanMinutes + 1 / 20) ** rule.savingTime;
    }
  }

  /** Prepares a machine's choice at a moment. `someStep` is any that waits there. */
  standAt(machine: number, moment: number, someStep: number): void {
    const { board, outlook, rule, usualWear } = this;
    const { hours, wear } = this.problem.machines[machine];
    const end = hours.stretchEnd(moment);
    this.machine = machine;
    this.family = board.history.family[board.machineLast[machine]];
    this.moment = moment;
    this.untilBreak = end - moment;
    this.breakMinutes = end < Infinity ? hours.nextOpen(end) - end : 0;
    this.extraWear = 0;
    if (wear && rule.wear > 0) {
      const option = optionOn(this.problem, someStep, machine);
      const ahead = maintenancePays(board, option, rule.upkeep) ? 0 : wearAhead(board, option);
      usualWear[machine] += WEAR_MEMORY * (ahead - usualWear[machine]);
      this.extraWear = rule.wear * (ahead - usualWear[machine]);
    }
    if (!outlook) return;
    this.worked = outlook.clock.workedUntil(moment);
    this.minutesPerSaving = 1 / (outlook.priceOf(machine, this.worked) + outlook.meanPrice + 1e-12);
  }

  /** It reads the step's arrays, not its option's: with many machines those would not stay in the cache. */
  of(step: number, ready: number): number {
    const { rule, moment, outlook, savings, problem } = this;
    const { steps, options } = problem;
    const { unlimited, changeovers } = problem.machines[this.machine];
    const change = unlimited ? 0 : changeovers.between(this.family, steps.family[step]);
    const setup = this.hasOwnSetups ? change + options.setup[optionOn(problem, step, this.machine)] : change;
    const length = this.typical[step];
    const overhang = change + length - this.untilBreak;
    let idle = Math.max(0, ready - moment - setup);
    let minutes = rule.setup * change + this.extraWear * length;
    if (overhang > 0 && steps.unattended[step]) minutes -= rule.night * Math.min(overhang, this.breakMinutes);
    else if (overhang > 0 && steps.unbroken[step]) idle = Math.max(idle, this.untilBreak - setup);
    const slack = this.latestStart[step] - moment;
    minutes += rule.idle * idle + rule.slack * (rule.weight === 0 ? slack : Math.max(0, slack));
    if (outlook && savings)
      minutes -=
        this.savingWeight[step] * this.minutesPerSaving * savings[outlook.cellOf(step, this.worked + length)];
    const before = this.board.jobLast[steps.job[step]];
    // A step behind a longest wait goes first, before the one ahead of it has to be held back.
    if (before !== NONE && steps.maxLag[before] < Infinity && ready <= moment + setup)
      minutes -= 100 * this.meanMinutes;
    return this.standing[step] - minutes / this.meanMinutes;
  }

  private isOutside(step: number): boolean {
    const { steps, options, machines } = this.problem;
    return machines[options.machine[steps.firstOption[step]]].unlimited;
  }
}
