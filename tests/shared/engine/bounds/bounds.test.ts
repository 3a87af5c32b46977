import { expect, test } from 'vitest';
import { Random } from '../../../../src-shared/engine/random';
import type { Machine, Measure, Scenario } from '../../../../src-shared/model/scenario';
import { DAYS } from '../../timeline/support';
import { planned, provenBest, shop, step } from '../support';

const boundOf = async (...given: Parameters<typeof shop>) =>
  (await planned(shop(...given), { method: 'bounds' })).bound;
const times = (count: number, time: (index: number) => number) =>
  Array.from({ length: count }, (_, index) => time(index));

async function expectBoundsHold(scenario: Scenario) {
  const best = await provenBest(scenario);
  // A bound above the plan that it starts from would be reported as a fault.
  for (const method of ['bounds', 'capacity-prices']) {
    const { bound } = await planned(scenario, { method, iterations: 80, startFrom: [best] });
    expect(bound ?? 0).toBeLessThanOrEqual(Math.max(0, best.objective[0]) + 1e-6);
  }
}

test('the makespan bound counts a machine’s head, load, family changes and tail', async () => {
  const families = [
    { id: 'A', setup: 7 },
    { id: 'B', setup: 9 },
  ];
  const jobs = ['A', 'B', 'A'].map((family) => ({ steps: [step(1, 50, { family }), step(2, 4)] }));
  expect(await boundOf(2, jobs, 'makespan', { families })).toBe(150 + 16 + 4);
});

test('it shares a work center’s load among its machines’ working hours', async () => {
  const machines = [
    { workCenter: 'Cut', calendar: 'Days' },
    { workCenter: 'Cut', calendar: 'Days' },
  ];
  const jobs = times(10, () => 100).map((time) => ({ steps: [step('Cut', time)] }));
  expect(await boundOf(machines, jobs, 'makespan', { calendars: [DAYS] })).toBe(1440 + 20);
});

test('it counts wear and the maintenances that would undo it', async () => {
  // Cycles of two are best: 100 + 150 each, with a maintenance of 80 between them.
  const machine = { wear: { curve: 'linear' as const, rate: 50 }, maintenance: { time: 80 } };
  const jobs = times(10, () => 50).map((time) => ({ steps: [step(1, time)] }));
  expect(await boundOf([machine], jobs)).toBeCloseTo(5 * 250 + 4 * 80, 3);
});

test('it counts the tool changes that pieces demand, and a slow machine for less', async () => {
  const jobs = times(12, () => 60).map((time) => ({ quantity: 10, steps: [step('Cut', time)] }));
  const tool = { workCenter: 'Cut', maintenance: { time: 30, maxPieces: 20 } };
  expect(await boundOf([tool], jobs)).toBeCloseTo(12 * 60 + 5 * 30, 3);
  expect(await boundOf([{ workCenter: 'Cut' }, { workCenter: 'Cut', speed: 0.5 }], jobs)).toBeCloseTo(
    8 * 60,
    3,
  );
});

test('no bound is above the optimum where tools wear', async () => {
  const random = new Random(5);
  const measures: Measure[] = ['makespan', 'maxLateness', 'weightedCompletion', 'weightedTardiness'];
  const machine = (): Partial<Machine> => ({
    workCenter: 'Cut',
    calendar: random.pick(['Days', undefined]),
    speed: random.pick([1, 1, 0.6]),
    family: random.pick(['A', undefined]),
    jobsSinceMaintenance: random.below(2),
    wear: random.pick<Machine['wear']>([
      undefined,
      { curve: 'geometric', rate: 0.4 },
      { curve: 'power', rate: random.pick([0.5, -0.2]) },
      { curve: 'linear', rate: 25 },
      {
        curve: 'table',
        factors: random.pick([
          [1, 1.3, 2],
          [1.2, 2, 0.8],
        ]),
      },
      { curve: 'geometric', rate: 0.05, per: 'piece' },
    ]),
    maintenance: {
      time: random.pick([15, 60, [90, 10]]),
      ...random.pick([
        {},
        {},
        { maxJobs: 2 },
        { maxPieces: 12 },
        { maxWork: 420 },
        { cycleFactors: [1, 0.7] },
      ]),
      ...(random.chance(0.15) && { calendar: 'Days' }),
    },
  });
  for (let round = 0; round < 120; round++) {
    const jobs = times(5, () => random.between(20, 120)).map((time) => ({
      due: random.between(0, 200),
      weight: random.between(1, 3),
      quantity: random.between(3, 8),
      family: random.pick(['A', 'B']),
      steps: [step('Cut', time, { unattended: random.chance(0.05) })],
    }));
    const machines = random.chance(0.6) ? [machine()] : [machine(), machine()];
    const families = [
      { id: 'B', setup: 20 },
      { id: 'A', setup: 10 },
    ];
    await expectBoundsHold(
      shop(machines, jobs, measures[round % measures.length], { calendars: [DAYS], families }),
    );
  }
});

test('prices on machine time come close for an overloaded shop', async () => {
  const jobs = times(80, (index) => 10 + ((index * 7) % 30)).map((time, index) => ({
    due: 10 * index,
    weight: 1 + (index % 4),
    steps: [step(1, time), step(2, time / 2)],
  }));
  const scenario = shop(2, jobs, 'weightedTardiness');
  const good = await planned(scenario, { method: 'search', iterations: 600 });
  const { bound } = await planned(scenario, { method: 'capacity-prices', startFrom: [good] });
  expect(bound).toBeGreaterThan(0.8 * good.objective[0]);
});

test('no bound is above the optimum where machines are the bottleneck', async () => {
  const random = new Random(3);
  const measures: Measure[] = [
    'makespan',
    'maxLateness',
    'totalCompletion',
    'weightedCompletion',
    'weightedTardiness',
    'lateJobs',
    'setupTime',
    'maintenances',
  ];
  for (let round = 0; round < 80; round++) {
    const calendar = () => (random.chance(0.4) ? 'Days' : undefined);
    const maintenance = random.chance(0.3) ? { time: 5, maxJobs: 2 } : undefined;
    const machines = [
      { workCenter: 'Cut', calendar: calendar(), maintenance },
      { workCenter: 'Cut', calendar: calendar(), maintenance, speed: random.pick([1, 2]) },
      { calendar: calendar() },
    ];
    const jobs = times(4, () => random.between(20, 300)).map((time) => ({
      due: random.between(0, 400),
      release: random.pick([0, 0, 90]),
      weight: random.between(1, 5),
      family: random.pick(['A', 'B']),
      steps: [step('Cut', time), step(3, random.between(0, 200), { unattended: random.chance(0.2) })].slice(
        random.below(2),
      ),
    }));
    const scenario = shop(machines, jobs, measures[round % measures.length], {
      calendars: [DAYS],
      families: [
        { id: 'A', setup: 15 },
        { id: 'B', setup: 30 },
      ],
    });
    await expectBoundsHold(scenario);
  }
});
