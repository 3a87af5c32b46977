import { expect, test } from 'vitest';
import { generate } from '../../../../bench/generate';
import { several } from '../drawn';
import { settledShare, SHOPS } from '../single/enumeration';
import * as shops from '../single/random-shops';
import { expectSameObjective, planned, shop, step } from '../support';

test.each<[string, string, shops.Draw]>([
  ['maintenance-assignment', 'any times by rank and sums of goals', shops.unrelatedShop],
  ['maintenance-sorting', 'times that factor', shops.uniformPositionalShop],
  ['load-assignment', 'load with times that never fall', shops.unrelatedLoadShop],
  ['load-sorting', 'load with imperfect maintenance', shops.uniformLoadShop],
])('%s agrees with exhaustive search on %s', { timeout: 600_000 }, async (method, what, draw) => {
  const scenarios = shops.drawn(draw, what, SHOPS);
  const isRefused = ({ machines, jobs }: (typeof scenarios)[number]) =>
    machines.some(({ id, workCenter, maintenance }) => {
      const isUsed = jobs.some(({ steps }) =>
        steps[0].options.some(({ on }) => on === id || on === workCenter),
      );
      return !isUsed && maintenance?.count;
    });
  expect(
    await settledShare(
      method,
      scenarios.filter((scenario) => !isRefused(scenario)),
    ),
  ).toBe(1);
});

test.each([
  ['parallel-wear-load', 10, 'load-assignment', 'maintenance-assignment'],
  ['wear-power', 60, 'group-balance', 'load-sorting'],
  ['wear-linear', 40, 'group-balance', 'load-assignment'],
])('beyond enumeration, %s of %i jobs has one optimum by %s and %s', async (model, jobs, ...methods) => {
  const scenario = generate(model, jobs, 1);
  const [one, other] = await Promise.all(
    methods.map((method) => planned(scenario, { method, iterations: 1e6 })),
  );
  expect([one.status, other.status]).toEqual(['optimal', 'optimal']);
  expectSameObjective(one.objective, other.objective);
});

test.each(['load-sorting', 'load-assignment', 'maintenance-assignment'])(
  '%s does not blame the rules where wear makes the times too large to count',
  async (method) => {
    const jobs = several(40, () => ({ steps: [step(1, 10)] }));
    const plan = await planned(shop([{ wear: { curve: 'power', rate: 200 } }], jobs), { method });
    expect(plan.status).toBe('unknown');
    expect(plan.reason).toContain('its time grows without bound');
  },
);
