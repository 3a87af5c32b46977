import { Button } from '@mui/material';
import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Planned } from '../../src-shared/planning/edit';
import { wearWorth } from '../../src-shared/whatif/wear-worth';
import type { WearAnswer } from '../../src-shared/whatif/wear-worth';
import { EmptyState } from '../components/EmptyState';
import { FieldRow, NumberField } from '../components/fields';
import { Section } from '../components/Section';
import { goTo } from '../store/navigation';
import { ComparisonView } from './ComparisonView';
import { RunProgress } from './RunProgress';
import { useRun } from './use-run';
import { WithPlan } from './WithPlan';

const CHANGES = [
  ['The plan chooses when to maintain'],
  ['Maintenance at a fixed interval'],
  ['No maintenance, and no limit on tool life'],
];

function WearView({ scenario, plan }: Planned): ReactElement {
  const [interval, setJobs] = useState<number>();
  const run = useRun<WearAnswer>(
    'wear',
    useMemo(() => [scenario, plan, interval], [scenario, plan, interval]),
  );
  if (!scenario.machines.some((machine) => machine.maintenance)) {
    return (
      <EmptyState
        title="No machine is maintained"
        next={{ label: 'Go to the machines', run: () => goTo('shop') }}
      >
        Give a machine its wear and maintenance on the Shop screen first.
      </EmptyState>
    );
  }
  return (
    <>
      <Section
        title="What is planning for wear worth?"
        description="The best plan against maintenance at fixed intervals, and against none."
      >
        <FieldRow>
          <NumberField
            label="Your fixed interval"
            unit="jobs"
            whole
            min={1}
            width={260}
            placeholder="The one that does best"
            value={interval}
            onChange={setJobs}
          />
          <Button
            variant="contained"
            disabled={run.phase === 'running'}
            onClick={() => run.start((options) => wearWorth(scenario, plan, interval, options))}
          >
            Find out
          </Button>
        </FieldRow>
        <RunProgress run={run} />
      </Section>
      {run.result && (
        <ComparisonView
          names={run.result.names}
          outcomes={run.result.outcomes}
          changes={CHANGES}
          isFinal={run.phase === 'done'}
        />
      )}
    </>
  );
}

export function WearTab(): ReactElement {
  return <WithPlan view={WearView} />;
}
