import type { z } from 'zod';
import { DAY } from '../../model/clock';
import { isRecord } from '../../model/issues';
import { Cells } from '../cells/cells';
import type { Context } from '../cells/source';
import { quoted, type Place } from '../findings';
import { placeIn, type Column, type Table } from '../layout/column';
import { describeTable } from '../layout/guess-columns';
import { readHeading } from '../layout/heading';
import { cellText, type Sheet } from '../table';
import { dateMoment } from '../values/date';
import { parseWeekdays } from '../values/weekdays';
import { parseYesNo, squeeze } from '../values/words';
import type { ShopColumn, ShopLayout } from './layouts';

/** One row of a shop sheet. */
export interface ShopRow<Value> {
  value: Value;
  place: Place;
}

const keyOf = (heading: string): string => squeeze(heading.replace(/[([（].*$/s, ''));

/** The layout's columns that the headings name, each with the index of the heading that names it best. */
function match(layout: ShopLayout, headings: string[]): Map<ShopColumn, number> {
  const keys = headings.map(keyOf);
  const found = new Map<ShopColumn, number>();
  for (const column of layout.columns) {
    const names = [column.heading, ...column.also.split(',')].map(keyOf).filter(Boolean);
    const index = names.map((name) => keys.indexOf(name)).find((at) => at >= 0);
    if (index !== undefined) found.set(column, index);
  }
  return found;
}

function timeOfDayText(minutes: number): string {
  return minutes === DAY ? '24:00' : new Date(minutes * 60_000).toISOString().slice(11, 16);
}

function readValue(cells: Cells, row: number, column: Column, { kind }: ShopColumn): unknown {
  const text = cells.text(row, column);
  if (text === undefined) return undefined;
  switch (kind) {
    case 'text':
      return text;
    case 'word':
      return text.toLowerCase();
    case 'number': {
      const value = cells.numbers.signed(row, column);
      return value !== undefined && column.percent && !text.endsWith('%') ? value / 100 : value;
    }
    case 'numbers':
      return cells.numbers.list(row, column);
    case 'minutes':
    case 'minutesOrList':
      return kind === 'minutesOrList' && text.includes(';')
        ? cells.durations.list(row, column)
        : cells.durations.minutes(row, column);
    case 'yesNo':
      return cells.yesNo(row, column);
    case 'from':
    case 'until':
      return cells.dates.moment(row, column, kind === 'until');
    case 'day': {
      const date = cells.dates.reading(row, column);
      return date && dateMoment({ day: date.day }, false).slice(0, 10);
    }
    case 'timeOfDay': {
      const minutes = cells.dates.timeOfDay(row, column);
      return minutes === undefined ? undefined : timeOfDayText(minutes);
    }
    case 'weekdays':
      return (
        parseWeekdays(text) ??
        cells.fault(row, column, `${quoted(text)} does not name days such as "Mon-Fri" or "Sat, Sun".`)
      );
  }
}

function setPath(record: Record<string, unknown>, [key, ...rest]: string[], value: unknown): void {
  if (rest.length === 0) record[key] = value;
  else {
    const inner = isRecord(record[key]) ? record[key] : {};
    record[key] = inner;
    setPath(inner, rest, value);
  }
}

/** The table under a heading in this row, counted from 0, and its filled rows. */
export function cellsBelow(sheet: Sheet, row: number, context: Context): Cells {
  const headings = Array.from(sheet.rows[row], cellText);
  const table = describeTable(sheet, { row, top: row, firstDataRow: row + 1, headings });
  const skipped =
    context.mapping.skipRows?.filter((skip) => skip.sheet === sheet.name).map((skip) => skip.row - 1) ?? [];
  const rows = sheet.rows.flatMap((cells, index) =>
    index > row && cells.some(Boolean) && !skipped.includes(index) ? index : [],
  );
  return new Cells(table, rows, context);
}

/** A sheet with the columns of a layout. */
export class ShopTable {
  private readonly table: Table;
  /** Columns headed "Mon", "Tue" and so on, in which a shift's days are ticked. */
  private readonly dayColumns: Column[];

  private constructor(
    private readonly cells: Cells,
    private readonly matched: Map<ShopColumn, number>,
  ) {
    const table = (this.table = cells.table);
    const indexes = new Set(matched.values());
    for (const column of table.columns)
      Object.assign(column, {
        field: 'keep',
        unit: readHeading(column.heading.replace(/^[^([（]*/, '')).unit,
      });
    // Numeric columns lend each other their decimal mark.
    for (const [{ kind }, index] of matched)
      if (/^(number|minutes)/.test(kind)) table.columns[index].field = 'lag';
    const others = table.columns.filter(({ index, sample }) => !indexes.has(index) && sample.length > 0);
    const hasDays = [...matched.keys()].some(({ kind }) => kind === 'timeOfDay');
    this.dayColumns = hasDays ? others.filter(({ heading }) => parseWeekdays(heading)?.length === 1) : [];
    for (const column of others)
      if (!this.dayColumns.includes(column)) cells.note(column, 'this column was not read.');
  }

  /** Undefined where no row near the top has the headings that the layout needs. */
  static find(sheet: Sheet, layout: ShopLayout, context: Context): ShopTable | undefined {
    const tries = sheet.rows
      .slice(0, 20)
      .map((cells, row) => ({ row, matched: match(layout, Array.from(cells, cellText)) }));
    const fitting = tries.filter(({ matched }) =>
      layout.needs.every((path) => [...matched.keys()].some((column) => column.path === path)),
    );
    const [best] = fitting.sort((a, b) => b.matched.size - a.matched.size);
    return best && new ShopTable(cellsBelow(sheet, best.row, context), best.matched);
  }

  private record(row: number): Record<string, unknown> {
    const record: Record<string, unknown> = {};
    for (const [column, index] of this.matched) {
      const value = readValue(this.cells, row, this.table.columns[index], column);
      if (value !== undefined) setPath(record, column.path.split('.'), value);
    }
    const ticked = this.dayColumns.filter((column) => parseYesNo(this.cells.text(row, column) ?? ''));
    if (this.dayColumns.length > 0)
      record.days ??= ticked.flatMap(({ heading }) => parseWeekdays(heading) ?? []);
    return record;
  }

  /** The rows that have the schema's shape. The others are reported. */
  rows<Value>(schema: z.ZodType<Value>): ShopRow<Value>[] {
    const { findings } = this.cells.context;
    return this.cells.rows.flatMap((row) => {
      const faults = findings.faultCount;
      const record = this.record(row);
      if (Object.keys(record).length === 0) return [];
      const parsed = schema.safeParse(record);
      if (parsed.success) return [{ value: parsed.data, place: placeIn(this.table, row) }];
      if (findings.faultCount > faults) return [];
      for (const { path, message } of parsed.error.issues) {
        const index = [...this.matched].find(([column]) => path.join('.').startsWith(column.path))?.[1];
        const column = index === undefined ? undefined : this.table.columns[index];
        const isBlank = !column || this.cells.isBlank(row, column);
        this.cells.fault(
          row,
          column,
          isBlank
            ? `the row needs a value for ${quoted(path.join(' '))}.`
            : `this value will not do. ${message}.`,
        );
      }
      return [];
    });
  }
}
