import { describe, expect, test } from 'vitest';
import { Dice, generate } from '../../../../bench/generate';
import { all, onJobs } from '../../../../src-shared/engine/near/edits';
import { SIMPLIFICATIONS } from '../../../../src-shared/engine/near/simplifications';
import { preview, relaxes, simplified, variantsOf } from '../../../../src-shared/engine/near/variants';
import { MEASURES, type Scenario } from '../../../../src-shared/model/scenario';
import { readScenario } from '../../../../src-shared/model/validate';
import { compile } from '../../../../src-shared/timeline/compile';
import { settledShare, SHOPS } from '../single/enumeration';
import { WITH_FEATURE } from '../single/features';
import { planned } from '../support';

const nearest = (scenario: Scenario) => planned(scenario, { method: 'nearest-model' });

/** Small shops of the papers with one or two more features, and at times another goal. */
function nearShops(count: number): Scenario[] {
  const models = [
    'wear-power',
    'parallel-wear-completion',
    'groups-own-growth',
    'groups-shrinking',
    'learning-lateness',
  ];
  const measures = MEASURES.filter((measure) => measure !== 'quoteCost');
  return Array.from({ length: count }, (_, seed) => {
    const dice = new Dice(`near/${seed}`);
    const edits = Array.from({ length: dice.between(1, 2) }, () => dice.pick(Object.values(WITH_FEATURE)));
    const scenario = generate(dice.pick(models), 4, seed);
    const minimize = Array.from({ length: dice.between(1, 2) }, () => [{ measure: dice.pick(measures) }]);
    return all(...edits)({ ...scenario, name: `near/${seed}`, ...dice.maybe(0.4, { goal: { minimize } }) });
  }).filter((scenario) => readScenario(scenario).errors.length === 0);
}

describe('simplifications', () => {
  test('keep every step and option, and remove what they say', () => {
    const seen = new Set();
    for (const edit of Object.values(WITH_FEATURE)) {
      const problem = compile(edit(generate('wear-power', 4, 1)));
      for (const variant of variantsOf(problem)) {
        const simple = simplified(problem, variant);
        expect([simple.options.step, simple.options.machine]).toEqual([
          problem.options.step,
          problem.options.machine,
        ]);
        if (variant.changes.length > 1) break;
        seen.add(variant.changes[0]);
        const gone = variant.changes[0].removes.filter((feature) => simple.features.has(feature));
        expect(gone).toEqual([]);
        expect(preview(problem, variant).features).not.toEqual(problem.features);
      }
    }
    expect(seen.size).toBe(SIMPLIFICATIONS.length);
  });

  test('that claim to relax never raise the optimum', { timeout: 600_000 }, async () => {
    const exhaust = (scenario: Scenario) => planned(scenario, { method: 'exhaustive', iterations: 1e5 });
    let compared = 0;
    for (const scenario of nearShops(2 * SHOPS)) {
      const problem = compile(scenario);
      const real = await exhaust(scenario);
      if (real.objective.length === 0) continue;
      for (const variant of variantsOf(problem)) {
        if (variant.changes.length > 1 || !relaxes(problem, variant)) continue;
        const simple = await exhaust(simplified(problem, variant).scenario);
        const what = `${scenario.name} without ${variant.changes[0]?.what}`;
        expect(simple.status, what).not.toBe('infeasible');
        if (simple.status !== 'optimal') continue;
        expect(simple.objective[0], what).toBeLessThanOrEqual(real.objective[variant.level ?? 0] + 1e-6);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(SHOPS);
  });
});

test('its bounds and proofs hold against exhaustive search', { timeout: 600_000 }, async () => {
  const provable = [];
  for (const scenario of nearShops(2 * SHOPS)) {
    const { status } = await planned(scenario, { method: 'exhaustive', iterations: 1e5 });
    if (status === 'optimal') provable.push(scenario);
  }
  expect(await settledShare('nearest-model', provable)).toBeGreaterThan(0);
});

describe('a worn tool with one more feature', () => {
  const wear = generate('wear-power', 80, 1);

  test('gets a plan, the bound of group balance, and the name of the feature', async () => {
    const plan = await nearest(WITH_FEATURE.familySetups!(wear));
    expect(plan.status).toBe('feasible');
    // Each of the two families is set up at least once.
    expect(plan.bound).toBeCloseTo((await planned(wear)).objective[0] + 2 * 12, 6);
    expect(plan.details?.obstacle).toBe(
      'One thing stands between this scenario and a proof: the setups between families. Without that, “Group balance” proves a plan best.',
    );
  });

  test('keeps the proof where the feature costs nothing', async () => {
    const plan = await nearest({
      ...wear,
      goal: { ...wear.goal, limits: [{ measure: 'makespan', max: 1e6 }] },
    });
    expect(plan.status).toBe('optimal');
    expect(plan.details?.why).toContain('“Group balance” proves by setting aside the goal’s hard limits');
    expect(plan.details?.obstacle).toBeUndefined();
  });

  test('is proven under the default goal where the soonest plan is also on time', async () => {
    const plan = await planned({ ...onJobs(() => ({ due: 1e5 }))(wear), goal: undefined });
    expect(plan.status).toBe('optimal');
    expect(plan.objective[1]).toBeCloseTo((await planned(wear)).objective[0], 6);
  });

  test('names the due dates where they cannot all be kept', async () => {
    const plan = await planned(
      { ...onJobs(() => ({ due: 300 }))(wear), goal: undefined },
      { iterations: 100 },
    );
    expect(plan.details?.obstacle).toContain('the due dates in the goal');
  });

  test('names the feature, and not a calendar that the proof would survive', async () => {
    const days = ['mon', 'tue', 'wed', 'thu', 'fri'] as const;
    const plan = await nearest({
      ...WITH_FEATURE.familySetups!(wear),
      calendars: [{ id: 'Days', shifts: [{ days: [...days], from: '06:00', to: '14:00' }] }],
      machines: [{ ...wear.machines[0], calendar: 'Days' }],
    });
    expect(plan.details?.obstacle).toContain('the setups between families');
    expect(plan.bound).toBeGreaterThan(1440);
  });

  test('takes no bound from a simplification that may hurt', async () => {
    const plan = await nearest(WITH_FEATURE.learningByExperience!(wear));
    expect(plan.details?.obstacle).toContain('the learning');
    expect(plan.bound).toBeLessThan(plan.objective[0]);
    expect(plan.objective[0]).toBeLessThan((await planned(wear)).objective[0]);
  });
});

test('a shop that is far from every model names no obstacle', async () => {
  expect((await nearest(generate('floor-plant', 30, 1))).details?.obstacle).toBeUndefined();
});
