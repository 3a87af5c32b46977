import { Button, Dialog, DialogActions, DialogContent, DialogTitle } from '@mui/material';
import type { ReactElement } from 'react';
import { formatCount } from '../../src-shared/report/format';
import { formatSavedAt } from '../components/saved-at';
import { emptyOnPurpose } from '../store/library';
import { notifyError } from '../store/notify';
import { useBackupOffer } from './offer';
import { restore } from './restore';

const close = (): void => useBackupOffer.setState({ offer: null });

export function BackupOfferDialog(): ReactElement | null {
  const offer = useBackupOffer((state) => state.offer);
  if (!offer) return null;
  const { lost, backup } = offer;
  const madeAt = formatSavedAt(Date.parse(backup.createdAt));
  function decline(): void {
    if (lost === 'database') emptyOnPurpose.set(true);
    close();
  }
  function accept(): void {
    close();
    restore(backup).catch((error) => notifyError('The backup could not be restored', error));
  }
  return (
    <Dialog open onClose={(_event, reason) => reason === 'escapeKeyDown' && close()} fullWidth maxWidth="xs">
      <DialogTitle>
        {lost === 'database' ? 'Restore your scenarios?' : 'This scenario is damaged'}
      </DialogTitle>
      <DialogContent>
        {lost === 'database'
          ? `There are no scenarios here, but the backup of ${madeAt} holds ${formatCount(backup.scenarios.length, 'scenario')}.`
          : `It cannot be opened, but the backup of ${madeAt} holds a sound copy.`}
      </DialogContent>
      <DialogActions>
        <Button onClick={decline}>Do not restore</Button>
        <Button variant="contained" autoFocus onClick={accept}>
          Restore the backup
        </Button>
      </DialogActions>
    </Dialog>
  );
}
