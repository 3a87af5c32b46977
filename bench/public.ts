import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from './generate/parts';
import { solveWithCli } from './measure';
import { PUBLIC_SETS, readInstances, type PublicSet } from './public-sets';
import type { Suite, Table } from './suite';

const FOLDER = 'SHOPWRIGHT_BENCHMARKS';
const SECONDS = 10;
const THREADS = 2;

const percent = (gap: number): string => `${gap > 0 ? '+' : ''}${gap.toFixed(2)}%`;

function howToSupply(folder: string | undefined): Table {
  const fault = folder ? `${folder} holds no set` : `${FOLDER} is not set`;
  return {
    title:
      `Nothing measured: ${fault}. The instances are other people's data and do not come with Shopwright. ` +
      `Set ${FOLDER} to a folder with any of these files; docs/benchmarks.md gives their format.`,
    columns: ['File'],
    rows: Object.keys(PUBLIC_SETS).map((set) => [`${set}.jsonl`]),
  };
}

function measure(set: PublicSet, path: string): { table: Table; gaps: number[] } {
  const gaps: number[] = [];
  const rows = readInstances(set, path).map(({ name, best, scenario }) => {
    const { plan, seconds } = solveWithCli(scenario, ['--time', SECONDS, '--threads', THREADS]);
    const value = plan.objective[0] ?? Infinity;
    const gap = value === best ? 0 : 100 * (value / best - 1);
    gaps.push(gap);
    return [name, best, value, percent(gap), plan.status, plan.method ?? '', seconds.toFixed(1)];
  });
  const columns = ['Instance', 'Best known', 'Found', 'Distance', 'Status', 'Method', 'Seconds'];
  return { table: { title: set, columns, rows }, gaps };
}

export const publicBenchmarks: Suite = {
  topic: 'public',
  about: `Published instances against their best known values: \`--time ${SECONDS} --threads ${THREADS}\`, one run each.`,
  run() {
    const folder = process.env[FOLDER];
    const results = (Object.keys(PUBLIC_SETS) as PublicSet[]).flatMap((set) => {
      const path = folder && join(folder, `${set}.jsonl`);
      return path && existsSync(path) ? [measure(set, path)] : [];
    });
    if (results.length === 0) return [howToSupply(folder)];
    const summary: Table = {
      title: 'Distance from the best known',
      columns: ['Set', 'Instances', 'Mean', 'Worst'],
      rows: results.map(({ table, gaps }) => [
        table.title,
        gaps.length,
        percent(sum(gaps) / gaps.length),
        percent(Math.max(...gaps)),
      ]),
    };
    return [summary, ...results.map(({ table }) => table)];
  },
};
