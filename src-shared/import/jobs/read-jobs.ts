import { LIMITS, tooMany } from '../../model/limits';
import type { Job } from '../../model/scenario';
import type { Cells } from '../cells/cells';
import { TIME_FIELDS, type Field } from '../fields';
import { quoted, type Place } from '../findings';
import { columnsOf, placeIn, type Table } from '../layout/column';
import type { RowKind } from '../layout/rows';
import { jobRows, type JobRow } from './job-rows';
import { noteColumns, readNotes, variesWithinJobs, type NoteColumn } from './notes';
import { readOrderFields } from './order-fields';
import { routeOf } from './route';
import type { ShopNames } from './shop-names';
import { StepReader, type StepRow } from './steps';

export interface JobTable {
  cells: Cells;
  kinds: RowKind[];
}

export interface ReadJob {
  job: Job;
  /** Its first row. */
  place: Place;
}

export function statesSteps(table: Table): boolean {
  return columnsOf(table, ...TIME_FIELDS).length > 0;
}

function textOf({ cells, row }: Pick<JobRow, 'cells' | 'row'>, field: Field): string | undefined {
  return cells.id(
    row,
    cells.table.columns.find((column) => column.field === field),
  );
}

/** A "Description" that changes from row to row describes the step. */
function settleDescription(table: Table, jobs: Map<string, JobRow[]>): void {
  const [column] = columnsOf(table, 'name');
  if (!column || !variesWithinJobs(table, column, jobs.values())) return;
  const ofParts = !/desc|bezeich|beschreib|text|libell|d.sign|name|nom|描述/i.test(column.heading);
  if (ofParts && !column.chosen) return;
  column.field = columnsOf(table, 'stepName').length === 0 ? 'stepName' : 'keep';
}

/** The job's one family. Where its rows name several, each step gets its own. */
function settleFamily(rows: JobRow[], steps: StepRow[], names: ShopNames): string | undefined {
  const familyOf = (row: Pick<JobRow, 'cells' | 'row'>): string | undefined => {
    const text = textOf(row, 'family');
    return text && names.families.spell(text);
  };
  const families = new Set(rows.flatMap((row) => familyOf(row) ?? []));
  if (families.size <= 1) return [...families][0];
  rows[0].cells.note(
    columnsOf(rows[0].cells.table, 'family')[0],
    'some jobs have several families, so each of their steps got its own.',
  );
  for (const row of steps) row.step.family ??= familyOf(row);
  return undefined;
}

/** Two products under one number are usually two jobs, such as the lines of a sales order. */
function checkOneProduct(id: string, rows: JobRow[]): void {
  const named = rows.filter((row) => !row.isLeftOut && textOf(row, 'name') !== undefined);
  const other = named.find(
    (row) => row.cells === named[0].cells && textOf(row, 'name') !== textOf(named[0], 'name'),
  );
  if (!other || other.cells.context.mapping.conflicts) return;
  const [here, first] = [other, named[0]].map((row) => quoted(textOf(row, 'name') ?? ''));
  other.cells.fault(
    other.row,
    columnsOf(other.cells.table, 'name')[0],
    `job ${quoted(id)} has ${here} here but ${first} in row ${named[0].row + 1}.`,
    'conflicts',
  );
}

function checkRowOrder(id: string, work: JobRow[], reader: StepReader): void {
  const [{ cells }, second] = work;
  if (!second || work.some((row) => row.cells !== cells && textOf(row, 'step') !== undefined)) return;
  const [column] = columnsOf(cells.table, 'job');
  if (reader.machineColumns.length > 0 || reader.slots.length > 1) {
    second.cells.fault(
      second.row,
      column,
      `job ${quoted(id)} is already in row ${work[0].row + 1}. Rename it, or leave one row out.`,
    );
  } else if (
    !reader.slots[0].step &&
    work.some(({ row }, index) => index > 0 && row > work[index - 1].row + 1)
  ) {
    cells.note(column, 'no column numbers the steps, so each job runs in the order of its rows.', 'column');
  }
}

function readJob(
  id: string,
  rows: JobRow[],
  readers: Map<Cells, StepReader>,
  notes: NoteColumn[],
  names: ShopNames,
): Job {
  const fields = readOrderFields(rows);
  const work = rows.filter((row) => row.statesWork);
  const steps = work.flatMap(
    ({ cells, row, machineAbove }) => readers.get(cells)?.read(row, fields.quantity, machineAbove) ?? [],
  );
  const reader = readers.get(work[0]?.cells);
  if (reader) checkRowOrder(id, work, reader);
  checkOneProduct(id, rows);
  const stepNotes = notes.filter(({ ofStep }) => ofStep);
  for (const row of steps) row.step.extra = readNotes(stepNotes, [row]);
  return {
    id,
    name: rows.map((row) => textOf(row, 'name')).find(Boolean),
    family: settleFamily(rows, steps, names),
    ...fields,
    steps: routeOf(id, steps),
    extra: readNotes(
      notes.filter(({ ofStep }) => !ofStep),
      rows,
    ),
  };
}

function groupByJob(tables: JobTable[]): Map<string, JobRow[]> {
  const jobs = new Map<string, JobRow[]>();
  for (const { cells, kinds } of tables) {
    const { table } = cells;
    const isRowPerJob =
      !statesSteps(table) ||
      table.columns.some(
        ({ slot, field }) => slot !== undefined || field === 'machineTime' || field === 'machinePieceTime',
      );
    for (const row of jobRows(cells, kinds, isRowPerJob)) {
      row.statesWork &&= statesSteps(table);
      const rows = jobs.get(row.job);
      if (rows) rows.push(row);
      else jobs.set(row.job, [row]);
    }
  }
  for (const [id, rows] of jobs) {
    if (rows.every(({ isLeftOut }) => isLeftOut)) jobs.delete(id);
    else rows.sort((a, b) => Number(a.isLeftOut ?? false) - Number(b.isLeftOut ?? false));
  }
  return jobs;
}

/** The jobs of one or more tables. A table without times only adds to what is known of each job. */
export function readJobs(
  tables: JobTable[],
  names: ShopNames,
  onProgress?: (share: number) => void,
): ReadJob[] {
  const jobs = groupByJob(tables);
  const withWork = [...jobs.values()].filter((rows) => rows.some(({ statesWork }) => statesWork)).length;
  if (withWork > LIMITS.jobs) {
    tables[0].cells.context.findings.fault({}, tooMany('jobs', withWork, LIMITS.jobs));
    return [];
  }
  for (const { cells } of tables) settleDescription(cells.table, jobs);
  const notes = tables.flatMap(({ cells }) => noteColumns(cells.table, jobs));
  const readers = new Map(tables.map(({ cells }) => [cells, new StepReader(cells, names)]));
  return [...jobs].flatMap(([id, rows], index) => {
    if (index % 1000 === 0) onProgress?.(index / jobs.size);
    const [{ cells, row }] = rows;
    const faults = cells.context.findings.faultCount;
    const job = readJob(id, rows, readers, notes, names);
    const place = placeIn(cells.table, row);
    if (job.steps.length > 0) return [{ job, place }];
    if (!statesSteps(cells.table))
      cells.context.findings.note(
        place,
        `job ${quoted(id)} has no steps on the other sheet, and was left out.`,
      );
    else if (faults === cells.context.findings.faultCount && !rows.some(({ isLeftOut }) => isLeftOut))
      cells.fault(
        row,
        columnsOf(cells.table, ...TIME_FIELDS)[0],
        `job ${quoted(id)} has no step with a time.`,
      );
    return [];
  });
}
