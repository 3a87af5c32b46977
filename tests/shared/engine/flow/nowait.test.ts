import { describe, expect, it } from 'vitest';
import { generate } from '../../../../bench/generate';
import { lineOf, noWaitShopOf } from '../../../../src-shared/engine/flow/nowait/line';
import { LineModel } from '../../../../src-shared/engine/flow/nowait/model';
import { LinePaths } from '../../../../src-shared/engine/flow/nowait/paths';
import { finish } from '../../../../src-shared/engine/method';
import type { Random } from '../../../../src-shared/engine/random';
import type { Scenario } from '../../../../src-shared/model/scenario';
import { compile } from '../../../../src-shared/timeline/compile';
import { drawn, expectSound, fits, provenBy, several, TIMES, timeSource } from '../drawn';
import { expectProves, expectSameObjective, planned, shop } from '../support';
import { bestOverOrders, expectModelFinds, route } from './support';

const EXACT = 'nowait-flow-branch-and-bound';

function noWaitShop(random: Random, jobs: number, stages = random.between(2, 4)): Scenario {
  const time = timeSource(random);
  const setups = random.chance(0.6);
  const job = () =>
    route(
      several(stages, () => ({ time: time(), setup: setups ? time() - 1 / 4 : 0 })),
      { noWait: true },
    );
  return shop(stages, several(jobs, job), 'totalCompletion');
}

const limited = (scenario: Scenario, max: number): Scenario => ({
  ...scenario,
  goal: { ...scenario.goal, limits: [{ measure: 'makespan', max }] },
});

const leastMakespan = (scenario: Scenario) =>
  bestOverOrders({ ...scenario, goal: { minimize: [[{ measure: 'makespan' }]] } })![0];

const suggestedLimit = (reason = '') => Number(/is ([\d.]+) minutes after/.exec(reason)![1]);

describe('no-wait flow shops', () => {
  it('keeps an optimum through every bound and dominance rule, at any prices', () => {
    drawn(30 * TIMES, (random) => {
      const scenario = noWaitShop(random, random.between(1, 6));
      const least = leastMakespan(scenario);
      const limit = least * random.pick([1, 1.02, 1.1]) + 1e-7;
      const line = finish(lineOf(noWaitShopOf(compile(scenario))!));
      const [short, ...cheap] = [
        new LinePaths(line, 0, 1),
        new LinePaths(line, 1, 0),
        new LinePaths(line, 1, 3),
      ].map((paths) => {
        paths.prices.set(several(line.jobs, () => random.between(-10, 10)));
        finish(paths.solve(paths.prices));
        return paths;
      });
      expectModelFinds(new LineModel(line, short), least);
      expectModelFinds(
        new LineModel(line, short, cheap, limit),
        bestOverOrders(limited(scenario, limit))![0],
      );
    });
  });

  it('proves what exhaustive search proves', async () => {
    for (const scenario of drawn(8 * TIMES, (random) => ({
      ...noWaitShop(random, random.between(1, 3), 3),
      now: random.pick([0, 7.5]),
    }))) {
      await expectProves(EXACT, limited(scenario, leastMakespan(scenario) + 1));
    }
  });

  it('minimises the makespan first where the goal says so', async () => {
    const goal: Scenario['goal'] = {
      minimize: [[{ measure: 'makespan', weight: 2 }], [{ measure: 'totalCompletion' }]],
    };
    for (const scenario of drawn(8 * TIMES, (random) => ({ ...noWaitShop(random, 6), goal, now: 3 }))) {
      const plan = await planned(scenario, { method: EXACT });
      expect(plan.status).toBe('optimal');
      expectSameObjective(plan.objective, bestOverOrders(scenario)!);
    }
  });

  it('says when the limit cannot be met, and suggests the least that can', async () => {
    for (const scenario of drawn(10 * TIMES, (random) => ({
      ...noWaitShop(random, 5),
      now: random.pick([0, 7.5]),
    }))) {
      const least = leastMakespan(scenario);
      const plan = await planned(limited(scenario, scenario.now ? least - 0.1 : least / 3));
      expect(plan.status).toBe('infeasible');
      expect(suggestedLimit(plan.reason)).toBeCloseTo(least + 0.005, 1);
      expect((await planned(limited(scenario, suggestedLimit(plan.reason)))).status).toBe('optimal');
    }
  });

  it('does so for a shop too large to search', async () => {
    const scenario = generate('nowait-flow', 130, 1);
    const plan = await planned(limited(scenario, scenario.goal!.limits![0].max * 0.5));
    expect(plan.reason).toContain('A limit that can be met is');
    expect(suggestedLimit(plan.reason)).toBeLessThanOrEqual(scenario.goal!.limits![0].max);
  });

  it('claims no proof where a job of no length could slip past another', () => {
    const jobs = [route([5, 0, 0], { noWait: true }), route([1, 2, 3], { noWait: true })];
    expect(fits(EXACT, shop(3, jobs, 'totalCompletion'))).toBe(false);
  });

  it.each([
    ['ia', 8],
    ['isa1', 4],
    ['isa2', 4],
    ['icsa1', 4],
    ['icsa2', 4],
    ['rebuild', 0.5],
  ])('%s keeps the limit and stays within %d percent on average', async (method, percent) => {
    let sum = 0;
    for (const scenario of several(4, (seed) => generate('nowait-flow', 10, seed))) {
      const optimum = await provenBy(EXACT, scenario);
      sum += (await expectSound(`nowait-flow-${method}`, scenario, optimum, 6)) / optimum - 1;
    }
    expect((100 * sum) / 4).toBeLessThan(percent);
  });

  it('suggests a limit near the least makespan by Algorithm-Cmax', async () => {
    for (const scenario of drawn(5, (random) => noWaitShop(random, 6))) {
      const { bookings } = await planned(scenario, { method: 'nowait-flow-cmax' });
      expect(Math.max(...bookings.map(({ end }) => end))).toBeLessThan(1.2 * leastMakespan(scenario));
    }
  });
});
