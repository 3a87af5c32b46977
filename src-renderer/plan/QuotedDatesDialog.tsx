import {
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  TableCell,
  TableRow,
} from '@mui/material';
import { useMemo, type ReactElement } from 'react';
import { breakDown } from '../../src-shared/check';
import { EPS, localClock } from '../../src-shared/model/clock';
import { adoptPromises } from '../../src-shared/planning/adopt-promises';
import type { Planned } from '../../src-shared/planning/edit';
import { formatClockSpan, formatMoment } from '../../src-shared/report/format';
import { dayPeriod, firstPlannedDate } from '../../src-shared/report/periods';
import { DEFAULT_LAYOUT, layOutPrint } from '../../src-shared/report/print';
import { quotedDates, quotedDatesSheet } from '../../src-shared/report/quoted-dates';
import { writeWorkbook } from '../../src-shared/report/workbook';
import { host } from '../host';
import { printLayout } from '../print/layout-setting';
import { notifyError } from '../store/notify';
import { applyEdit } from './apply-edit';
import { closeDialog } from './dialogs';
import { PagedTable } from './PagedTable';

const TITLE = 'Dates to promise';

export function QuotedDatesDialog({ scenario, plan }: Planned): ReactElement {
  const { start } = scenario;
  const replay = useMemo(() => breakDown(scenario, plan), [scenario, plan]);
  const dates = useMemo(() => quotedDates(replay), [replay]);
  const windows = scenario.goal?.quote?.window ?? false;

  function print(target: 'print' | 'savePdf'): void {
    const { paper } = printLayout.get();
    const period = dayPeriod(start, firstPlannedDate(scenario, plan));
    const { html } = layOutPrint(replay, {
      ...DEFAULT_LAYOUT,
      sheets: ['quotes'],
      paper,
      period,
      printedAt: localClock(),
    });
    host[target]({ title: TITLE, html: html(), paper, landscape: DEFAULT_LAYOUT.landscape }).catch((error) =>
      notifyError('The dates could not be printed', error),
    );
  }
  function exportWorkbook(): void {
    const bytes = writeWorkbook([quotedDatesSheet(start, dates, windows)]);
    host
      .saveFile({ name: `${TITLE}.xlsx`, bytes })
      .catch((error) => notifyError('The dates could not be saved', error));
  }
  function adopt(): void {
    closeDialog();
    applyEdit(
      { label: 'Adopt the promised dates', summary: 'The promised dates are adopted.' },
      adoptPromises,
    );
  }

  return (
    <Dialog open fullWidth maxWidth="md" onClose={closeDialog}>
      <DialogTitle>{TITLE}</DialogTitle>
      <DialogContent tabIndex={0}>
        <PagedTable
          label={TITLE}
          headings={['Job', 'Customer', windows ? 'Promise between' : 'Promise for', 'Planned end']}
          rows={dates}
        >
          {({ job, promised, end }) => (
            <TableRow key={job.id}>
              <TableCell component="th" scope="row">
                {[job.id, job.name].filter(Boolean).join(' · ')}
              </TableCell>
              <TableCell>{job.customer}</TableCell>
              <TableCell>
                {windows && `${formatMoment(start, promised.from)} and `}
                {formatMoment(start, promised.to)}
              </TableCell>
              <TableCell>
                {formatMoment(start, end)}
                {end > promised.to + EPS && ` (${formatClockSpan(end - promised.to)} after it)`}
              </TableCell>
            </TableRow>
          )}
        </PagedTable>
      </DialogContent>
      <DialogActions sx={{ px: 3, pb: 2 }}>
        <Button onClick={() => print('print')}>Print</Button>
        <Button onClick={() => print('savePdf')}>Save as PDF</Button>
        <Button onClick={exportWorkbook}>Export to Excel</Button>
        <Button onClick={closeDialog} sx={{ '&&': { ml: 'auto' } }}>
          Close
        </Button>
        <Button variant="contained" onClick={adopt}>
          Adopt as due dates
        </Button>
      </DialogActions>
    </Dialog>
  );
}
