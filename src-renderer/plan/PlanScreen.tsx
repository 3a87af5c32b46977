import BuildOutlined from '@mui/icons-material/BuildOutlined';
import LockOutlined from '@mui/icons-material/LockOutlined';
import UpdateOutlined from '@mui/icons-material/UpdateOutlined';
import { Button, Stack } from '@mui/material';
import { useMemo, type ReactElement } from 'react';
import { isPlanned } from '../../src-shared/model/plan';
import type { Scenario } from '../../src-shared/model/scenario';
import { OutOfDate } from '../components/OutOfDate';
import { Page } from '../components/Page';
import { ExportMenu } from '../export/ExportMenu';
import { GoalButton } from '../goal/GoalButton';
import { useWorkspace } from '../store/workspace';
import { MenuButton } from './ActionMenu';
import { freezeActions } from './actions';
import { Board } from './Board';
import { BoardDialogs } from './BoardDialogs';
import { openDialog } from './dialogs';
import { Headline } from './Headline';
import { NoPlan } from './NoPlan';

function BoardButtons({ scenario, stale }: { scenario: Scenario; stale: boolean }): ReactElement {
  return (
    <>
      <Button startIcon={<UpdateOutlined />} onClick={() => openDialog({ kind: 'progress' })}>
        Record progress
      </Button>
      <Button
        startIcon={<BuildOutlined />}
        disabled={scenario.machines.length === 0}
        onClick={() => openDialog({ kind: 'breakdown' })}
      >
        Add a breakdown
      </Button>
      <MenuButton
        label="Freeze"
        startIcon={<LockOutlined />}
        disabled={stale}
        actions={() => freezeActions(scenario)}
      />
    </>
  );
}

export function PlanScreen(): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const plan = useWorkspace((state) => state.plan);
  const stale = useWorkspace((state) => state.planIsStale);
  const planned = useMemo(
    () => (plan && isPlanned(plan) && plan.bookings.length > 0 ? { scenario, plan } : undefined),
    [scenario, plan],
  );
  const actions = (
    <>
      {planned && <BoardButtons scenario={scenario} stale={stale} />}
      <GoalButton />
      <ExportMenu />
    </>
  );
  return (
    <Page title="Plan" actions={actions} fill>
      {planned ? (
        <Stack spacing={1.25} useFlexGap sx={{ flex: 1, minHeight: 420, mt: -1, mb: -0.5 }}>
          {stale ? <OutOfDate /> : <Headline {...planned} />}
          <Board planned={planned} stale={stale} />
          <BoardDialogs planned={planned} />
        </Stack>
      ) : (
        <NoPlan scenario={scenario} refusal={plan && !stale && !isPlanned(plan) ? plan : undefined} />
      )}
    </Page>
  );
}
