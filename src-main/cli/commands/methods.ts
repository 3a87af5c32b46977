import type { Command } from 'commander';
import { withImportFlags } from '../import-flags';
import { type LoadOptions, loadScenario } from '../load-scenario';
import { aligned, print } from '../output';
import { startOption } from '../shared-options';

interface Options extends LoadOptions {
  long?: boolean;
  json?: boolean;
}

export function addMethods(program: Command): void {
  const command = program
    .command('methods')
    .description("list every method's id, or those that fit a file")
    .argument('[file]', 'a scenario or a job list')
    .option('--long', "add each method's role and name")
    .option('--json', 'print id, name, role and source as JSON')
    .addOption(startOption());
  withImportFlags(command).action(async (path: string | undefined, options: Options) => {
    const { METHODS } = await import('../../../src-shared/engine/registry');
    const { fittingMethods } = await import('../../../src-shared/engine/recognise');
    const methods = path === undefined ? METHODS : fittingMethods(await loadScenario(path, options));
    if (options.json)
      print(JSON.stringify(methods.map(({ id, name, role, source }) => ({ id, name, role, source }))));
    else print(aligned(methods.map(({ id, role, name }) => (options.long ? [id, role, name] : [id]))));
  });
}
