import { Chip, Table, TableBody, TableCell, TableContainer, TableHead, TableRow } from '@mui/material';
import type { ReactElement } from 'react';
import { totalsOf } from '../../src-shared/import/totals';
import type { Update } from '../../src-shared/import/update';
import type { Job } from '../../src-shared/model/scenario';
import { formatCount, formatDuration } from '../../src-shared/report/format';
import { describeChanges, describeDue } from '../../src-shared/report/import-summary';
import { EmptyState } from '../components/EmptyState';
import { TableFoot, usePaging } from '../components/paging';

const PAGE_ROWS = 50;
const COLOURS = { New: 'success', Changed: 'info', Gone: 'warning' } as const;

interface Line {
  kind: keyof typeof COLOURS;
  job: Job;
  before?: Job;
}

function outline(start: string, job: Job): string {
  const { steps, work, setup } = totalsOf([job]);
  const due = job.due === undefined ? [] : `due ${describeDue(start, job.due)}`;
  return [job.name ?? [], formatCount(steps, 'step'), formatDuration(work + setup), due].flat().join(', ');
}

/** What an update would do to the jobs. */
export function Changes({ update, keepsGone }: { update: Update; keepsGone: boolean }): ReactElement {
  const { start } = update.scenario;
  const lines = [
    ...update.gone.map((job): Line => ({ kind: 'Gone', job })),
    ...update.changed.map(({ before, after }): Line => ({ kind: 'Changed', job: after, before })),
    ...update.added.map((job): Line => ({ kind: 'New', job })),
  ];
  const { shown, pager } = usePaging(lines, PAGE_ROWS, 'changes', { siblings: 2 });
  if (lines.length === 0)
    return (
      <EmptyState title="No job changes">
        The scenario already has every job as this file states it.
      </EmptyState>
    );
  return (
    <>
      <TableContainer tabIndex={0} role="region" aria-label="What changes" sx={{ flex: 1 }}>
        <Table stickyHeader sx={{ '& th': { bgcolor: 'background.paper' } }}>
          <TableHead>
            <TableRow>
              <TableCell width={110}>Change</TableCell>
              <TableCell width={160}>Job</TableCell>
              <TableCell>Details</TableCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {shown.map(({ kind, job, before }) => (
              <TableRow key={job.id}>
                <TableCell>
                  <Chip
                    size="small"
                    variant="outlined"
                    color={COLOURS[kind]}
                    label={kind === 'Gone' && keepsGone ? 'Gone, but kept' : kind}
                  />
                </TableCell>
                <TableCell>{job.id}</TableCell>
                <TableCell>
                  {before ? describeChanges(start, before, job).join('; ') : outline(start, job)}
                </TableCell>
              </TableRow>
            ))}
          </TableBody>
        </Table>
      </TableContainer>
      <TableFoot pager={pager} />
    </>
  );
}
