import { Command, CommanderError } from 'commander';
import { description, version } from '../../package.json';
import { addCheck } from './commands/check';
import { addCompare } from './commands/compare';
import { addDaily } from './commands/daily';
import { addExplain } from './commands/explain';
import { addImport } from './commands/import';
import { addMethods } from './commands/methods';
import { addOpen } from './commands/open';
import { addSolve } from './commands/solve';
import { addSweep } from './commands/sweep';
import { EXIT, Failure } from './failure';
import { warn } from './output';

/** Each adds one command. A command loads its heavy modules when it runs, so that the others start quickly. */
const COMMANDS: ((program: Command) => void)[] = [
  // In the order of the help.
  addSolve,
  addImport,
  addCheck,
  addExplain,
  addDaily,
  addCompare,
  addSweep,
  addMethods,
  addOpen,
];

/** Runs the command line on these words, and gives its exit status. */
export async function run(words: string[]): Promise<number> {
  const program = new Command('shopwright')
    .description(description)
    .version(version)
    .showHelpAfterError('Add --help to see how it is used.')
    .addHelpText(
      'after',
      '\nExit status: 0 for a result, 1 for no valid plan, 2 for input that cannot be read.',
    )
    .exitOverride();
  for (const add of COMMANDS) add(program);
  try {
    await program.parseAsync(words, { from: 'user' });
    return EXIT.result;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.result : EXIT.unreadable;
    if (error instanceof Failure) {
      if (error.message) warn(error.message);
      return error.status;
    }
    warn(`Shopwright failed: ${error instanceof Error ? error.message : String(error)}`);
    return EXIT.noValidPlan;
  }
}
