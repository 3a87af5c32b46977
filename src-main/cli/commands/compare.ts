import type { Command } from 'commander';
import { isPlanned } from '../../../src-shared/model/plan';
import type { Scenario } from '../../../src-shared/model/scenario';
import { EXIT, Failure } from '../failure';
import { loadScenario } from '../load-scenario';
import { print } from '../output';
import { runSides, type SideOptions, withSideOptions } from '../side-options';

const SECONDS = 5;

async function compareFiles(base: string, others: string[], options: SideOptions): Promise<void> {
  const paths = [base, ...others];
  const scenarios: Scenario[] = [];
  for (const path of paths) scenarios.push(await loadScenario(path, options));
  const { planSides } = await import('../../../src-shared/whatif/contest');
  const { compareOutcomes } = await import('../../../src-shared/whatif/comparison');
  const { comparisonJson, comparisonText } = await import('../comparison-output');
  const outcomes = await runSides(options, SECONDS, (contest) => planSides(scenarios, contest));
  const comparison = compareOutcomes(paths, outcomes);
  print(options.json ? JSON.stringify(comparisonJson(comparison)) : comparisonText(comparison));
  if (!outcomes.some(({ plan }) => plan && isPlanned(plan)))
    throw new Failure('No file has a plan.', EXIT.noValidPlan);
}

export function addCompare(program: Command): void {
  const command = program
    .command('compare')
    .description('plan several files with the same effort, and set them beside the first')
    .argument('<base>', 'a scenario or a job list')
    .argument('<others...>', 'the files to compare with it');
  withSideOptions(command, String(SECONDS)).action(compareFiles);
}
