import { LIMITS } from '../src-shared/model/limits';
import type { Scenario } from '../src-shared/model/scenario';
import { generate } from './generate';
import { repeat } from './generate/parts';
import { solveWithCli } from './measure';
import type { Suite } from './suite';

const HALLS = 20;
const LARGEST = `plant in ${HALLS} halls`;
const SHOPS = [
  { model: 'plant', jobs: 200, target: '1 s' },
  { model: 'plant', jobs: 5000, target: '10 s, 1 GB' },
  { model: 'floor-plant', jobs: 200, target: '2 s' },
  { model: 'floor-plant', jobs: 2000, target: '10 s, 1 GB' },
  { model: LARGEST, jobs: LIMITS.jobs, target: '' },
];

/** The most jobs and machines that are accepted. Each job stays in one hall, or it would have too many choices. */
function largestPlant(): Scenario {
  const plant = generate('plant', LIMITS.jobs, 1);
  // A plant has one machine for every 20 jobs.
  const { machines } = generate('plant', (20 * LIMITS.machines) / HALLS, 1);
  plant.machines = repeat(HALLS, (hall) =>
    machines.map((each) => ({ ...each, id: `${each.id}/${hall}`, workCenter: `${each.workCenter}/${hall}` })),
  ).flat();
  plant.jobs.forEach(({ steps }, job) =>
    steps.forEach(({ options }) => (options[0].on += `/${job % HALLS}`)),
  );
  return plant;
}

export const speed: Suite = {
  topic: 'speed',
  about:
    'The built command line from start to exit: reading, validating, planning, checking and writing. ' +
    'The first plan is `--iterations 1 --threads 1`; the full run is `--time 10` on every core.',
  run() {
    const measure = (flags: (string | number)[]): (string | number)[][] =>
      SHOPS.map(({ model, jobs, target }) => {
        const scenario = model === LARGEST ? largestPlant() : generate(model, jobs, 1);
        const { plan, seconds, cpuSeconds, peakMegabytes } = solveWithCli(scenario, flags);
        const cost = [seconds.toFixed(2), cpuSeconds.toFixed(2), peakMegabytes.toFixed(0)];
        return [model, jobs, plan.status, plan.objective[0]?.toFixed(0) ?? '', ...cost, target];
      });
    const columns = ['Model', 'Jobs', 'Status', 'Objective', 'Seconds', 'CPU seconds', 'Peak MB'];
    return [
      {
        title: 'First plan',
        columns: [...columns, 'Target'],
        rows: measure(['--iterations', 1, '--threads', 1]),
      },
      { title: 'Full run', columns, rows: measure(['--time', 10]) },
    ];
  },
};
