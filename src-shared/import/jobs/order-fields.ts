import type { Job } from '../../model/scenario';
import type { Cells } from '../cells/cells';
import { quoted } from '../findings';
import { columnsOf, type Column } from '../layout/column';
import { dateMoment } from '../values/date';
import { splitList } from '../values/words';
import type { JobRow } from './job-rows';

const ORDER_FIELDS = [
  'quantity',
  'customer',
  'release',
  'due',
  'weight',
  'earlyWeight',
  'anyOrder',
  'noWait',
  'after',
] as const;
type OrderField = (typeof ORDER_FIELDS)[number];
export type OrderFields = Pick<Job, OrderField>;

/** Headings from this rank on, such as "End date", are often each step's own. */
const END_DATE_RANK = 2;

function readDue(cells: Cells, row: number, column: Column): Job['due'] {
  const [timeColumn] = columnsOf(cells.table, 'dueTime');
  const time = timeColumn && cells.dates.timeOfDay(row, timeColumn);
  const date = time ? cells.dates.reading(row, column) : undefined;
  return date ? dateMoment({ day: date.day, time }, true) : cells.dates.moment(row, column, true);
}

const READERS: { [F in OrderField]: (cells: Cells, row: number, column: Column) => Job[F] } = {
  quantity: (cells, row, column) => cells.numbers.amount(row, column),
  customer: (cells, row, column) => cells.id(row, column),
  release: (cells, row, column) => cells.dates.moment(row, column, false),
  due: readDue,
  weight: (cells, row, column) => cells.numbers.amount(row, column),
  earlyWeight: (cells, row, column) => cells.numbers.amount(row, column),
  anyOrder: (cells, row, column) => cells.yesNo(row, column),
  noWait: (cells, row, column) => cells.yesNo(row, column),
  after: (cells, row, column) =>
    cells.isBlank(row, column) ? undefined : splitList(cells.text(row, column) ?? ''),
};

/** What a job's rows say about the job itself. A blank cell says nothing; two that differ are a fault. */
export function readOrderFields(rows: JobRow[]): OrderFields {
  const stated = new Map<OrderField, { value: unknown; row: number; text: string }>();
  for (const { cells, row, job, isLeftOut } of rows) {
    const { conflicts } = cells.context.mapping;
    for (const column of cells.table.columns) {
      const field = ORDER_FIELDS.find((name) => name === column.field);
      if (field && isLeftOut && stated.has(field)) continue;
      const value = field && READERS[field](cells, row, column);
      if (!field || value === undefined) continue;
      const [earlier, text] = [stated.get(field), cells.text(row, column) ?? ''];
      if (!earlier || conflicts === 'last') stated.set(field, { value, row, text });
      else if (!conflicts && field === 'due' && column.rank >= END_DATE_RANK && earlier.value !== value) {
        cells.note(
          column,
          'the steps of a job have their own dates, and the latest was taken as its due date.',
          'conflicts',
        );
        if (String(value) > String(earlier.value)) stated.set(field, { value, row, text });
      } else if (!conflicts && String(earlier.value).toLowerCase() !== String(value).toLowerCase()) {
        cells.fault(
          row,
          column,
          `job ${quoted(job)} has ${quoted(text)} here but ${quoted(earlier.text)} in row ${earlier.row + 1}.`,
          'conflicts',
        );
      }
    }
  }
  return Object.fromEntries(
    [...stated].flatMap(([field, { value }]) => (value === false ? [] : [[field, value]])),
  );
}
