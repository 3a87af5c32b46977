import { generate } from '../../../../bench/generate';
import { openingSolution } from '../../../../src-shared/engine/build/opening';
import { Outlook } from '../../../../src-shared/engine/build/outlook';
import { finish } from '../../../../src-shared/engine/method';
import { Handovers } from '../../../../src-shared/engine/queues/handovers';
import { QueueMoves } from '../../../../src-shared/engine/queues/moves';
import { Queues } from '../../../../src-shared/engine/queues/queues';
import { Random } from '../../../../src-shared/engine/random';
import { Energy } from '../../../../src-shared/engine/search/energy';
import type { Scenario } from '../../../../src-shared/model/scenario';
import { compile } from '../../../../src-shared/timeline/compile';
import { Timeline } from '../../../../src-shared/timeline/timeline';
import { anyShop } from '../any-shop';

/** Shifts, overtime, tool life, running, unattended and outside steps, but no crew and no longest wait. */
export function floorWithoutCrews(jobs: number, seed: number): Scenario {
  const scenario = generate('floor-plant', jobs, seed);
  delete scenario.crews;
  for (const machine of scenario.machines) {
    delete machine.setupCrew;
    delete machine.maintenance?.crew;
  }
  for (const step of scenario.jobs.flatMap((job) => job.steps)) delete step.maxLag;
  return scenario;
}

export function queuesOf(scenario: Scenario) {
  const problem = compile(scenario);
  const energy = new Energy(problem, { levels: [1], breach: 1, completion: 0 });
  const timeline = new Timeline(problem);
  timeline.run(openingSolution(problem));
  const costOf = (job: number, end: number) => energy.ofJob(job, end);
  const outlook = finish(Outlook.of(costOf, timeline, () => false))!;
  const queues = new Queues(problem, energy, new Handovers(problem, energy, outlook, timeline), timeline);
  const random = new Random(1);
  return { problem, timeline, queues, random, moves: new QueueMoves(queues, random) };
}

const UNFOLLOWED = new Set([
  ...[
    'crew',
    'setupCrew',
    'crews',
    'growth',
    'setupGrowth',
    'learning',
    'line',
    'after',
    'noWait',
    'anyOrder',
  ],
  ...['rules', 'limits', 'count', 'share', 'maintenanceShare', 'cycleFactors', 'runningOn', 'maxLag'],
]);

/** Any mix of the features that queues can follow, with a goal that adds up by job. */
export function anyQueueShop(seed: number): Scenario {
  const drawn = anyShop(seed, 55, 3);
  const drops = (key: string, value: unknown) =>
    UNFOLLOWED.has(key) || (key === 'pin' && ('start' in Object(value) || seed % 3 > 0));
  const scenario = JSON.parse(JSON.stringify(drawn, (key, value) => (drops(key, value) ? undefined : value)));
  const measure = ['weightedTardiness', 'totalCompletion', 'lateJobs'][seed % 3];
  return {
    ...scenario,
    goal: { minimize: [[{ measure }, { measure: 'setupTime' }].slice(0, 1 + (seed % 2))] },
  };
}
