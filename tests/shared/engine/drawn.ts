import { expect } from 'vitest';
import { Random } from '../../../src-shared/engine/random';
import { fittingMethods } from '../../../src-shared/engine/recognise';
import type { Measure, Scenario } from '../../../src-shared/model/scenario';
import { expectSameObjective, planned } from './support';

/** `THOROUGH=20 npx vitest run flow` draws that many times more scenarios. */
export const TIMES = Number(process.env.THOROUGH ?? 1);

/** `count` things, each drawn from its own seed. */
export function drawn<Thing>(count: number, draw: (random: Random) => Thing): Thing[] {
  return Array.from({ length: count }, (_, seed) => draw(new Random(seed + 1)));
}

export function several<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Draws times of one sort: small with many ties, whole, in quarters, or without any common unit. */
export function timeSource(random: Random, least = 1): () => number {
  return random.pick([
    () => random.between(least, 4),
    () => random.between(least, 30),
    () => random.between(least, 60) / 4,
    () => 1 + 20 * random.next(),
  ]);
}

/** A goal of one weighted term, at times from a later `now`. */
export function variedGoal(random: Random, measure: Measure): Partial<Scenario> {
  return {
    now: random.pick([0, 0, 7.5]),
    goal: { minimize: [[{ measure, weight: random.pick([1, 1, 0.3]) }]] },
  };
}

export function fits(method: string, scenario: Scenario): boolean {
  return fittingMethods(scenario).some(({ id }) => id === method);
}

/** The value that a method proves. */
export async function provenBy(method: string, scenario: Scenario): Promise<number> {
  const plan = await planned(scenario, { method, iterations: 1e6 });
  expect(plan.status, `${method} on ${JSON.stringify(scenario)}`).toBe('optimal');
  return plan.objective[0];
}

export async function expectAgree(method: string, witness: string, scenario: Scenario): Promise<void> {
  expectSameObjective([await provenBy(method, scenario)], [await provenBy(witness, scenario)]);
}

/** The method's plan is valid, and its bound and any claim of optimality are true. Returns the plan's value. */
export async function expectSound(
  method: string,
  scenario: Scenario,
  optimum: number,
  iterations = 2000,
): Promise<number> {
  const plan = await planned(scenario, { method, iterations });
  expect(plan.method).toBe(method);
  expect(plan.bound ?? 0).toBeLessThan(optimum + 1e-6);
  expect(plan.objective[0]).toBeGreaterThan(optimum - 1e-6);
  if (plan.status === 'optimal') expectSameObjective(plan.objective, [optimum]);
  return plan.objective[0];
}
