import { SEEDS, worstOfSeeds } from './measure';
import type { Suite } from './suite';

const SECONDS = 10;

/** Each model with the size at which every seed should be proven, and larger ones that show where proofs end. */
const SIZES: [string, ...number[]][] = [
  ['wear-power', 10_000],
  ['wear-linear', 10_000],
  ['parallel-wear-load', 50, 150],
  ['parallel-wear-completion', 14, 20, 30],
  ['parallel-wear-waiting', 14],
  ['parallel-wear-completion-spread', 14],
  ['parallel-wear-start-spread', 14],
  ['groups-common-growth-makespan', 10_000],
  ['groups-own-growth', 10_000],
  ['groups-shrinking', 10_000],
  ['groups-common-growth-completion', 100, 400],
  ['groups-learning-makespan', 10_000],
  ['groups-learning-completion', 200],
  ['learning-makespan', 10_000],
  ['learning-completion', 10_000],
  ['learning-proportionate-makespan', 10_000],
  ['learning-proportionate-completion', 10_000],
  ['learning-weighted', 20, 24],
  ['learning-lateness', 20, 24],
];

function row(model: string, jobs: number): (string | number)[] {
  const { methods, proven, gap, cpuSeconds, peakMegabytes } = worstOfSeeds(model, jobs, SECONDS);
  return [model, jobs, methods, proven, gap, cpuSeconds, peakMegabytes];
}

export const single: Suite = {
  topic: 'single',
  about:
    `One machine and parallel machines: the built command line from start to exit, with \`--time ${SECONDS} --threads 1\`. ` +
    `Each figure is the worst of seeds ${SEEDS.join(', ')}.`,
  run: () => [
    {
      title: 'Sizes reached',
      columns: ['Model', 'Jobs', 'Method', 'Proven', 'Gap', 'CPU seconds', 'Peak MB'],
      rows: SIZES.flatMap(([model, ...sizes]) => sizes.map((jobs) => row(model, jobs))),
    },
  ],
};
