import ReportProblemOutlined from '@mui/icons-material/ReportProblemOutlined';
import { Button, Stack } from '@mui/material';
import { useEffect, useState, type ReactElement } from 'react';
import { NewerReleaseError } from '../../src-shared/storage/work';
import { lastGoodBackup } from '../backups/restore';
import { EmptyState } from '../components/EmptyState';
import { Page } from '../components/Page';
import { formatSavedAt } from '../components/saved-at';
import { database } from '../store/database';
import { messageOf, notifyError } from '../store/notify';
import { runCommand } from './commands';

function startOver(): void {
  // An empty database offers the last backup.
  database.delete().then(
    () => location.reload(),
    (error) => notifyError('The database could not be removed', error),
  );
}

/** Removing cannot be undone, so the button says what there is to go back to. */
function StartOver(): ReactElement | null {
  const [label, setLabel] = useState<string>();
  useEffect(() => {
    void lastGoodBackup().then((backup) =>
      setLabel(
        backup
          ? `Remove it and go to the last backup, of ${formatSavedAt(Date.parse(backup.createdAt))}`
          : 'Remove it and start empty: there is no backup',
      ),
    );
  }, []);
  return label === undefined ? null : (
    <Button color="error" onClick={startOver}>
      {label}
    </Button>
  );
}

/** In place of the app, when its database cannot be used. */
export function CannotStart({ error }: { error: unknown }): ReactElement {
  const actions = (
    <>
      <Button variant="contained" onClick={() => location.reload()}>
        Try again
      </Button>
      <StartOver />
      <Button onClick={() => runCommand('saveLog')}>Save the log</Button>
    </>
  );
  return (
    <Stack component="main" sx={{ height: '100%' }}>
      <Page title="Shopwright" fill>
        {error instanceof NewerReleaseError ? (
          <EmptyState icon={<ReportProblemOutlined />} title="This release is too old for your data">
            {error.message} Nothing has been changed.
          </EmptyState>
        ) : (
          <EmptyState
            icon={<ReportProblemOutlined />}
            title="The database cannot be opened"
            actions={actions}
          >
            If the disk is full, free some space and try again. Otherwise the database is damaged. (
            {messageOf(error)})
          </EmptyState>
        )}
      </Page>
    </Stack>
  );
}
