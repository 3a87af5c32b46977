import type { Command } from 'commander';
import { DEFAULT_SECONDS, type SolveRequest } from '../../../src-shared/engine/request';
import { suggestion } from '../../../src-shared/model/issues';
import { isPlanned, type Plan } from '../../../src-shared/model/plan';
import type { Scenario } from '../../../src-shared/model/scenario';
import { describeQuality, formatNumber } from '../../../src-shared/report/format';
import { seconds, wholeNumber } from '../arguments';
import { EXIT, Failure } from '../failure';
import { writeBytes } from '../files';
import { withImportFlags } from '../import-flags';
import { type LoadOptions, loadScenario } from '../load-scenario';
import { print } from '../output';
import { summarize } from '../plan-summary';
import { startOption } from '../shared-options';

const FREE_START_SECONDS = 0.5;

interface Options extends LoadOptions, Pick<SolveRequest, 'iterations' | 'seed' | 'threads' | 'method'> {
  json?: boolean;
  time?: number;
  xlsx?: string;
  csv?: string;
}

async function requireMethod(id: string, scenario: Scenario, path: string): Promise<void> {
  const { METHODS } = await import('../../../src-shared/engine/registry');
  const { fittingMethods } = await import('../../../src-shared/engine/recognise');
  const known = METHODS.map((method) => method.id);
  if (!known.includes(id)) {
    throw new Failure(`There is no method "${id}".${suggestion(id, known)} "shopwright methods" lists them.`);
  }
  const fitting = fittingMethods(scenario).map((method) => method.id);
  if (!fitting.includes(id))
    throw new Failure(`The method ${id} does not fit ${path}. These do: ${fitting.join(', ')}.`);
}

/** The time is for solving. Only a long wait for a large file counts toward it, and never for more than half. */
function secondsLeft({ time, iterations }: Options): number | undefined {
  if (time === undefined && iterations !== undefined) return undefined;
  const limit = time ?? DEFAULT_SECONDS;
  return Math.max(limit / 2, limit - Math.max(0, process.uptime() - FREE_START_SECONDS));
}

/** One line that a terminal rewrites. Without a plan it is cleared. */
function showProgress(plan?: Plan): void {
  if (!process.stderr.isTTY) return;
  const values = plan?.objective.map((value) => formatNumber(value, 2)).join(' / ');
  process.stderr.write(
    `\r\x1b[K${plan ? `${process.uptime().toFixed(1)} s: ${values}. ${describeQuality(plan)}.` : ''}`,
  );
}

async function exportPlan(scenario: Scenario, plan: Plan, { xlsx, csv }: Options): Promise<void> {
  const { planSheets } = await import('../../../src-shared/report/plan-sheets');
  const { writeWorkbook } = await import('../../../src-shared/report/workbook');
  const { writeCsv } = await import('../../../src-shared/report/csv');
  const sheets = planSheets(scenario, plan);
  if (xlsx !== undefined) await writeBytes(xlsx, writeWorkbook(sheets));
  if (csv !== undefined) await writeBytes(csv, writeCsv(sheets[0]));
}

async function solveFile(path: string, options: Options): Promise<void> {
  const { iterations, seed, threads, method } = options;
  const scenario = await loadScenario(path, options);
  if (method !== undefined) await requireMethod(method, scenario, path);
  const { untilInterrupted, withSolvers } = await import('../solvers');
  const request = { scenario, seconds: secondsLeft(options), iterations, seed, threads, method };
  const plan = await withSolvers(threads, (pool) => untilInterrupted(pool.solve(request, showProgress)));
  showProgress();
  if (options.json) print(JSON.stringify(plan));
  if (!isPlanned(plan)) throw new Failure(`${describeQuality(plan)}. ${plan.reason ?? ''}`, EXIT.noValidPlan);
  if (!options.json) print(summarize(scenario, plan));
  if ((options.xlsx ?? options.csv) !== undefined) await exportPlan(scenario, plan, options);
}

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('plan a scenario or a job list')
    .argument('<file>', 'a scenario or a job list')
    .option('--json', 'print the plan as JSON instead of a summary')
    .option(
      '--time <seconds>',
      `the longest time to take; a proof ends it early (default: ${DEFAULT_SECONDS})`,
      seconds,
    )
    .option(
      '--iterations <n>',
      'stop after this much work; with --threads 1 a run repeats exactly',
      wholeNumber(1),
    )
    .option('--seed <n>', 'seeds the random choices', wholeNumber())
    .option('--threads <n>', 'solvers that work at once (default: one for each core)', wholeNumber(1, 256))
    .option('--method <id>', 'use this method alone')
    .option('--xlsx <file>', 'also write the plan as an Excel workbook')
    .option('--csv <file>', 'also write the plan by machine as CSV')
    .addOption(startOption());
  withImportFlags(command).action(solveFile);
}
