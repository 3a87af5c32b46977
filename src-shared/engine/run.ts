import { isPlanned, type Plan } from '../model/plan';
import { blankSolution } from '../timeline/arrange';
import { compile } from '../timeline/compile';
import type { Problem } from '../timeline/problem';
import type { Solution } from '../timeline/solution';
import { breathe } from './breathe';
import { Budget } from './budget';
import { openingSolution } from './build/opening';
import { solutionsLike } from './build/resume';
import type { Surroundings } from './channel';
import { Incumbent, type Best } from './incumbent';
import { keepClose } from './keep-close';
import { matches, runMatch, type Match } from './match';
import type { Seat } from './messages';
import type { Method, Work } from './method';
import { planWithout } from './no-plan';
import { Publisher } from './publisher';
import { Random } from './random';
import { efforts } from './recognise';
import { refusal } from './refusals';
import { METHODS } from './registry';
import type { PlanListener, SolveRequest } from './request';
import { search } from './search';

/** What a run tells and asks the outside. Every part may be left out. */
export interface RunHooks {
  onPlan?: PlanListener;
  /** Asked between slices of work. */
  shouldStop?: () => boolean;
  /** A better solution, for the other solvers. */
  onShare?: (solution: Solution, method: string) => void;
  onNote?: (topic: string, data: unknown) => void;
  /** A method threw, or claimed what a plan refutes. The run goes on without it. */
  onFault?: (message: string) => void;
}

interface Task {
  id: string;
  work: Work;
  effort: number;
  used: number;
}

const SLICE_MS = 20;
const THEOREM_ITERATIONS = 20;
/** Reports take no more than this share of the time, however large the plan. */
const REPORTING_SHARE = 0.03;
const REPORT_EVERY_MS = 100;

/** One solver's work on one request: it runs the methods that fit in turns, and keeps the best plan and bound. */
export class Run {
  private readonly budget: Budget;
  private readonly problem: Problem;
  private readonly incumbent: Incumbent;
  private readonly publisher: Publisher;
  private readonly notes = new Map<string, unknown[]>();
  private shared: Best | undefined;
  private reportedVersion = 0;
  private nextReport = 0;
  private nextBreath = 0;

  constructor(
    private readonly request: SolveRequest,
    private readonly hooks: RunHooks = {},
    private readonly seat: Seat = { index: 0, count: 1 },
  ) {
    this.budget = new Budget(request);
    this.problem = compile(request.scenario);
    this.incumbent = new Incumbent(this.problem);
    this.publisher = new Publisher(this.incumbent);
  }

  /** Takes in another solver's solution. */
  receive(solution: Solution, method: string): void {
    const before = this.incumbent.best;
    const upToDate = this.reportedVersion === this.incumbent.version;
    this.incumbent.offer(solution, METHODS.find(({ id }) => id === method) ?? search);
    if (this.incumbent.best === before) return;
    this.shared = this.incumbent.best;
    if (upToDate) this.reportedVersion = this.incumbent.version;
  }

  receiveNote(topic: string, data: unknown): void {
    this.notes.get(topic)?.push(data);
  }

  async result(): Promise<Plan> {
    const { problem, incumbent, request } = this;
    const reason = refusal(problem);
    if (reason) return planWithout('infeasible', reason);
    if (problem.steps.count === 0) {
      incumbent.offer(blankSolution(problem), search);
      incumbent.prove({
        objective: incumbent.best?.objective,
        why: 'There is no work left to plan.',
        author: search,
      });
      return this.publisher.plan();
    }
    const named = METHODS.filter(({ id }) => request.method === undefined || id === request.method);
    const found = matches(problem, named);
    if (found.length === 0)
      return planWithout('unknown', `The method "${request.method}" does not fit this scenario.`);
    const starts = (request.startFrom ?? []).flatMap((plan) => solutionsLike(problem, plan));
    for (const solution of starts) incumbent.offer(solution, search);
    if (request.method === undefined) await this.runAll(found);
    else await this.take([this.task(found[0], 1)]);
    // A method that gives only a bound, or that was stopped early, still leaves the planner with a plan.
    this.open();
    if (incumbent.best && starts.length > 0) incumbent.prefer(keepClose(problem, incumbent.best, starts[0]));
    const plan = this.publisher.plan();
    for (const fault of incumbent.refuted) this.hooks.onFault?.(fault);
    return plan;
  }

