import { Button, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { Measures } from '../../src-shared/check';
import { goalLevels } from '../../src-shared/model/goal';
import type { Plan } from '../../src-shared/model/plan';
import { MEASURES, type Scenario, type Term } from '../../src-shared/model/scenario';
import type { Planned } from '../../src-shared/planning/edit';
import {
  describeLevel,
  describeQuality,
  formatMeasure,
  formatNumber,
  MEASURE_NAMES,
} from '../../src-shared/report/format';
import { InfoDialog } from '../components/InfoDialog';
import { description } from '../gantt/describe';
import { Facts } from '../gantt/Facts';
import { goTo } from '../store/navigation';

interface Props extends Planned {
  measures: Measures;
  objective: number[];
  onClose(): void;
}

function formatLevel(scenario: Scenario, level: Term[], value: number): string {
  const isPlain = level.length === 1 && (level[0].weight ?? 1) === 1;
  return isPlain ? formatMeasure(scenario.start, level[0].measure, value) : formatNumber(value, 2);
}

function meaningOf(plan: Plan): string {
  if (plan.status === 'optimal')
    return 'No plan that keeps the rules and pins of this shop does better on your goal.';
  if (describeQuality(plan) === 'Best found') {
    return 'The plan keeps every rule. A better one may exist, and a longer search may find it.';
  }
  return 'The plan keeps every rule. No plan can beat the limit below, and the best one may well be this one.';
}

export function PlanDetails({ scenario, plan, measures, objective, onClose }: Props): ReactElement {
  const levels = goalLevels(scenario);
  const { methodName = plan.method, source, why, obstacle } = plan.details ?? {};
  const bound =
    plan.status !== 'optimal' &&
    typeof plan.bound === 'number' &&
    formatLevel(scenario, levels[0], plan.bound);
  const sections = [
    description('The goal', [
      ...levels.map((level, index): [string, string] => [
        `${index === 0 ? '' : 'Then: '}${describeLevel(level)}`,
        formatLevel(scenario, level, objective[index]),
      ]),
      ['No plan can do better than', bound],
    ]),
    description('How it was made', [
      ['Method', methodName],
      ['Paper', source],
      ['Why it is best', why],
      ['In the way of a proof', obstacle],
    ]),
    description(
      'All measures',
      MEASURES.filter((measure) => measure !== 'quoteCost' || plan.quote).map((measure) => [
        MEASURE_NAMES[measure],
        formatMeasure(scenario.start, measure, measures[measure]),
      ]),
    ),
  ];
  const manual = (
    <Button onClick={() => goTo('help', { section: 'proven' })}>What “proven best” means</Button>
  );
  return (
    <InfoDialog title={describeQuality(plan)} extras={manual} onClose={onClose}>
      <Typography>{meaningOf(plan)}</Typography>
      {sections
        .filter(({ facts }) => facts.length > 0)
        .map(({ title, facts }) => (
          <Stack
            key={title}
            spacing={0.5}
            useFlexGap
            sx={{ mt: 1, '& dl': { gridTemplateColumns: '230px 1fr' } }}
          >
            <Typography variant="h3">{title}</Typography>
            <Facts facts={facts} />
          </Stack>
        ))}
    </InfoDialog>
  );
}
