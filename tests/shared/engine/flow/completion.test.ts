import { describe, expect, it } from 'vitest';
import { generate } from '../../../../bench/generate';
import { machineBounds, rootBound } from '../../../../src-shared/engine/flow/completion/bounds';
import { CompletionModel } from '../../../../src-shared/engine/flow/completion/model';
import { completionShopOf } from '../../../../src-shared/engine/flow/completion/shop';
import { SortedOutlook, tableOutlook } from '../../../../src-shared/engine/flow/completion/outlooks';
import { finish } from '../../../../src-shared/engine/method';
import type { Random } from '../../../../src-shared/engine/random';
import type { Scenario } from '../../../../src-shared/model/scenario';
import { compile } from '../../../../src-shared/timeline/compile';
import { drawn, expectSound, fits, provenBy, several, TIMES, timeSource, variedGoal } from '../drawn';
import { expectProves, planned, provenBest, shop } from '../support';
import { bestOverOrders, expectClose, expectModelFinds, route } from './support';

function changingShop(random: Random, jobs: number, stages: number, sameOrder = true): Scenario {
  const time = timeSource(random, 0);
  const [grows, ownRates, learns, setups, lags, dates] = [0.5, 0.2, 0.4, 0.25, 0.2, 0.2].map((odds) =>
    random.chance(odds),
  );
  const isAlike = random.chance(0.5);
  const machines = several(stages, () => ({
    growth: grows ? (isAlike ? 0.25 : random.pick([0, 0.06, 0.5])) : 0,
    ...(learns && {
      learning: { byPosition: isAlike ? -0.322 : random.pick([0, -0.152, -0.515]) },
      jobsDone: isAlike ? 0 : random.below(3),
    }),
  }));
  const job = () => ({
    steps: route(
      several(stages, () => ({
        time: time(),
        ...(setups && { setup: time() }),
        ...(ownRates && { growth: random.below(4) / 10 }),
      })),
    ).steps.map((step) => ({
      ...step,
      ...(lags && { lag: time() }),
      ...(dates && { notBefore: 3 * time() }),
    })),
  });
  return shop(machines, several(jobs, job), 'totalCompletion', {
    rules: { sameOrder },
    now: random.pick([0, 7.5]),
  });
}

describe('total completion with growth and learning', () => {
  it('keeps an optimum through every bound and dominance rule', () => {
    for (const scenario of drawn(80 * TIMES, (random) =>
      changingShop(random, random.between(1, 6), random.between(2, 4)),
    )) {
      const flow = completionShopOf(compile(scenario))!;
      const [optimum] = bestOverOrders(scenario)!;
      expect(rootBound(flow, machineBounds(flow))).toBeLessThan(optimum + 1e-6);
      expectModelFinds(new CompletionModel(flow, new SortedOutlook(flow)), optimum);
      expectModelFinds(new CompletionModel(flow, finish(tableOutlook(flow))), optimum);
    }
  });

  it('proves what exhaustive search proves', async () => {
    const draw = (random: Random) => ({
      ...changingShop(random, 3, 3),
      ...variedGoal(random, 'totalCompletion'),
    });
    for (const scenario of drawn(10 * TIMES, draw)) await expectProves('flow-branch-and-bound', scenario);
  });

  it('fits a shop in which jobs may overtake only where that cannot help', async () => {
    const counts = { fitting: 0, helped: 0 };
    for (const scenario of drawn(60 * TIMES, (random) =>
      changingShop(random, 3, random.between(2, 3), false),
    )) {
      const [optimum] = (await provenBest(scenario)).objective;
      if (fits('flow-branch-and-bound', scenario)) {
        counts.fitting++;
        expectClose(await provenBy('flow-branch-and-bound', scenario), optimum);
      } else if (bestOverOrders(scenario)![0] > optimum + 1e-6) counts.helped++;
    }
    expect(Math.min(counts.fitting, counts.helped)).toBeGreaterThan(0);
  });

  it.each([
    ['flow2-growth', 35, 1],
    ['flow-growth', 16, 1],
    ['flow-learning', 14, 1],
  ])('proves %s with %i jobs unasked', async (model, jobs, seed) => {
    expect(await planned(generate(model, jobs, seed))).toMatchObject({
      status: 'optimal',
      method: 'flow-branch-and-bound',
    });
  });

  it.each([
    ['flow-neh', 6],
    ['flow-neh-a', 8],
    ['flow-rz', 6],
    ['flow-wy', 6],
    ['flow-lr', 8],
    ['flow-fl', 3],
  ])('%s stays within %i percent on average', async (method, percent) => {
    let sum = 0;
    for (const scenario of several(6, (seed) =>
      generate(seed % 2 ? 'flow-growth' : 'flow-learning', 9, seed),
    )) {
      const optimum = await provenBy('flow-branch-and-bound', scenario);
      sum += (await expectSound(method, scenario, optimum)) / optimum - 1;
    }
    expect((100 * sum) / 6).toBeLessThan(percent);
  });

  it('sorts by the first machine, the second or both, and improves by interchange', async () => {
    const scenario = shop(2, [route([1, 9]), route([8, 1]), route([3, 3])], 'totalCompletion');
    const valueBy = async (method: string) => (await planned(scenario, { method })).objective[0];
    // J1 J3 J2 end at 10, 13, 14; J2 J3 J1 at 9, 14, 23; J3 J2 J1 at 6, 12, 21; the best, J1 J2 J3, at 10, 11, 15.
    expect([await valueBy('flow-spt1'), await valueBy('flow-spt2'), await valueBy('flow-spt12')]).toEqual([
      37, 46, 39,
    ]);
    for (const rule of ['1', '2', '12']) expect(await valueBy(`flow-spt${rule}-interchange`)).toBe(36);
  });

  it('leaves out shops in which waiting shortens work or learning lengthens it', () => {
    for (const machine of [
      { growth: -0.1 },
      { learning: { byPosition: 0.2 } },
      { learning: { byExperience: 1 } },
    ]) {
      expect(
        fits('flow-branch-and-bound', shop([machine, {}], [route([5, 2]), route([3, 4])], 'totalCompletion')),
      ).toBe(false);
    }
  });
});
