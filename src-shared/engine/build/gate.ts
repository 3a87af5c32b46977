import { FrozenOrders } from '../../timeline/arrange';
import type { Board } from '../../timeline/board';
import { NONE, type Problem } from '../../timeline/problem';

/** Tells, while a plan is built front to back, which bookings would break a rule now or make one fail later. */
export class Gate {
  private readonly frozen: FrozenOrders;
  /** By machine and family: the options that such steps have there. */
  private readonly familyOptions = new Map<number, number[]>();
  private readonly problem: Problem;
  /** By job: the lines on which all of its steps can run. */
  private readonly openLines: Set<number>[] | undefined;

  constructor(private readonly board: Board) {
    const problem = (this.problem = board.problem);
    const { steps, options, jobs } = problem;
    this.frozen = new FrozenOrders(problem, (step) => board.isBooked(step));
    if (problem.features.has('lines')) this.openLines = jobs.id.map((_, job) => linesFor(problem, job));
    for (let option = 0; board.familySteps && option < options.count; option++) {
      const entry = board.familyEntry(options.machine[option], steps.family[options.step[option]]);
      const list = this.familyOptions.get(entry) ?? [];
      list.push(option);
      this.familyOptions.set(entry, list);
    }
  }

  /** Forgets what was booked. */
  reset(): void {
    this.frozen.reset();
  }

  allows(option: number): boolean {
    const { options } = this.problem;
    if (this.frozen.aheadOf(option) !== NONE || !this.keepsLine(option)) return false;
    return !this.board.familySteps || this.keepsFamilies(options.step[option], options.machine[option]);
  }

  keepsLine(option: number): boolean {
    if (!this.openLines) return true;
    const { steps, options, machines } = this.problem;
    const job = steps.job[options.step[option]];
    const { line } = machines[options.machine[option]];
    const last = this.board.jobLast[job];
    if (line === NONE) return true;
    return last === NONE || this.board.line[last] === NONE
      ? this.openLines[job].has(line)
      : this.board.line[last] === line;
  }

  private hasLeft(machine: number, family: number): boolean {
    const { board } = this;
    const visits = board.familySteps?.[board.familyEntry(machine, family)] ?? 0;
    return visits > 0 && board.history.family[board.machineLast[machine]] !== family;
  }

  /** A machine may leave its family only for a fresh one, and only if no step then has nowhere left to go. */
  private keepsFamilies(step: number, machine: number): boolean {
    const { steps, options } = this.problem;
    const { board } = this;
    const current = board.history.family[board.machineLast[machine]];
    if (steps.family[step] === NONE || steps.family[step] === current) return true;
    if (this.hasLeft(machine, steps.family[step])) return false;
    if (current === NONE || board.machineLast[machine] >= steps.count) return true;
    const left = this.familyOptions.get(board.familyEntry(machine, current)) ?? [];
    for (let index = left.length - 1; index >= 0; index--) {
      const other = options.step[left[index]];
      if (!board.isBooked(other) && !this.canGoElsewhere(other, machine)) return false;
    }
    return true;
  }

  private canGoElsewhere(step: number, machine: number): boolean {
    const { steps, options } = this.problem;
    for (let option = steps.firstOption[step]; option < steps.firstOption[step + 1]; option++) {
      const other = options.machine[option];
      if (other !== machine && !this.hasLeft(other, steps.family[step]) && this.keepsLine(option))
        return true;
    }
    return false;
  }
}

/** The lines on which a job can do all of its steps. */
export function linesFor({ jobs, steps, options, machines }: Problem, job: number): Set<number> {
  let open = new Set(machines.map(({ line }) => line));
  for (let step = jobs.firstStep[job]; step < jobs.firstStep[job + 1]; step++) {
    const own = options.machine.subarray(steps.firstOption[step], steps.firstOption[step + 1]);
    const lines = new Set(Array.from(own, (machine) => machines[machine].line));
    if (!lines.has(NONE)) open = new Set([...open].filter((line) => lines.has(line)));
  }
  open.delete(NONE);
  return open;
}
