import { expect, test } from 'vitest';
import { generate } from '../../../../bench/generate';
import { openingSolution } from '../../../../src-shared/engine/build/opening';
import { Outlook } from '../../../../src-shared/engine/build/outlook';
import { channelTo } from '../../../../src-shared/engine/channel';
import { Incumbent } from '../../../../src-shared/engine/incumbent';
import { finish } from '../../../../src-shared/engine/method';
import { annealQueues, hasQueues } from '../../../../src-shared/engine/queues';
import { Random } from '../../../../src-shared/engine/random';
import { search } from '../../../../src-shared/engine/search';
import { Energy } from '../../../../src-shared/engine/search/energy';
import { weightsFor } from '../../../../src-shared/engine/search/weights';
import { isPlanned } from '../../../../src-shared/model/plan';
import type { Scenario } from '../../../../src-shared/model/scenario';
import { compile } from '../../../../src-shared/timeline/compile';
import { Timeline } from '../../../../src-shared/timeline/timeline';
import { planned } from '../support';
import { anyQueueShop, floorWithoutCrews } from './support';

/** The share of the first plan's cost that is left after annealing the queues alone. */
function shareLeft(scenario: Scenario, slices: number): number {
  const problem = compile(scenario);
  const random = new Random(1);
  const incumbent = new Incumbent(problem);
  const from = openingSolution(problem);
  const [first] = incumbent.offer(from, search)!;
  const plan = new Timeline(problem);
  plan.run(from);
  const energy = new Energy(problem, weightsFor(problem, 0, random));
  const outlook = finish(
    Outlook.of(
      (job, end) => energy.guidedOfJob(job, end),
      plan,
      () => true,
    ),
  )!;
  let done = 0;
  const seat = { index: 0, count: 1 };
  const context = channelTo(incumbent, search, {
    random,
    seat,
    spent: () => done / slices,
    tell() {},
    hear: () => [],
  });
  const work = annealQueues(problem, context, {
    from,
    energy,
    outlook,
    warmth: 1,
    until: 1,
    enough: () => false,
  });
  while (!work.next().done) done++;
  return incumbent.best!.objective[0] / first;
}

test('queues are annealed where they are long, and no crew ties the machines together', () => {
  const scenarios = [generate('plant', 100, 1), generate('plant', 10, 1), generate('floor-plant', 100, 1)];
  expect(scenarios.map((scenario) => hasQueues(compile(scenario)))).toEqual([true, false, false]);
});

test('annealing the queues takes a fifth off a dispatch rule’s lateness', () => {
  expect(shareLeft(generate('plant', 100, 1), 200)).toBeLessThan(0.8);
});

test('it gains with frozen orders and longest waits too', async () => {
  const scenario = floorWithoutCrews(100, 1);
  const { bookings } = await planned(scenario, { method: 'dispatch' });
  const work = bookings
    .filter((booking) => booking.kind === 'work')
    .filter(({ machine }) => machine === 'Lathe 1');
  work.slice(1, 7).forEach(({ job, step, machine }, order) => {
    scenario.jobs.find(({ id }) => id === job)!.steps[step].pin = { machine, order };
  });
  for (const { steps } of scenario.jobs.slice(20, 30)) steps[0].maxLag = 600;
  expect(hasQueues(compile(scenario))).toBe(true);
  expect(shareLeft(scenario, 200)).toBeLessThan(0.9);
});

test('any mix of what queues follow gets a plan that the check passes', async () => {
  let annealed = 0;
  for (let seed = 0; seed < 12; seed++) {
    const scenario = anyQueueShop(seed);
    const plan = await planned(scenario, { method: 'search', iterations: 40 });
    if (isPlanned(plan) && hasQueues(compile(scenario))) annealed++;
  }
  expect(annealed).toBeGreaterThan(6);
});
