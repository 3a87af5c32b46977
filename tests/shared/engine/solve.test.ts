import { expect, test } from 'vitest';
import { generate } from '../../../bench/generate';
import { checkPlan } from '../../../src-shared/check';
import { repairedLike } from '../../../src-shared/engine/build/resume';
import { followPlan } from '../../../src-shared/engine/follow';
import { Incumbent } from '../../../src-shared/engine/incumbent';
import { solve } from '../../../src-shared/engine/solve';
import { compareObjectives } from '../../../src-shared/model/goal';
import type { Plan } from '../../../src-shared/model/plan';
import { fromJobOrder } from '../../../src-shared/timeline/arrange';
import { compile } from '../../../src-shared/timeline/compile';
import { DAYS } from '../timeline/support';
import { planned, shop, step } from './support';

const jobsOn = (plan: Plan, machine: string) =>
  plan.bookings.flatMap((booking) =>
    booking.kind === 'work' && booking.machine === machine ? booking.job : [],
  );

test('a seed and an iteration budget repeat exactly', async () => {
  const scenario = generate('floor-plant', 20, 1);
  const [first, again, other] = [
    await planned(scenario, { iterations: 80 }),
    await planned(scenario, { iterations: 80 }),
    await planned(scenario, { iterations: 80, seed: 2 }),
  ];
  expect(again).toEqual(first);
  expect(other.bookings).not.toEqual(first.bookings);
});

test('a run that is stopped at once gives a valid plan, as good as the suited dispatch rule’s', async () => {
  const scenario = generate('floor-plant', 200, 1);
  const plan = await solve({ scenario, seconds: 1000 }, { shouldStop: () => true });
  expect(plan.status).toBe('feasible');
  expect(checkPlan(scenario, plan).faults).toEqual([]);
  expect(plan.objective).toEqual((await planned(scenario, { method: 'dispatch' })).objective);
});

test('a theorem still proves its plan when no time is left', async () => {
  expect((await solve({ scenario: generate('learning-makespan', 300, 1), seconds: 0 })).status).toBe(
    'optimal',
  );
});

test('a scenario without work has an empty plan', async () => {
  expect(await planned(shop(1, [{ steps: [step(1, 5, { progress: 1 })] }]))).toMatchObject({
    status: 'optimal',
    objective: [0],
    bookings: [],
  });
});

test('a plan to start from is never made worse', async () => {
  const scenario = generate('floor-plant', 30, 2);
  const good = await planned(scenario, { iterations: 100 });
  const again = await planned(scenario, { iterations: 1, seed: 9, startFrom: [good] });
  expect(compareObjectives(again.objective, good.objective)).toBeLessThanOrEqual(0);
});

test('a replan changes no more than it gains by', async () => {
  // Only the last job is ever late, so nothing is gained by touching the order of the rest.
  const jobs = Array.from({ length: 40 }, (_, index) => ({
    due: 5000,
    steps: [step(1, 10 + ((index * 7) % 13))],
  }));
  const before = await planned(shop(1, jobs, 'totalTardiness'), { iterations: 20 });
  const last = jobsOn(before, 'M1')[39];
  const urgent = shop(
    1,
    jobs.map((job, index) => (`J${index + 1}` === last ? { ...job, due: 25 } : job)),
    'totalTardiness',
  );
  const after = await planned(urgent, { iterations: 200, startFrom: [before] });
  expect(after.objective).toEqual([0]);
  expect(jobsOn(after, 'M1')).toEqual([last, ...jobsOn(before, 'M1').slice(0, 39)]);
});

test('following a plan lets work that no longer fits before a pin go behind it', async () => {
  const jobs = [{ steps: [step(1, 60)] }, { steps: [step(1, 60)] }, { steps: [step(1, 60)] }];
  const plan = await planned(shop(1, jobs));
  const [first, second, third] = jobsOn(plan, 'M1');
  const pinned = shop(
    1,
    jobs.map((job, index) =>
      `J${index + 1}` === third ? { steps: [step(1, 60, { pin: { machine: 'M1', start: 90 } })] } : job,
    ),
  );
  expect(followPlan(pinned, plan).bookings).toMatchObject([
    { job: first, start: 0 },
    { job: third, start: 90 },
    { job: second, start: 150 },
  ]);
});

test('timing a plan afresh keeps the turns in which its crews served', async () => {
  const scenario = generate('floor-plant', 40, 1);
  const plan = await planned(scenario, { iterations: 60 });
  const problem = compile(scenario);
  const objective = new Incumbent(problem).offer(repairedLike(problem, plan), { id: 'test', name: 'Test' });
  expect(compareObjectives(objective!, plan.objective)).toBeLessThanOrEqual(0);
});

test('a proof in working minutes carries over to the calendar', async () => {
  const machine = {
    calendar: 'Days',
    wear: { curve: 'power' as const, rate: 0.2 },
    maintenance: { time: 20 },
  };
  const jobs = Array.from({ length: 300 }, (_, index) => ({ steps: [step(1, 5 + (index % 17))] }));
  const free = await planned(shop([{ ...machine, calendar: undefined }], jobs));
  const real = await planned(shop([machine], jobs, 'makespan', { calendars: [DAYS] }));
  const [days, rest] = [Math.floor(free.objective[0] / 480), free.objective[0] % 480];
  expect(real.status).toBe('optimal');
  expect(real.objective[0]).toBeCloseTo((days + 2 * Math.floor(days / 5)) * 1440 + rest, 6);
});

test('a proof or a bound that a plan refutes is dropped', () => {
  const problem = compile(shop(1, [{ steps: [step(1, 10)] }, { steps: [step(1, 1)] }], 'totalCompletion'));
  const incumbent = new Incumbent(problem);
  const author = { id: 'wrong', name: 'Wrong' };
  incumbent.prove({ objective: incumbent.offer(fromJobOrder(problem, [0, 1]), author), why: '', author });
  expect(incumbent.proof()).toBeDefined();
  incumbent.offer(fromJobOrder(problem, [1, 0]), author);
  expect(incumbent.proof()).toBeUndefined();
  expect(incumbent.bounds).toEqual([-Infinity]);
  expect(incumbent.refuted).toHaveLength(2);
});
