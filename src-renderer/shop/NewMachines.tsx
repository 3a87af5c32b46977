import { Alert, Button, Stack } from '@mui/material';
import type { ReactElement } from 'react';
import { nameList } from '../../src-shared/model/names';
import { describeCalendar } from '../../src-shared/report/shifts';
import { editShop } from '../store/edits';
import { goTo } from '../store/navigation';
import { useWorkspace } from '../store/workspace';

/** Asks whether the hours that an import gave to its new machines are right. */
export function NewMachines(): ReactElement | null {
  const scenario = useWorkspace((state) => state.scenario);
  const unconfirmed = useWorkspace((state) => state.extras.unconfirmedMachines);
  const machines = scenario.machines.filter(({ id }) => unconfirmed?.includes(id));
  if (machines.length === 0) return null;
  const calendars = new Set(machines.map(({ calendar }) => calendar));
  const hours = describeCalendar(scenario.calendars?.find(({ id }) => calendars.has(id)));
  const confirm = (): void =>
    editShop('Confirm the working hours', (_, { extras }) => delete extras.unconfirmedMachines);
  const actions = (
    <Stack direction="row" spacing={1}>
      <Button
        size="small"
        color="inherit"
        onClick={() => goTo('shop', { section: 'calendars', machine: machines[0].id })}
      >
        Change the hours
      </Button>
      <Button size="small" variant="contained" onClick={confirm}>
        These hours are right
      </Button>
    </Stack>
  );
  return (
    <Alert severity="info" action={actions} sx={{ flexShrink: 0 }}>
      {nameList(
        machines.map(({ id }) => id),
        4,
      )}{' '}
      came with a job list. Please check the working hours
      {calendars.size === 1 ? `: ${hours}.` : ' of each.'}
    </Alert>
  );
}
