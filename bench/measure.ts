import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { bin } from '../package.json';
import type { Plan } from '../src-shared/model/plan';
import type { Scenario } from '../src-shared/model/scenario';
import { generate } from './generate';

export interface Cost {
  seconds: number;
  cpuSeconds: number;
}

export interface ProcessCost extends Cost {
  peakMegabytes: number;
  status: number | null;
  output: string;
}

/** Times a call in this process. */
export async function timed<Result>(
  call: () => Result | Promise<Result>,
): Promise<Cost & { result: Result }> {
  const [began, cpuBefore] = [performance.now(), process.cpuUsage()];
  const result = await call();
  const { user, system } = process.cpuUsage(cpuBefore);
  return { result, seconds: (performance.now() - began) / 1000, cpuSeconds: (user + system) / 1e6 };
}

/** Runs Node in a process of its own, from start to exit, so that its peak memory is its own. */
function runNode(words: string[]): ProcessCost {
  const began = performance.now();
  const done = spawnSync(process.execPath, ['--require', resolve('bench/report-usage.cjs'), ...words], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - began) / 1000;
  if (done.status !== 0 && done.status !== 1) throw new Error(`${words.join(' ')} failed: ${done.stderr}`);
  const usage = JSON.parse(done.output[3] ?? '') as NodeJS.ResourceUsage;
  return {
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    peakMegabytes: usage.maxRSS / 1024,
    status: done.status,
    output: done.stdout,
  };
}

/** Runs the built command line. */
export function runShopwright(words: (string | number)[]): ProcessCost {
  if (!existsSync(bin.shopwright))
    throw new Error('The command line is not built. Run `npm run build` first.');
  return runNode([bin.shopwright, ...words.map(String)]);
}

/** Lends a folder for the length of a call. `write` puts a file there and gives its path. */
export function withFiles<Result>(
  use: (write: (name: string, content: string | Uint8Array) => string) => Result,
): Result {
  const folder = mkdtempSync(join(tmpdir(), 'shopwright-bench-'));
  try {
    return use((name, content) => {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** `shopwright solve --json` with further flags, such as `['--time', 5]`. */
export function solveWithCli(scenario: Scenario, flags: (string | number)[]): ProcessCost & { plan: Plan } {
  return withFiles((write) => {
    const cost = runShopwright([
      'solve',
      write('scenario.json', JSON.stringify(scenario)),
      '--json',
      ...flags,
    ]);
    return { ...cost, plan: JSON.parse(cost.output) as Plan };
  });
}

export interface WorstOfSeeds {
  methods: string;
  proven: string;
  gap: string;
  cpuSeconds: string;
  peakMegabytes: string;
}

export const SEEDS = [1, 2, 3];

/** Solves a model on one thread for each seed, and gives the worst of each figure. */
export function worstOfSeeds(model: string, jobs: number, seconds: number): WorstOfSeeds {
  const runs = SEEDS.map((seed) =>
    solveWithCli(generate(model, jobs, seed), ['--time', seconds, '--threads', 1]),
  );
  const worst = (value: (run: (typeof runs)[number]) => number): number => Math.max(...runs.map(value));
  return {
    methods: [...new Set(runs.map(({ plan }) => plan.method))].join(', '),
    proven: `${runs.filter(({ plan }) => plan.status === 'optimal').length} of ${runs.length}`,
    gap: `${worst(({ plan }) => 100 * Math.abs(1 - (plan.bound ?? 0) / plan.objective[0])).toFixed(2)}%`,
    cpuSeconds: worst(({ cpuSeconds }) => cpuSeconds).toFixed(1),
    peakMegabytes: worst(({ peakMegabytes }) => peakMegabytes).toFixed(0),
  };
}
