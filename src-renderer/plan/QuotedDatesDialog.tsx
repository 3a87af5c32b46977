import { Button, TableCell, TableRow } from '@mui/material';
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
import { InfoDialog } from '../components/InfoDialog';
import { printDocument, saveExport, type PrintTarget } from '../export/save';
import { printLayout } from '../print/layout-setting';
import { applyEdit } from './apply-edit';
import { closeDialog } from './dialogs';
import { PagedTable } from './PagedTable';

const TITLE = 'Dates to promise';

export function QuotedDatesDialog({ scenario, plan }: Planned): ReactElement {
  const { start } = scenario;
  const replay = useMemo(() => breakDown(scenario, plan), [scenario, plan]);
  const dates = useMemo(() => quotedDates(replay), [replay]);
  const windows = scenario.goal?.quote?.window ?? false;

  function print(target: PrintTarget): void {
    const layout = { ...DEFAULT_LAYOUT, paper: printLayout.get().paper };
    const period = dayPeriod(start, firstPlannedDate(scenario, plan));
    void printDocument(target, () => {
      const { html } = layOutPrint(replay, {
        ...layout,
        sheets: ['quotes'],
        period,
        printedAt: localClock(),
      });
      return { title: TITLE, html: html(), paper: layout.paper, landscape: layout.landscape };
    });
  }
  function exportWorkbook(): void {
    void saveExport(`${TITLE}.xlsx`, () => writeWorkbook([quotedDatesSheet(start, dates, windows)]));
  }
  function adopt(): void {
    closeDialog();
    applyEdit(
      { label: 'Adopt the promised dates', summary: 'The promised dates are adopted.' },
      adoptPromises,
    );
  }

  const extras = (
    <>
      <Button onClick={() => print('printer')}>Print</Button>
      <Button onClick={() => print('pdf')}>Save as PDF</Button>
      <Button onClick={exportWorkbook}>Export to Excel</Button>
    </>
  );
  const action = (
    <Button variant="contained" onClick={adopt}>
      Adopt as due dates
    </Button>
  );
  return (
    <InfoDialog title={TITLE} size="md" extras={extras} action={action} onClose={closeDialog}>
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
    </InfoDialog>
  );
}
