/** What the commands that plan several sides share. */
import type { Command } from 'commander';
import type { ContestOptions, Run } from '../../src-shared/whatif/contest';
import { seconds, wholeNumber } from './arguments';
import type { LoadOptions } from './load-scenario';
import { startOption } from './shared-options';

export interface SideOptions extends LoadOptions {
  json?: boolean;
  time?: number;
  iterations?: number;
  seed?: number;
  threads?: number;
}

export function withSideOptions(command: Command, defaultTime: string): Command {
  return command
    .option('--json', 'print JSON instead of a table')
    .option(
      '--time <seconds>',
      `the time for each plan; a proof ends it early (default: ${defaultTime})`,
      seconds,
    )
    .option(
      '--iterations <n>',
      'the work for each plan, in place of a time; a run then repeats exactly',
      wholeNumber(1),
    )
    .option('--seed <n>', 'seeds the random choices', wholeNumber())
    .option('--threads <n>', 'plans that are made at once (default: one for each core)', wholeNumber(1, 256))
    .addOption(startOption());
}

/** Runs `begin` on a pool of solvers. */
export async function runSides<Result>(
  { time, iterations, seed, threads }: SideOptions,
  defaultSeconds: number,
  begin: (options: ContestOptions) => Run<Result>,
): Promise<Result> {
  const { untilInterrupted, withSolvers } = await import('./solvers');
  const effort =
    iterations !== undefined && time === undefined ? { iterations } : { seconds: time ?? defaultSeconds };
  return withSolvers(threads, (pool) =>
    untilInterrupted(begin({ solve: (request) => pool.solve(request), effort, seed })),
  );
}
