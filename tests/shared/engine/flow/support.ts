import { expect } from 'vitest';
import type { OrderModel, Quest } from '../../../../src-shared/engine/branch/model';
import { branchAndBound } from '../../../../src-shared/engine/branch/search';
import { finish } from '../../../../src-shared/engine/method';
import { compareObjectives } from '../../../../src-shared/model/goal';
import type { Job, Scenario } from '../../../../src-shared/model/scenario';
import { fromJobOrder } from '../../../../src-shared/timeline/arrange';
import { compile } from '../../../../src-shared/timeline/compile';
import { breachOf, objectiveOf } from '../../../../src-shared/timeline/score';
import { Timeline } from '../../../../src-shared/timeline/timeline';

interface Times {
  time: number;
  setup?: number;
  growth?: number;
}

/** A job that visits M1, M2... in turn. */
export function route(times: (number | Times)[], more: Partial<Job> = {}): Partial<Job> & Pick<Job, 'steps'> {
  const steps = times.map((own, stage) => ({
    options: [{ on: `M${stage + 1}`, ...(typeof own === 'number' ? { time: own } : own) }],
  }));
  return { steps, ...more };
}

/** The best objective over every order of the jobs, timed by the timeline. Undefined where none is valid. */
export function bestOverOrders(scenario: Scenario): number[] | undefined {
  const problem = compile(scenario);
  const timeline = new Timeline(problem);
  let best: number[] | undefined;
  const extend = (order: number[], left: number[]): void => {
    for (const job of left)
      extend(
        [...order, job],
        left.filter((other) => other !== job),
      );
    if (left.length > 0) return;
    timeline.run(fromJobOrder(problem, order));
    const objective = objectiveOf(timeline);
    if (breachOf(timeline) === 0 && (!best || compareObjectives(objective, best) < 0)) best = objective;
  };
  extend([], [...problem.jobs.id.keys()]);
  return best;
}

/** A quest that knows no plan, so that the search has to keep a best order through all its rules. */
export class BareQuest implements Quest {
  best = Infinity;
  highestBound = -Infinity;

  constructor(private readonly limit = Infinity) {}

  cutoff() {
    return Math.min(this.limit, this.best * (1 - 1e-11));
  }

  found(_: Int32Array, value: number) {
    this.best = Math.min(this.best, value);
  }

  bound(value: number) {
    this.highestBound = Math.max(this.highestBound, value);
  }

  expectOptimum(optimum: number) {
    expectClose(this.best, optimum);
    expect(this.highestBound).toBeLessThan(optimum * (1 + 1e-9) + 1e-6);
  }
}

export function expectClose(actual: number, wanted: number): void {
  expect(Math.abs(actual - wanted), `${actual} against ${wanted}`).toBeLessThan(
    1e-6 + 1e-9 * Math.abs(wanted),
  );
}

/** The model reaches the optimum with no upper bound, and with one just above it, where every bound is put to the test. */
export function expectModelFinds(model: OrderModel, optimum: number): void {
  for (const limit of [Infinity, optimum * (1 + 1e-10) + 1e-7]) {
    const quest = new BareQuest(limit);
    expect(finish(branchAndBound(model, quest))).toBe(true);
    quest.expectOptimum(optimum);
  }
}
