import { Alert, Button } from '@mui/material';
import type { ReactElement } from 'react';
import { runCommand } from '../shell/commands';
import { useSolving } from '../store/solving';

export function OutOfDate(): ReactElement {
  const running = useSolving((state) => state.running);
  const action = (
    <Button
      color="inherit"
      size="small"
      variant="outlined"
      loading={running}
      onClick={() => runCommand('plan')}
    >
      Update the plan
    </Button>
  );
  return (
    <Alert severity="warning" action={action}>
      <strong>This plan is out of date.</strong> The jobs or the shop have changed since it was made.
    </Alert>
  );
}