  private async runAll(found: Match[]): Promise<void> {
    const shares = efforts(found, this.problem, this.seat);
    const tasksOf = (wanted: (method: Method) => boolean): Task[] =>
      found.flatMap((match, index) =>
        shares[index] > 0 && wanted(match.method) ? this.task(match, shares[index]) : [],
      );
    const isTheorem = ({ role, source }: Method): boolean => role === 'rule' && source !== undefined;
    const [theorem, ...theorems] = tasksOf(isTheorem);
    // It is as quick as any first plan, so it runs even where reading a large file has used up the time.
    if (theorem) await this.take([theorem], THEOREM_ITERATIONS);
    this.open();
    for (const rule of [...theorems, ...tasksOf((method) => method.role === 'rule' && !isTheorem(method))]) {
      await this.take([rule]);
    }
    await this.take(tasksOf(({ role }) => role !== 'rule').reverse());
  }

  private open(): void {
    const { incumbent } = this;
    if (!incumbent.best && !incumbent.proof()) incumbent.offer(openingSolution(this.problem), search);
  }

  private surroundings(id: string): Surroundings {
    const { seat, notes } = this;
    notes.set(id, []);
    return {
      seat,
      random: new Random((this.request.seed ?? 1) + 7919 * seat.index),
      spent: () => this.budget.spent(),
      tell: (data) => this.hooks.onNote?.(id, data),
      hear: () => notes.get(id)?.splice(0) ?? [],
    };
  }

  private task(match: Match, effort: number): Task {
    const { id } = match.method;
    return { id, work: runMatch(match, this.incumbent, this.surroundings(id)), effort, used: 0 };
  }

  private isOver(): boolean {
    return this.budget.isOver() || this.incumbent.proof() !== undefined || this.hooks.shouldStop?.() === true;
  }

  /** Gives the tasks turns in proportion to their efforts, until they are done or, past `granted` turns, the run is over. */
  private async take(tasks: Task[], granted = 0): Promise<void> {
    const { budget } = this;
    for (let turn = 0; tasks.length > 0 && (turn < granted || !this.isOver()); turn++) {
      const task = tasks.reduce((due, other) =>
        other.used / other.effort < due.used / due.effort ? other : due,
      );
      const began = budget.ticks();
      try {
        const step = task.work.next();
        if (step.done) tasks.splice(tasks.indexOf(task), 1);
        else if (step.value) await step.value;
      } catch (error) {
        this.incumbent.refuted.push(
          `${task.id} failed: ${error instanceof Error ? error.stack : String(error)}`,
        );
        tasks.splice(tasks.indexOf(task), 1);
      }
      budget.countIteration();
      task.used += budget.ticks() - began;
      if (performance.now() < this.nextBreath || this.isOver()) continue;
      this.report();
      await breathe();
      this.nextBreath = performance.now() + SLICE_MS;
    }
    // Unfinished work may hold memory outside the heap, such as a linear program.
    for (const { work } of tasks) work.return();
  }

  private report(): void {
    const { incumbent, hooks } = this;
    const began = performance.now();
    if (incumbent.best && incumbent.best !== this.shared) {
      this.shared = incumbent.best;
      hooks.onShare?.(incumbent.best.solution, incumbent.best.author.id);
    }
    if (
      !hooks.onPlan ||
      !incumbent.best ||
      incumbent.version === this.reportedVersion ||
      began < this.nextReport
    )
      return;
    const plan = this.publisher.plan();
    this.reportedVersion = incumbent.version;
    if (isPlanned(plan)) hooks.onPlan(plan);
    const ended = performance.now();
    this.nextReport = ended + Math.max(REPORT_EVERY_MS, (ended - began) / REPORTING_SHARE);
  }
}
