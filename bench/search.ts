import { generate } from './generate';
import { sum } from './generate/parts';
import { SEEDS, solveWithCli } from './measure';
import type { Suite } from './suite';

const SHOPS = ['plant', 'floor-plant'].flatMap((model) => [200, 2000].map((jobs) => ({ model, jobs })));
const COLUMNS = [
  ...['Model', 'Jobs', 'Best rule', '1 s', '10 s', 'Range', '10 s, one core', '120 s'],
  ...['10 s above the best run', 'Bound', 'Gap', 'Peak MB'],
];

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const meanOf = (values: number[]): number => sum(values) / values.length;

function measure(model: string, jobs: number): (string | number)[] {
  const scenario = generate(model, jobs, 1);
  const valueBy = (...flags: (string | number)[]): number => solveWithCli(scenario, flags).plan.objective[0];
  const bySeed = (...flags: (string | number)[]): number[] =>
    SEEDS.map((seed) => valueBy(...flags, '--seed', seed));
  const rule = valueBy('--method', 'dispatch', '--time', 120, '--threads', 1);
  const [first, short, alone] = [
    bySeed('--time', 1),
    bySeed('--time', 10),
    bySeed('--time', 10, '--threads', 1),
  ];
  const { plan, peakMegabytes } = solveWithCli(scenario, ['--time', 120]);
  const [long, bound] = [plan.objective[0], plan.bound ?? 0];
  return [
    model,
    jobs,
    ...[rule, meanOf(first), meanOf(short)].map(Math.round),
    `${Math.round(Math.min(...short))} to ${Math.round(Math.max(...short))}`,
    ...[meanOf(alone), long].map(Math.round),
    percent(meanOf(short) / Math.min(long, ...short) - 1),
    Math.round(bound),
    percent(1 - bound / long),
    Math.round(peakMegabytes),
  ];
}

export const search: Suite = {
  topic: 'search',
  about:
    'Weighted tardiness of the generated machine shops, seed 1, by the built command line on every core. ' +
    `Short runs are the mean of \`--seed\` ${SEEDS.join(', ')}. The best rule is \`--method dispatch\`. ` +
    'The bound, its gap and the memory are those of the long run.',
  run: () => [
    {
      title: "The planner's own case",
      columns: COLUMNS,
      rows: SHOPS.map(({ model, jobs }) => measure(model, jobs)),
    },
  ],
};
