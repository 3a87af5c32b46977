import Close from '@mui/icons-material/Close';
import { Alert, Button, IconButton, Link, TableCell, TableRow } from '@mui/material';
import { useState, type ReactElement } from 'react';
import type { StepBooking } from '../../src-shared/model/plan';
import type { Move } from '../../src-shared/planning/moves';
import { findStep, stepTitle } from '../../src-shared/planning/step-ref';
import { formatClockSpan, formatMoment } from '../../src-shared/report/format';
import { InfoDialog } from '../components/InfoDialog';
import { runCommand } from '../shell/commands';
import { useSelection } from '../store/selection';
import { useWorkspace } from '../store/workspace';
import type { News } from './news';
import { PagedTable } from './PagedTable';

function describeShift({ before, after }: Move): string {
  const shift = after.end - before.end;
  if (Math.abs(shift) < 0.5) return 'At the same time';
  return `${formatClockSpan(Math.abs(shift))} ${shift > 0 ? 'later' : 'earlier'}`;
}

function MovesDialog({ moves, onClose }: { moves: Move[]; onClose(): void }): ReactElement {
  const scenario = useWorkspace((state) => state.scenario);
  const place = ({ machine, start }: StepBooking): string =>
    `${machine}, ${formatMoment(scenario.start, start)}`;
  const show = (work: StepBooking): void => {
    onClose();
    useSelection.getState().selectBooking(work);
  };
  return (
    <InfoDialog title="What moved" size="md" onClose={onClose}>
      <PagedTable label="What moved" headings={['Job', 'Step', 'Was', 'Is', 'Ends']} rows={moves}>
        {(move) => (
          <TableRow key={move.key}>
            <TableCell component="th" scope="row">
              <Link component="button" onClick={() => show(move.after)}>
                {move.after.job}
              </Link>
            </TableCell>
            <TableCell>{stepTitle(findStep(scenario, move.after)?.job, move.after.step)}</TableCell>
            <TableCell>{place(move.before)}</TableCell>
            <TableCell>{place(move.after)}</TableCell>
            <TableCell>{describeShift(move)}</TableCell>
          </TableRow>
        )}
      </PagedTable>
    </InfoDialog>
  );
}

/** What the latest edit or replan did. */
export function NewsBar({ news, onClose }: { news: News; onClose(): void }): ReactElement {
  const [listing, setListing] = useState(false);
  const actions = (
    <>
      {news.moves.length > 0 && (
        <Button color="inherit" size="small" onClick={() => setListing(true)}>
          What moved
        </Button>
      )}
      {news.invitesReplan && (
        <Button color="inherit" size="small" onClick={() => runCommand('plan')}>
          Replan from now
        </Button>
      )}
      <IconButton color="inherit" size="small" aria-label="Dismiss this" onClick={onClose}>
        <Close fontSize="small" />
      </IconButton>
    </>
  );
  return (
    <>
      <Alert
        role="status"
        data-testid="plan-news"
        severity={news.notices.length > 0 ? 'warning' : 'info'}
        action={actions}
        sx={{ flexShrink: 0, py: 0, alignItems: 'center', '& .MuiAlert-action': { pt: 0, gap: 0.5 } }}
      >
        {[...news.sentences, ...news.notices].join(' ')}
      </Alert>
      {listing && <MovesDialog moves={news.moves} onClose={() => setListing(false)} />}
    </>
  );
}
