import { describe, expect, it } from 'vitest';
import { Random } from '../../../../src-shared/engine/random';
import { matches } from '../../../../src-shared/engine/match';
import { efforts } from '../../../../src-shared/engine/recognise';
import { METHODS } from '../../../../src-shared/engine/registry';
import type { Scenario } from '../../../../src-shared/model/scenario';
import { compile } from '../../../../src-shared/timeline/compile';
import { drawn, fits, several } from '../drawn';
import { expectProves, expectSameObjective, planned, provenBest, shop, step } from '../support';
import { commonDueShop, flowShop, oneMachine } from './shops';

const withDefaultGoal = (scenario: Scenario): Scenario => ({ ...scenario, goal: undefined });

const CASES: [method: string, what: string, draw: (random: Random) => Scenario][] = [
  ['flow-beam-anneal', 'total completion', (random) => flowShop(random, 5, 3, 'totalCompletion')],
  ['flow-beam-greedy', 'makespan', (random) => flowShop(random, 5, 3, 'makespan')],
  ['tour-search', 'no waiting', (random) => flowShop(random, 5, 3, 'makespan', true)],
  ['tour-search', 'changeovers', (random) => oneMachine(random, 7, 'makespan', 5)],
  ['tardiness-dynasearch', 'tardiness', (random) => oneMachine(random, 7, 'weightedTardiness')],
  ['tardiness-blocks', 'tardiness', (random) => oneMachine(random, 7, 'totalTardiness', 4)],
  ['tardiness-blocks', 'completion', (random) => oneMachine(random, 7, 'weightedCompletion', 4)],
  ['tardiness-blocks', 'the default goal', (random) => withDefaultGoal(oneMachine(random, 7, 'makespan', 4))],
  ['common-due-partition', 'any due date', (random) => commonDueShop(random, 6)],
];

describe.each(CASES)('%s, for %s', (method, _, draw) => {
  it('reaches the optimum of small shops, and claims no more', async () => {
    for (const scenario of drawn(8, draw)) {
      const plan = await planned(scenario, { method, iterations: 6 });
      const best = await provenBest(scenario);
      expectSameObjective(plan.objective, best.objective);
      expect(plan.bound ?? 0).toBeLessThan(best.objective[0] + 1e-6);
    }
  });

  it('turns down what it cannot price', () => {
    const scenario = draw(new Random(1));
    const withMachine = (more: object): Scenario => ({
      ...scenario,
      machines: scenario.machines.map((machine) => ({ ...machine, ...more })),
    });
    const [first, ...others] = scenario.jobs;
    expect(fits(method, scenario)).toBe(true);
    expect(fits(method, withMachine({ growth: 0.1 }))).toBe(false);
    expect(fits(method, withMachine({ wear: { curve: 'power', rate: 0.1 } }))).toBe(false);
    expect(fits(method, { ...scenario, jobs: [{ ...first, after: ['J2'] }, ...others] })).toBe(false);
    expect(fits(method, { ...scenario, goal: { minimize: [[{ measure: 'lateJobs' }]] } })).toBe(false);
  });
});

const LARGER: [method: string, what: string, draw: (random: Random) => Scenario][] = [
  ['flow-beam-greedy', '60 jobs', (random) => flowShop(random, 60, 8, 'makespan')],
  ['flow-beam-anneal', '60 jobs', (random) => flowShop(random, 60, 8, 'totalCompletion')],
  ['tour-search', '60 jobs', (random) => flowShop(random, 60, 5, 'makespan', true)],
  ['tardiness-dynasearch', '200 jobs', (random) => oneMachine(random, 200, 'weightedTardiness')],
  ['tardiness-blocks', '60 families', (random) => oneMachine(random, 60, 'weightedTardiness', 60)],
  ['common-due-partition', '200 jobs', (random) => commonDueShop(random, 200)],
];

it.each(LARGER)('%s is not behind the general search on %s', async (method, _, draw) => {
  const scenario = draw(new Random(2));
  const own = await planned(scenario, { method, iterations: 40 });
  const general = await planned(scenario, { method: 'search', iterations: 200 });
  expect(own.objective[0]).toBeLessThan(general.objective[0] + 1e-6);
});

it.each([
  ['tardiness-blocks', 8],
  ['tardiness-dynasearch', undefined],
])('%s leaves the second solver of a large shop to the general search', (id, families) => {
  const problem = compile(oneMachine(new Random(2), 400, 'weightedTardiness', families));
  const found = matches(problem, METHODS);
  const inFull = (index: number): string[] => {
    const shares = efforts(found, problem, { index, count: 2 });
    return found.flatMap(({ method }, at) =>
      method.role === 'improve' && shares[at] === 1 ? [method.id] : [],
    );
  };
  expect([inFull(0), inFull(1)]).toEqual([[id], ['search']]);
});

describe('flow shops in which jobs may overtake', () => {
  const plain = (random: Random, stages: number): Scenario =>
    shop(
      stages,
      several(4, () => ({ steps: several(stages, (stage) => step(stage + 1, random.between(1, 30))) })),
    );

  it('are proven on three machines, where overtaking gains nothing', async () => {
    for (const scenario of drawn(8, (random) => plain(random, 3)))
      await expectProves('flow-beam-greedy', scenario);
  });

  it('are otherwise left to other methods', () => {
    const scenario = plain(new Random(1), 4);
    expect(fits('flow-beam-greedy', scenario)).toBe(false);
    expect(
      fits('flow-beam-anneal', { ...scenario, goal: { minimize: [[{ measure: 'totalCompletion' }]] } }),
    ).toBe(false);
  });
});

it('a job without a family switches off the methods that price changes by pairs', () => {
  const scenario = oneMachine(new Random(1), 7, 'weightedTardiness', 4);
  delete scenario.jobs[0].family;
  expect(fits('tardiness-blocks', scenario)).toBe(false);
  expect(fits('tardiness-dynasearch', scenario)).toBe(false);
});
