import { solve } from '../src-shared/engine/solve';
import type { Plan } from '../src-shared/model/plan';
import { generate } from './generate';
import { repeat, sum } from './generate/parts';
import { SEEDS, worstOfSeeds } from './measure';
import type { Suite, Table } from './suite';

/** Model, jobs, seconds, and what its paper reaches. */
const SIZES: [string, number, number, string][] = [
  ['nowait-open2', 100, 30, 'Enumeration; cites 100 jobs by branch and bound'],
  ['nowait-open2', 1000, 10, ''],
  ['nowait-open2-speeds', 50, 30, 'Enumeration; an example of 10 jobs'],
  ['nowait-open2-proportionate', 10_000, 10, 'O(n log n)'],
  ['nowait-open2-offset', 10_000, 10, 'O(n log n)'],
  ['nowait-job2', 10_000, 10, 'O(n log n)'],
  ['nowait-job2-singles-on-one', 10_000, 10, 'O(n log n)'],
  ['nowait-job2-singles-on-both', 12, 30, 'Strongly NP-hard; no method'],
  ['nowait-job2-singles-on-both', 20, 10, ''],
  ['open3', 1000, 10, 'Within 7/6'],
  ['open3-mixed', 200, 10, 'Within 5/3'],
  ['open3-speeds', 200, 10, 'Special cases only'],
  ['quote-sum-date', 2000, 10, 'O(n²)'],
  ['quote-sum-window', 2000, 10, 'O(n²)'],
  ['quote-max-date', 10_000, 10, 'O(n log n)'],
  ['quote-max-window', 10_000, 10, 'O(n log n)'],
  ['lines-weighted-completion', 40, 60, 'Swarm 0.85% above the best known, to 50 jobs'],
  ['lines-weighted-completion', 100, 10, 'Swarm 1.26% above the best known'],
  ['lines-common-due', 40, 60, 'Optima to 40 jobs'],
  ['lines-common-due', 100, 10, ''],
  ['graded-machines', 300, 10, 'Table missing from the text'],
  ['graded-machines-speeds', 300, 10, 'Best pairing 8.2% above its bound'],
  ['graded-machines-completion', 300, 3, 'No results'],
];

/** The paper's mean percentages above its own bound, with speeds that step by 0.9, for the choices in this order. */
const CHOICES = ['type-fix', 'first-fit', 'best-fit', 'random'];
const PAPER_PAIRINGS = Object.entries({
  johnson: [12.1, 8.2, 8.3, 34.2],
  spt: [13.7, 9.1, 9.1, 38.0],
  lpt: [14.0, 9.4, 9.4, 38.1],
  random: [17.1, 12.2, 12.3, 38.1],
});

/** Method, model, sizes, and the paper's figure. */
const HEURISTICS: [string, string, number[], string][] = [
  ['gilmore-gomory', 'nowait-open2', repeat(30, (index) => 4 + (index % 9)), 'At most 50%'],
  ['open3-approximation', 'open3', repeat(30, (index) => 5 + index), 'At most 16.7%'],
  ['open3-as-flow', 'open3-mixed', repeat(30, (index) => 20 + index), 'At most 66.7%'],
  ['wspt-mci', 'lines-weighted-completion', [60, 80, 100], ''],
  ['lines-swarm', 'lines-weighted-completion', [60, 80, 100], '1.26% on average, on 4 to 20 lines'],
];

const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

function sizes(): Table {
  const rows = SIZES.map(([model, jobs, seconds, paper]) => {
    const { proven, gap, cpuSeconds, peakMegabytes } = worstOfSeeds(model, jobs, seconds);
    return [model, jobs, seconds, proven, gap, cpuSeconds, peakMegabytes, paper];
  });
  return {
    title: 'Sizes reached',
    columns: ['Model', 'Jobs', 'Limit, s', 'Proven', 'Gap', 'CPU seconds', 'Peak MB', 'Paper'],
    rows,
  };
}

/** By size: how far a method's plan is above the bound of `witness`, or of the whole engine. */
async function excesses(
  method: string,
  model: string,
  jobCounts: number[],
  witness?: string,
): Promise<number[]> {
  const found: number[] = [];
  for (const [seed, jobs] of jobCounts.entries()) {
    const planBy = (id?: string): Promise<Plan> =>
      solve({ scenario: generate(model, jobs, seed), method: id, iterations: 50_000 });
    found.push((await planBy(method)).objective[0] / ((await planBy(witness)).bound ?? 0) - 1);
  }
  return found;
}

async function heuristics(): Promise<Table> {
  const rows: Table['rows'] = [];
  for (const [method, model, jobCounts, paper] of HEURISTICS) {
    const found = await excesses(
      method,
      model,
      jobCounts,
      model.startsWith('lines') ? 'lines-column-generation' : undefined,
    );
    const range = `${Math.min(...jobCounts)} to ${Math.max(...jobCounts)}`;
    rows.push([method, model, range, percent(sum(found) / found.length), percent(Math.max(...found)), paper]);
  }
  return {
    title: 'Heuristics above the bound',
    columns: ['Method', 'Model', 'Jobs', 'Mean', 'Worst', 'Paper'],
    rows,
  };
}

async function pairings(): Promise<Table> {
  const jobCounts = repeat(10, () => [10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 150, 200, 250, 300]).flat();
  const rows: Table['rows'] = [];
  for (const [order, paper] of PAPER_PAIRINGS) {
    const row = [order];
    for (const [index, choice] of CHOICES.entries()) {
      const found = await excesses(
        `graded-${order}-${choice}`,
        'graded-machines-speeds',
        jobCounts,
        'graded-bound',
      );
      row.push(`${percent(sum(found) / found.length)} (${paper[index]}%)`);
    }
    rows.push(row);
  }
  return {
    title:
      "Graded machines, 10 to 300 jobs: mean above the bound with speeds that step by 0.5 (the paper's by 0.9)",
    columns: ['Order', ...CHOICES],
    rows,
  };
}

export const open: Suite = {
  topic: 'open',
  about:
    'Open and job shops, quoted dates, lines and graded machines. Sizes are the built command line from start to exit ' +
    `with \`--threads 1\`, each figure the worst of seeds ${SEEDS.join(', ')}.`,
  run: async () => [sizes(), await heuristics(), await pairings()],
};
