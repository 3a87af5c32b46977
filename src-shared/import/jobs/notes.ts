import { UNUSABLE_NOTE_NAME } from '../../model/scenario';
import { columnsOf, type Column, type Table } from '../layout/column';
import { NOTE_HEADING } from '../layout/guess-columns';
import { cellText, columnLetter } from '../table';
import type { JobRow } from './job-rows';

/** A column that is kept as text, with the job or with each step. */
export interface NoteColumn {
  table: Table;
  column: Column;
  label: string;
  ofStep: boolean;
}

function textAt(table: Table, row: number, column: Column): string {
  return cellText(table.sheet.rows[row][column.index]);
}

/** Whether the column says different things in the rows of one job, or speaks only below a job's first row. */
export function variesWithinJobs(table: Table, column: Column, jobs: Iterable<JobRow[]>): boolean {
  for (const rows of jobs) {
    const texts = rows
      .filter(({ cells, isLeftOut }) => cells.table === table && !isLeftOut)
      .map(({ row }) => textAt(table, row, column));
    if (texts.some((text) => text !== '' && text !== texts[0])) return true;
  }
  return false;
}

export function noteColumns(table: Table, jobs: Map<string, JobRow[]>): NoteColumn[] {
  const labels = new Set<string>();
  return columnsOf(table, 'keep').map((column) => {
    const [, name = column.heading, owner] = NOTE_HEADING.exec(column.heading) ?? [];
    const isUsable = name && name !== UNUSABLE_NOTE_NAME && !labels.has(`${name} ${owner}`);
    const label = isUsable ? name : `${name || 'Column'} ${columnLetter(column.index)}`;
    labels.add(`${label} ${owner}`);
    return {
      table,
      column,
      label,
      ofStep: owner ? owner === 'step' : variesWithinJobs(table, column, jobs.values()),
    };
  });
}

export function readNotes(
  notes: NoteColumn[],
  rows: Pick<JobRow, 'cells' | 'row'>[],
): Record<string, string> | undefined {
  const entries = rows.flatMap(({ cells, row }) =>
    notes
      .filter(({ table }) => table === cells.table)
      .map(({ table, column, label }) => [label, textAt(table, row, column)]),
  );
  const filled = entries.filter(([, text]) => text !== '');
  return filled.length > 0 ? Object.fromEntries(filled) : undefined;
}
