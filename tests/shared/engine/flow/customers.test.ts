import { describe, expect, it } from 'vitest';
import { generate } from '../../../../bench/generate';
import { CustomerModel } from '../../../../src-shared/engine/flow/customers/model';
import { PartitionModel } from '../../../../src-shared/engine/flow/customers/partition';
import { customerShopOf } from '../../../../src-shared/engine/flow/customers/shop';
import type { Random } from '../../../../src-shared/engine/random';
import type { Measure, Scenario } from '../../../../src-shared/model/scenario';
import { compile } from '../../../../src-shared/timeline/compile';
import { drawn, expectAgree, expectSound, provenBy, several, TIMES, timeSource } from '../drawn';
import { expectProves, planned, shop } from '../support';
import { bestOverOrders, expectModelFinds, route } from './support';

function customerShop(measure: Measure, weight: number, jobs: [string, number, number][]): Scenario {
  const terms = [
    { measure, customer: 'A' },
    { measure: 'makespan' as const, customer: 'B', weight },
  ];
  return shop(
    2,
    jobs.map(([customer, ...times]) => route(times, { customer })),
    measure,
    { goal: { minimize: [terms] } },
  );
}

function drawShop(
  random: Random,
  measure: Measure,
  jobs: number,
  shape = (times: number[]) => times,
): Scenario {
  const time = timeSource(random, 0);
  const list = several(jobs, (job): [string, number, number] => {
    const [first, second] = shape([time(), time()]);
    return ['AB'[job] ?? random.pick('AAABBBC'), first, second];
  });
  return customerShop(measure, random.pick([0.3, 0.5, 1, 2, 4]), list);
}

const weightOf = (scenario: Scenario) => scenario.goal!.minimize![0][1].weight!;

describe.each([
  ['makespan', 'two-customers-dp1', PartitionModel, 'two-customers-makespans', 60],
  ['totalCompletion', 'two-customers-branch-and-bound', CustomerModel, 'two-customers-completion', 25],
] as const)("one customer's %s and the other's makespan", (measure, method, Model, generator, jobs) => {
  it('keeps an optimum through every bound and dominance rule', () => {
    for (const scenario of drawn(80 * TIMES, (random) => drawShop(random, measure, random.between(2, 6)))) {
      expectModelFinds(new Model(customerShopOf(compile(scenario))!), bestOverOrders(scenario)![0]);
    }
  });

  it('proves what exhaustive search proves', async () => {
    for (const scenario of drawn(10 * TIMES, (random) => ({
      ...drawShop(random, measure, 4),
      now: random.pick([0, 7.5]),
    }))) {
      await expectProves(method, scenario);
    }
  });

  it(`proves ${jobs} jobs unasked`, async () => {
    expect((await planned(generate(generator, jobs, 1))).status).toBe('optimal');
  });
});

describe('the rules for two customers', () => {
  it("finds 17 in the paper's example", async () => {
    const scenario = customerShop('makespan', 1, [
      ['A', 2, 3],
      ['A', 4, 5],
      ['B', 2, 2],
    ]);
    expect(await provenBy('two-customers-dp1', scenario)).toBe(17);
  });

  it('O1 is optimal where no job is longer on the second machine', async () => {
    const draw = (random: Random) =>
      drawShop(random, 'makespan', random.between(2, 9), (times) => times.toSorted((a, b) => b - a));
    for (const scenario of drawn(100 * TIMES, draw))
      await expectAgree('two-customers-o1', 'two-customers-dp1', scenario);
  });

  it.each([0, 1])('O2 is optimal where machine %i dominates', async (stage) => {
    const draw = (random: Random) =>
      drawShop(random, 'totalCompletion', random.between(2, 8), (times) =>
        times.with(stage, times[stage] + 30),
      );
    for (const scenario of drawn(50 * TIMES, draw))
      await expectAgree('two-customers-o2', 'two-customers-branch-and-bound', scenario);
  });

  it('O2 finds 43 where the printed rule gives 44', async () => {
    const scenario = customerShop('totalCompletion', 2, [
      ['A', 1, 7],
      ['A', 3, 6],
      ['B', 1, 5],
    ]);
    expect(await provenBy('two-customers-o2', scenario)).toBe(43);
  });

  it('H1 stays within its ratio', async () => {
    for (const scenario of drawn(60 * TIMES, (random) =>
      drawShop(random, 'makespan', random.between(2, 9)),
    )) {
      const optimum = await provenBy('two-customers-dp1', scenario);
      const ratio = 1 + Math.min(weightOf(scenario), 1 / weightOf(scenario));
      expect(await expectSound('two-customers-h1', scenario, optimum)).toBeLessThan(ratio * optimum + 1e-6);
    }
  });

  it('H2 stays within its ratio, and its bound below the optimum', async () => {
    for (const scenario of drawn(25 * TIMES, (random) =>
      drawShop(random, 'totalCompletion', random.between(2, 9)),
    )) {
      const optimum = await provenBy('two-customers-branch-and-bound', scenario);
      const ratio = 3 - 2 / (scenario.jobs.length + 1);
      expect(await expectSound('two-customers-h2', scenario, optimum)).toBeLessThan(ratio * optimum + 1e-6);
    }
  });
});
