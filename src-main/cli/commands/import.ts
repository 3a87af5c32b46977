import type { Command } from 'commander';
import { lastingChoices } from '../../../src-shared/import/mapping';
import { updateScenario, type UpdateOptions } from '../../../src-shared/import/update';
import { describeUpdate } from '../../../src-shared/report/import-summary';
import { moment } from '../arguments';
import { looksLikeJson, readBytes, writeBytes } from '../files';
import { mappingFrom, withImportFlags } from '../import-flags';
import { loadScenario, scenarioFrom, type LoadOptions } from '../load-scenario';
import { print, warn } from '../output';
import type { Scenario } from '../../../src-shared/model/scenario';

interface Options extends LoadOptions, UpdateOptions {
  saveMapping?: string;
  update?: string;
  xlsx?: string;
}

async function imported(path: string, options: Options): Promise<Scenario> {
  const bytes = await readBytes(path);
  if (options.update === undefined) return scenarioFrom(path, bytes, options);
  if (looksLikeJson(path, bytes)) {
    warn(`--update is for job lists. ${path} is a scenario, and is printed as it is.`);
    return scenarioFrom(path, bytes, options);
  }
  const current = await loadScenario(options.update);
  const { loadJobList } = await import('../load-job-list');
  const result = loadJobList(path, bytes, {
    start: current.start,
    mapping: await mappingFrom(options),
    current,
  });
  const update = updateScenario(current, result, options);
  warn(`${describeUpdate(update)}.`);
  return update.scenario;
}

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .description('read a job list and print its scenario as JSON')
    .argument('<file>', 'a workbook or a text table, or - for standard input')
    .option('--start <moment>', 'when the plan begins (default: today at 06:00)', moment);
  withImportFlags(command)
    .option('--save-mapping <file>', 'save these choices, for --mapping')
    .option('--update <scenario>', 'lay the list over this scenario, keeping its shop and pins')
    .option('--keep-gone', 'with --update: keep the jobs that the list no longer has')
    .option('--take-shop', "with --update: the workbook's shop sheets replace the scenario's settings")
    .option('--xlsx <file>', 'also write the scenario as a tidy job list')
    .action(async (path: string, options: Options) => {
      const scenario = await imported(path, options);
      if (options.saveMapping !== undefined) {
        await writeBytes(
          options.saveMapping,
          `${JSON.stringify(lastingChoices(await mappingFrom(options)), null, 2)}\n`,
        );
      }
      if (options.xlsx !== undefined) {
        const { jobListWorkbook } = await import('../../../src-shared/report/job-list');
        await writeBytes(options.xlsx, jobListWorkbook(scenario));
      }
      print(JSON.stringify(scenario, null, 2));
    });
}
