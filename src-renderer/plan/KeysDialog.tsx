import { Box, Button } from '@mui/material';
import type { ReactElement } from 'react';
import { InfoDialog } from '../components/InfoDialog';
import type { Description } from '../gantt/describe';
import { Facts } from '../gantt/Facts';
import { goTo } from '../store/navigation';
import { closeDialog } from './dialogs';

const KEYS: Description['facts'] = [
  ['Click a bar', 'Select its job, and see what holds it up'],
  ['Drag a bar', 'Move it along its machine or to another, and pin it'],
  ['Right click, or Enter', 'Everything that can be done to a bar or a machine'],
  ['Drag the background', 'Pan, as do Shift with the wheel and Shift with ← →'],
  ['Ctrl with the wheel', 'Zoom, as do + and −. 0 shows the whole plan'],
  ['← → ↑ ↓, Home, End', 'Go from bar to bar'],
  ['M or Space', 'Pick the bar up'],
  ['Then ← →', 'Move it by 15 minutes, or with Shift by an hour'],
  ['Then Page Up, Page Down', 'Move it by a day'],
  ['Then ↑ ↓', 'Move it to another machine that can run it'],
  ['Then Enter or Escape', 'Drop it, or put it back'],
  ['Ctrl+Z, Ctrl+Y', 'Undo, redo'],
];

export function KeysDialog(): ReactElement {
  const showManual = (): void => {
    closeDialog();
    goTo('help', { section: 'daily-routine' });
  };
  return (
    <InfoDialog
      title="Mouse and keys on the chart"
      extras={<Button onClick={showManual}>The daily routine</Button>}
      onClose={closeDialog}
    >
      <Box sx={{ '& dl': { rowGap: 0.75 } }}>
        <Facts facts={KEYS} />
      </Box>
    </InfoDialog>
  );
}
