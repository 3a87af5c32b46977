import { Box, Card, Link, Table, TableBody, TableCell, TableHead, TableRow, Typography } from '@mui/material';
import { type ReactElement, useMemo } from 'react';
import type { Explanation } from '../../src-shared/check/explain';
import type { JobTiming } from '../../src-shared/check/lateness';
import { describeMainDelay } from '../../src-shared/report/explanation';
import { formatDue } from '../../src-shared/report/format';
import { TableFoot, usePaging } from '../components/paging';
import { describeMargin } from '../gantt/describe';

const ROWS_PER_PAGE = 25;
const COLOURS = {
  late: 'error.main',
  nearlyLate: 'warning.main',
  onTime: 'text.primary',
  undated: 'text.secondary',
};

interface Props {
  start: string;
  timings: JobTiming[];
  selected: string;
  explain(job: string): Explanation | undefined;
  onSelect(job: string): void;
}

export function JobTable({ start, timings, selected, explain, onSelect }: Props): ReactElement {
  const follow = timings.findIndex(({ job }) => job.id === selected);
  const { shown, pager } = usePaging(timings, ROWS_PER_PAGE, 'jobs', { follow, siblings: 1 });
  const rows = useMemo(
    () =>
      shown.map((timing) => {
        const explanation = explain(timing.job.id);
        return { timing, delay: explanation && describeMainDelay(explanation) };
      }),
    [shown, explain],
  );
  return (
    <Card sx={{ flex: 1, minWidth: 0, display: 'flex', flexDirection: 'column' }}>
      <Box sx={{ flex: 1, overflow: 'auto' }}>
        <Table stickyHeader aria-label="Jobs, the latest first" sx={{ '& th, & td': { px: 1.25 } }}>
          <TableHead>
            <TableRow>
              <TableCell>Job</TableCell>
              <TableCell>Against its due date</TableCell>
              <TableCell>Longest delay</TableCell>
            </TableRow>
          </TableHead>
          <TableBody>
            {rows.map(({ timing, delay }) => {
              const { job, due, punctuality } = timing;
              return (
                <TableRow
                  key={job.id}
                  hover
                  selected={job.id === selected}
                  onClick={() => onSelect(job.id)}
                  sx={{ cursor: 'pointer' }}
                >
                  <TableCell>
                    <Link
                      component="button"
                      aria-current={job.id === selected}
                      underline="hover"
                      sx={{ fontWeight: 600, textAlign: 'left' }}
                    >
                      {job.id}
                    </Link>
                    <Typography variant="body2" sx={{ color: 'text.secondary' }}>
                      {job.customer ?? job.name}
                    </Typography>
                  </TableCell>
                  <TableCell sx={{ whiteSpace: 'nowrap' }}>
                    <Box sx={{ color: COLOURS[punctuality], fontWeight: 600 }}>
                      {describeMargin(timing) ?? 'No due date'}
                    </Box>
                    <Box sx={{ color: 'text.secondary' }}>
                      {due !== undefined && `due ${formatDue(start, due)}`}
                    </Box>
                  </TableCell>
                  <TableCell>{delay}</TableCell>
                </TableRow>
              );
            })}
          </TableBody>
        </Table>
      </Box>
      <TableFoot pager={pager} />
    </Card>
  );
}
