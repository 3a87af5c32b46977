/** A sheet to export, as plain data. `workbook.ts` writes it for Excel and `csv.ts` as text. */
import { DAY, hasDate, minutesAfter, plantDate, type Moment } from '../model/clock';

export interface DateValue {
  /** Its UTC fields show the plant clock. */
  date: Date;
  /** Shown without a time of day. */
  dayOnly: true;
}

/** A Date is one from `plantDate`: its UTC fields show the plant clock. Text is always written as text. */
export type SheetValue = string | number | boolean | Date | DateValue | undefined;

export interface SheetColumn {
  heading: string;
  /** An Excel number format for its numbers, such as "0.0" or "0%". */
  format?: string;
}

export interface ExportSheet {
  name: string;
  columns: SheetColumn[];
  rows: SheetValue[][];
}

/** A value as text that reads the same in every locale. */
export function valueText(value: SheetValue): string {
  if (value === undefined) return '';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return value.toISOString().slice(0, 19).replace('T', ' ').replace(/:00$/, '');
  return value.date.toISOString().slice(0, 10);
}

/** A date and time, or the minute as text where no date reaches that far. */
export function timeCell(start: string, minutes: number): Date | string {
  return hasDate(start, minutes) ? plantDate(start, minutes) : `minute ${minutes}`;
}

/** A moment as a date cell. Midnight is written as a day alone: the day that begins, or with `asEnd` the one that ends. */
export function dateCell(start: string, moment: Moment | undefined, asEnd = false): SheetValue {
  if (moment === undefined) return undefined;
  const date = timeCell(start, minutesAfter(start, moment));
  const wholeDay = DAY * 60_000;
  return date instanceof Date && date.getTime() % wholeDay === 0
    ? { date: new Date(date.getTime() - (asEnd ? wholeDay : 0)), dayOnly: true }
    : date;
}

/** The sheet without the columns that no row fills, apart from those to `keep`. */
export function withoutEmptyColumns(sheet: ExportSheet, keep: readonly string[] = []): ExportSheet {
  const used = sheet.columns.map(
    ({ heading }, index) => keep.includes(heading) || sheet.rows.some((row) => row[index] !== undefined),
  );
  const columns = sheet.columns.filter((_, index) => used[index]);
  return { ...sheet, columns, rows: sheet.rows.map((row) => row.filter((_, index) => used[index])) };
}

export type ValueColumn<Row> = [heading: string, value: (row: Row) => SheetValue, format?: string];

export function sheetOf<Row>(name: string, rows: readonly Row[], columns: ValueColumn<Row>[]): ExportSheet {
  return {
    name,
    columns: columns.map(([heading, , format]) => ({ heading, format })),
    rows: rows.map((row) => columns.map(([, value]) => value(row))),
  };
}
