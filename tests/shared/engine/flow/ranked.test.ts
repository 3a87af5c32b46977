import { describe, expect, it } from 'vitest';
import { generate } from '../../../../bench/generate';
import { BackwardModel } from '../../../../src-shared/engine/flow/ranked/model';
import { rateShopOf } from '../../../../src-shared/engine/flow/ranked/shop';
import type { Random } from '../../../../src-shared/engine/random';
import type { Scenario } from '../../../../src-shared/model/scenario';
import { compile } from '../../../../src-shared/timeline/compile';
import { drawn, fits, several, TIMES, timeSource, variedGoal } from '../drawn';
import { expectProves, expectSameObjective, planned, shop } from '../support';
import { bestOverOrders, expectClose, expectModelFinds, route } from './support';

const RANKED: Scenario['goal'] = { minimize: [[{ measure: 'makespan' }], [{ measure: 'totalCompletion' }]] };

function rateShop(rates: number[][], more: Partial<Scenario> = {}): Scenario {
  const jobs = rates.map((own) => route(own.map((growth) => ({ time: 0, growth }))));
  return shop(2, jobs, 'makespan', { now: 1, goal: RANKED, ...more });
}

function drawRates(random: Random, jobs: number): number[][] {
  const rate = random.pick([() => random.below(4) / 4, () => random.next(), () => random.next() / 10]);
  return several(jobs, () => [rate(), rate()]);
}

describe("Johnson's order", () => {
  it('is optimal with setups, with rates, and with lags where jobs keep their order', async () => {
    const draw = (random: Random): Scenario => {
      const time = timeSource(random, 0);
      const [setups, lags] = [random.chance(0.5), random.chance(0.3)];
      if (random.chance(0.25))
        return rateShop(drawRates(random, 4), { ...variedGoal(random, 'makespan'), now: 2 });
      const jobs = several(4, () => route(several(2, () => ({ time: time(), setup: setups ? time() : 0 }))));
      if (lags) for (const job of jobs) job.steps[0].lag = time();
      return shop(2, jobs, 'makespan', { ...variedGoal(random, 'makespan'), rules: { sameOrder: lags } });
    };
    for (const scenario of drawn(30 * TIMES, draw)) await expectProves('johnson', scenario);
  });

  it('does not fit lags where jobs may overtake', () => {
    const jobs = [route([1, 2]), route([2, 1])];
    jobs[0].steps[0].lag = 10;
    expect(fits('johnson', shop(2, jobs))).toBe(false);
  });

  it('names the least makespan where the limit is below it', async () => {
    // J1 J2: the first machine ends at 2 and 6, the second at 7 and 8.
    const limits = [{ measure: 'makespan' as const, max: 7 }];
    const plan = await planned(
      shop(2, [route([2, 5]), route([4, 1])], 'totalCompletion', {
        goal: { minimize: [[{ measure: 'totalCompletion' }]], limits },
      }),
    );
    expect(plan.status).toBe('infeasible');
    expect(plan.reason).toContain(
      'The earliest that is possible is 8 minutes after the start (2027-01-04 06:08)',
    );
  });
});

describe('least makespan, then total completion, with times in proportion to their start', () => {
  it("finds 22.475 in the paper's example, whose rule gives 23.757", async () => {
    const plan = await planned(rateShop([0.6, 0.5, 0.4, 0.3, 0.2].map((rate) => [0.4, rate])));
    expect(plan.status).toBe('optimal');
    expectSameObjective(plan.objective, [7.33824, 22.47504]);
  });

  it('keeps an optimum through every bound and dominance rule', () => {
    const draw = (random: Random) =>
      rateShop(
        drawRates(random, random.between(1, 6)),
        random.chance(0.25) ? { goal: { minimize: [[{ measure: 'totalCompletion' }]] } } : {},
      );
    for (const scenario of drawn(120 * TIMES, draw)) {
      expectModelFinds(new BackwardModel(rateShopOf(compile(scenario))!), bestOverOrders(scenario)!.at(-1)!);
    }
  });

  it.each(['flow-rates-branch-and-bound', 'flow-rates-mip'])(
    '%s proves what exhaustive search proves',
    async (method) => {
      for (const scenario of drawn(6 * TIMES, (random) =>
        rateShop(drawRates(random, 4), { now: random.pick([1, 30]) }),
      )) {
        await expectProves(method, scenario);
      }
    },
  );

  it('sorts the special cases to their optimum', async () => {
    const cases = [
      ([first]: number[]) => [first, 0.5],
      ([first]: number[]) => [first, first],
      ([first]: number[]) => [first, 0.1 + 2 * first],
      ([first, second]: number[]) => [first, 1 + second],
      ([first, second]: number[]) => [1 + first, second],
    ];
    for (const scenario of drawn(60 * TIMES, (random) =>
      rateShop(drawRates(random, 5).map(random.pick(cases))),
    )) {
      const plan = await planned(scenario, { method: 'flow-rates-sorting' });
      expect(plan.status).toBe('optimal');
      expectSameObjective(plan.objective, bestOverOrders(scenario)!);
    }
  });

  it.each(['flow-rates-two-phase', 'flow-rates-interchange'])(
    "%s keeps the makespan and improves on Johnson's order",
    async (method) => {
      const scenario = generate('flow2-ranked-goals', 20, 1);
      const [best, johnson, own] = [
        await planned(scenario),
        await planned(scenario, { method: 'johnson' }),
        await planned(scenario, { method }),
      ];
      expect(best.status).toBe('optimal');
      expectClose(own.objective[0], best.objective[0]);
      expect(own.objective[1]).toBeLessThan(johnson.objective[1]);
      expect(own.objective[1]).toBeGreaterThan(best.objective[1] * (1 - 1e-9));
    },
  );
});
