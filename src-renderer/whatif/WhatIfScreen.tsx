import ReportProblemOutlined from '@mui/icons-material/ReportProblemOutlined';
import { Stack, Tab, Tabs } from '@mui/material';
import { useMemo } from 'react';
import type { ReactElement } from 'react';
import { hasWorkLeft } from '../../src-shared/model/steps';
import { inspectScenario } from '../../src-shared/model/validate';
import { EmptyState } from '../components/EmptyState';
import { ChoiceField } from '../components/fields';
import { Page } from '../components/Page';
import { goTo, useNavigation } from '../store/navigation';
import { useSetting } from '../store/settings';
import { useWorkspace } from '../store/workspace';
import { CompareTab } from './CompareTab';
import { PromiseTab } from './PromiseTab';
import { RemedyTab } from './RemedyTab';
import { SweepTab } from './SweepTab';
import { whatIfSeconds } from './use-run';
import { WearTab } from './WearTab';

const TABS = [
  { id: 'compare', label: 'Compare', view: CompareTab },
  { id: 'sweeps', label: 'Sweeps', view: SweepTab },
  { id: 'promise', label: 'Promise a date', view: PromiseTab },
  { id: 'remedy', label: 'Rescue a late job', view: RemedyTab },
  { id: 'wear', label: 'Worth of wear planning', view: WearTab },
];

const EFFORTS = [
  ['1', '1 second'],
  ['3', '3 seconds'],
  ['10', '10 seconds'],
  ['60', '1 minute'],
] as const;

/** Why nothing can be tried yet, if so. */
function useObstacle(): ReactElement | undefined {
  const scenario = useWorkspace((state) => state.scenario);
  const isRecording = useWorkspace((state) => state.extras.recording !== undefined);
  const [fault] = useMemo(() => inspectScenario(scenario).errors, [scenario]);
  if (isRecording)
    return (
      <EmptyState title="A what-if is being recorded">
        Make your edits on the other screens, then keep or discard them above.
      </EmptyState>
    );
  if (fault) {
    return (
      <EmptyState icon={<ReportProblemOutlined />} title="Mend the base first">
        {fault.message}
      </EmptyState>
    );
  }
  if (scenario.jobs.some(hasWorkLeft)) return undefined;
  return (
    <EmptyState
      title="There is no work to try changes on"
      next={{ label: 'Go to the jobs', run: () => goTo('jobs') }}
    >
      Import a job list or add jobs first.
    </EmptyState>
  );
}

export function WhatIfScreen(): ReactElement {
  const section = useNavigation((state) => state.focus.section);
  const [seconds, setSeconds] = useSetting(whatIfSeconds);
  const obstacle = useObstacle();
  const tab = TABS.find(({ id }) => id === section) ?? TABS[0];
  const actions = (
    <>
      <Tabs
        value={tab.id}
        aria-label="Kinds of what-if"
        variant="scrollable"
        onChange={(_, next: string) => goTo('whatif', { section: next })}
      >
        {TABS.map(({ id, label }) => (
          <Tab key={id} value={id} label={label} />
        ))}
      </Tabs>
      <ChoiceField<string>
        label="Time for each"
        width={135}
        choices={EFFORTS}
        value={String(seconds)}
        onChange={(next) => setSeconds(Number(next))}
      />
    </>
  );
  return (
    <Page title="What-if" actions={actions}>
      <Stack role="tabpanel" aria-label={tab.label} spacing={2} useFlexGap>
        {obstacle ?? <tab.view />}
      </Stack>
    </Page>
  );
}
