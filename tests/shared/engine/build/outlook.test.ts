import { expect, test } from 'vitest';
import { generate } from '../../../../bench/generate';
import { Dispatcher } from '../../../../src-shared/engine/build/dispatcher';
import { openingSolution } from '../../../../src-shared/engine/build/opening';
import { Outlook } from '../../../../src-shared/engine/build/outlook';
import { PRICED_RULE } from '../../../../src-shared/engine/build/rules';
import { finish } from '../../../../src-shared/engine/method';
import type { Scenario } from '../../../../src-shared/model/scenario';
import { compile } from '../../../../src-shared/timeline/compile';
import { jobCost } from '../../../../src-shared/timeline/measures';
import { objectiveOf } from '../../../../src-shared/timeline/score';
import { Timeline } from '../../../../src-shared/timeline/timeline';
import { DAYS } from '../../timeline/support';
import { planned, shop, step } from '../support';

function outlookOf(scenario: Scenario) {
  const problem = compile(scenario);
  const plan = new Timeline(problem);
  plan.run(openingSolution(problem));
  const costOf = (job: number, end: number) => jobCost(problem.jobs, 'weightedTardiness', job, end);
  return { problem, outlook: finish(Outlook.of(costOf, plan, () => true))! };
}

test('a step that leaves its job no time to end that day sees the night ahead', () => {
  // The day has 480 working minutes and the second step takes 200. The other jobs only stretch the plan.
  const others = [1, 2].map(() => ({ steps: [step(3, 400)] }));
  const machines = [1, 2, 3].map(() => ({ calendar: 'Days' }));
  const jobs = [{ due: 480, steps: [step(1, 100), step(2, 200)] }, ...others];
  const { outlook } = outlookOf(shop(machines, jobs, 'weightedTardiness', { calendars: [DAYS] }));
  expect(outlook.costOf(0, 400) - outlook.costOf(0, 200)).toBeGreaterThan(1440 - 480);
});

test('dispatching by the outlook beats every classic rule in a large shop', async () => {
  const scenario = generate('plant', 1000, 1);
  const { problem, outlook } = outlookOf(scenario);
  const dispatcher = new Dispatcher(problem);
  finish(dispatcher.run(PRICED_RULE, outlook));
  const classic = await planned(scenario, { method: 'dispatch' });
  expect(objectiveOf(dispatcher.timeline)[0]).toBeLessThan(0.9 * classic.objective[0]);
});
