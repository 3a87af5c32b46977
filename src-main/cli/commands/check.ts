import type { Command } from 'commander';
import { checkPlan, type Verdict } from '../../../src-shared/check';
import { MEASURES, type Scenario } from '../../../src-shared/model/scenario';
import { formatMeasure, MEASURE_NAMES } from '../../../src-shared/report/format';
import { EXIT, Failure } from '../failure';
import { describeFaults, loadPlan } from '../load-plan';
import { type LoadOptions, loadScenario } from '../load-scenario';
import { aligned, print } from '../output';
import { mappingOption, startOption } from '../shared-options';

function describeMeasures({ start, goal }: Scenario, { objective, measures }: Verdict): string {
  const rounded = (value: number): string => String(Number(value.toFixed(4)));
  const rows = MEASURES.filter((measure) => measure !== 'quoteCost' || goal?.quote).map((measure) => [
    measure,
    rounded(measures[measure]),
    `${MEASURE_NAMES[measure]}: ${formatMeasure(start, measure, measures[measure])}`,
  ]);
  return `The plan is valid. Objective: ${objective.map(rounded).join(', ')}\n\n${aligned(rows)}`;
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('judge a plan: its measures, or each broken rule')
    .argument('<scenario>', 'a scenario or a job list')
    .argument('<plan>', 'a plan as JSON')
    .option('--json', 'print the verdict as JSON')
    .addOption(startOption())
    .addOption(mappingOption())
    .action(async (scenarioPath: string, planPath: string, options: LoadOptions & { json?: boolean }) => {
      const scenario = await loadScenario(scenarioPath, options);
      const plan = await loadPlan(planPath);
      const verdict = checkPlan(scenario, plan);
      const { faults, objective, measures } = verdict;
      const valid = faults.length === 0;
      if (options.json) print(JSON.stringify({ valid, faults, objective, measures }));
      else print(valid ? describeMeasures(scenario, verdict) : describeFaults(plan, verdict));
      if (!valid) throw new Failure('', EXIT.noValidPlan);
    });
}
