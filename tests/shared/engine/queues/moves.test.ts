import { expect, test } from 'vitest';
import { generate } from '../../../../bench/generate';
import type { Scenario } from '../../../../src-shared/model/scenario';
import { isWellFormed } from '../../../../src-shared/timeline/arrange';
import { breachOf, objectiveOf } from '../../../../src-shared/timeline/score';
import { shop, step } from '../support';
import { floorWithoutCrews, queuesOf } from './support';

/** With one step for each job no machine depends on another, so the queues' cost is the goal itself. */
function oneStepEach(scenario: Scenario): Scenario {
  const inside = (job: Scenario['jobs'][number]) =>
    job.steps.filter(({ options }) => options[0].on !== 'Hardening');
  return {
    ...scenario,
    jobs: scenario.jobs.map((job, index) => ({
      ...job,
      due: Number(job.due) / 8,
      steps: [{ ...inside(job)[index % inside(job).length], unattended: false }],
    })),
    goal: {
      minimize: [
        [
          { measure: 'weightedTardiness' },
          { measure: 'setupTime', weight: 2 },
          { measure: 'maintenances', weight: 9 },
        ],
      ],
    },
  };
}

test.each([
  ['wear and maintenance', generate('plant', 120, 1)],
  ['tool life, overtime and running steps', floorWithoutCrews(160, 2)],
])('with %s, the change of each move that is kept is the real one', (_, scenario) => {
  const { problem, timeline, queues, random, moves } = queuesOf(oneStepEach(scenario));
  const cost = () => queues.lanes.reduce((sum, lane) => sum + lane.cost[lane.length], 0);
  let kept = 0;
  for (let tried = 0; tried < 1500; tried++) {
    const machine = random.below(10);
    const partner = moves.somePartner(machine);
    for (const own of [machine, partner]) queues.refresh(own);
    const [allowed, before] = [random.pick([0, 300]), cost()];
    if (!moves.step(machine, partner, allowed)) {
      expect(cost()).toBe(before);
      continue;
    }
    kept++;
    queues.publish(machine);
    queues.publish(partner);
    const solution = queues.solution();
    expect(isWellFormed(problem, solution)).toBe(true);
    timeline.run(solution);
    expect(breachOf(timeline)).toBe(0);
    expect(cost()).toBeLessThanOrEqual(before + allowed + 1e-6);
    expect(cost()).toBeCloseTo(objectiveOf(timeline)[0], 4);
  }
  expect(kept).toBeGreaterThan(100);
});

test('once the machines have heard of each other, their times are the timeline’s', () => {
  const { problem, timeline, queues, moves } = queuesOf(generate('plant', 60, 3));
  const first = timeline.solution();
  queues.handovers.firmness = 100;
  for (let sweep = 0; sweep < 60; sweep++) {
    problem.machines.forEach((_, machine) => {
      queues.refresh(machine);
      for (let left = sweep < 10 ? 100 : 0; left > 0; left--) moves.step(machine, machine, 0);
      queues.publish(machine);
    });
  }
  timeline.run(queues.solution());
  expect(timeline.order).not.toEqual(first.order);
  problem.steps.job.forEach((_, own) => expect(queues.handovers.end[own]).toBeCloseTo(timeline.end[own], 6));
});

test('a step whose job comes late gives up its place', () => {
  const jobs = [
    { steps: [step(1, 10), step(2, 10)] },
    ...[1, 2, 3].map(() => ({ release: 15, steps: [step(2, 10)] })),
  ];
  const { problem, queues, moves } = queuesOf(shop(2, jobs, 'totalCompletion'));
  const jobsOnSecond = () =>
    Array.from(
      queues.lanes[1].entries.subarray(0, 4),
      (option) => problem.steps.job[problem.options.step[option]],
    );
  expect(jobsOnSecond()[0]).toBe(0);
  queues.handovers.end[0] = 500;
  queues.refresh(1);
  moves.giveWay(1);
  expect(jobsOnSecond()[3]).toBe(0);
});
