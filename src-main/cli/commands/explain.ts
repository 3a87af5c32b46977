import type { Command } from 'commander';
import { breakDown } from '../../../src-shared/check';
import { createExplainer, type Explanation } from '../../../src-shared/check/explain';
import { suggestion } from '../../../src-shared/model/issues';
import { stepTitle } from '../../../src-shared/planning/step-ref';
import { describeHopeless, describeOutcome, describePart } from '../../../src-shared/report/explanation';
import { formatDuration, formatMoment } from '../../../src-shared/report/format';
import { Failure } from '../failure';
import { loadValidPlan } from '../load-plan';
import { type LoadOptions, loadScenario } from '../load-scenario';
import { aligned, print } from '../output';
import { mappingOption, startOption } from '../shared-options';

function describe(start: string, explanation: Explanation): string {
  const { job, parts, from, end } = explanation;
  const rows = parts.map((part, i) => [
    parts[i - 1]?.step === part.step ? '' : `${stepTitle(job, part.step)} on ${part.machine}`,
    formatDuration(part.minutes).padStart(11),
    describePart(explanation, part),
  ]);
  rows.push(['In all', formatDuration(end - from).padStart(11), `from ${formatMoment(start, from)}`]);
  const verdict = [describeOutcome(start, explanation), describeHopeless(start, explanation) ?? []].flat();
  return [...verdict, '', aligned(rows)].join('\n');
}

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description("say where a job's time goes, and why it is late")
    .argument('<scenario>', 'a scenario or a job list')
    .argument('<plan>', 'a plan as JSON')
    .argument('<job>', "the job's id")
    .option('--json', 'print the explanation as JSON')
    .addOption(startOption())
    .addOption(mappingOption())
    .action(
      async (
        scenarioPath: string,
        planPath: string,
        id: string,
        options: LoadOptions & { json?: boolean },
      ) => {
        const scenario = await loadScenario(scenarioPath, options);
        const ids = scenario.jobs.map((job) => job.id);
        if (!ids.includes(id)) throw new Failure(`${scenarioPath} has no job "${id}".${suggestion(id, ids)}`);
        const plan = await loadValidPlan(planPath, scenario);
        const explanation = createExplainer(breakDown(scenario, plan))(id);
        if (options.json) print(JSON.stringify({ ...explanation, job: id, finished: !explanation }));
        else print(explanation ? describe(scenario.start, explanation) : `Job ${id} has no work left.`);
      },
    );
}
