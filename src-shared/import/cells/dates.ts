import { DAY, type Moment } from '../../model/clock';
import { FIELDS } from '../fields';
import { quoted } from '../findings';
import { looksLikeDate, looksLikeNumber, mostly, type Column } from '../layout/column';
import { cellText, type Cell } from '../table';
import {
  dateMoment,
  dateOfDay,
  fittingOrders,
  parseDate,
  parseTimeOfDay,
  serialDate,
  type DateOrder,
  type DateReading,
} from '../values/date';
import { parseNumber } from '../values/number';
import type { DurationCells } from './durations';
import { perColumn, type Source } from './source';

/** 1990 to 2173, as Excel counts days. */
const SERIALS = { from: 32_874, to: 99_999 };
const YEAR_1990 = 7305;

const ORDER_NAMES: Record<DateOrder, string> = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

const isText = (cell: Cell): cell is string => typeof cell === 'string';

/** Reads dates, with day-or-month decided from the whole column, then from the table's other dates. */
export class DateCells {
  constructor(
    private readonly source: Source,
    private readonly durations: DurationCells,
  ) {}

  private texts(column: Column): string[] {
    return this.source
      .distinct(column)
      .flatMap((cell) => (isText(cell) || /^\d{6,8}$/.test(cellText(cell)) ? cellText(cell) : []));
  }

  private readonly order = perColumn((column): DateOrder => {
    const { table, context } = this.source;
    const stated = context.mapping.dateOrder ?? column.dateOrder;
    if (stated) return stated;
    const texts = this.texts(column);
    const own = fittingOrders(texts, context.today);
    if (own.length === 1) return own[0];
    const dated = table.columns.filter(
      (other) => FIELDS[other.field].kind === 'date' || mostly(other, looksLikeDate),
    );
    const shared = fittingOrders(
      dated.flatMap((other) => this.texts(other)),
      context.today,
    ).filter((order) => own.includes(order));
    if (shared.length === 1) return shared[0];
    const read = (text: string, order: DateOrder): number | undefined =>
      parseDate(text, { order, near: context.today })?.day;
    const doubt = texts.find((text) => read(text, own[0]) !== read(text, own[1])) ?? '';
    const ways = own.map((order) => ORDER_NAMES[order]).join(' or ');
    this.source.ask(
      column,
      `dates such as ${quoted(doubt)} can be read ${ways}, and the column does not tell which is the day and which the month.`,
      'dateOrder',
    );
    return own[0];
  });

  private parse(cell: Cell, column: Column): DateReading | undefined {
    const { epoch } = this.source.table.sheet;
    const text = cellText(cell);
    const serial =
      typeof cell === 'object'
        ? cell.value
        : /^\d{5}([.,]\d+)?$/.test(text)
          ? parseNumber(text, 'point')
          : undefined;
    const formatted = typeof cell === 'object' && cell.kind.startsWith('date');
    if (serial !== undefined && serial >= SERIALS.from && serial <= (formatted ? 2_958_466 : SERIALS.to)) {
      return serialDate(serial, epoch, typeof cell === 'object' && cell.kind === 'dateTime');
    }
    const date = formatted
      ? undefined
      : parseDate(text, { order: this.order(column), near: this.source.context.today });
    return date && date.day >= YEAR_1990 ? date : undefined;
  }

  /**
   * Excel, opening a text file of another locale, turns the dates that it can into cells with day and month
   * swapped, and leaves the others as text.
   */
  private refuseHalfConverted(column: Column, dates: Map<Cell, DateReading | undefined>): void {
    const days = (text: boolean): number[] =>
      [...dates].flatMap(([cell, date]) => (date && isText(cell) === text ? date.day : []));
    const [texts, cells] = [days(true), days(false).map(dateOfDay)];
    const dayOfMonth = (day: number): number => dateOfDay(day).getUTCDate();
    if (
      texts.length === 0 ||
      texts.some((day) => dayOfMonth(day) <= 12) ||
      cells.some((date) => date.getUTCDate() > 12)
    )
      return;
    const away = (time: number): number => Math.abs(time / DAY / 60_000 - texts[0]);
    const gain = cells.reduce(
      (sum, date) =>
        sum +
        away(date.getTime()) -
        away(Date.UTC(date.getUTCFullYear(), date.getUTCDate() - 1, date.getUTCMonth() + 1)),
      0,
    );
    if (gain <= 20 * cells.length || this.source.context.mapping.dateOrder) return;
    const advice =
      'Import the file as the system wrote it, or confirm the order of the text dates to keep the cells as they are.';
    this.source.ask(
      column,
      `some dates are text and some are date cells in which Excel seems to have swapped day and month. ${advice}`,
      'dateOrder',
    );
  }

  private readonly parsed = perColumn((column) => {
    const dates = new Map(this.source.distinct(column).map((cell) => [cell, this.parse(cell, column)]));
    this.refuseHalfConverted(column, dates);
    // Databases write every date with 00:00:00. Midnight is a time only beside other times.
    const hasTimes = [...dates.values()].some((date) => date?.time);
    return { dates, hasTimes };
  });

  reading(row: number, column: Column): DateReading | undefined {
    const cell = this.source.cell(row, column);
    if (cell === undefined) return undefined;
    const { dates, hasTimes } = this.parsed(column);
    const date = dates.get(cell) ?? this.parse(cell, column);
    if (date) return hasTimes ? date : { day: date.day };
    const text = quoted(cellText(cell));
    if (looksLikeNumber(cell))
      return this.source.fault(
        row,
        column,
        `${text} is not a date. If it counts from the start, give the column a unit.`,
        'unit',
      );
    if (!looksLikeDate(cell) || !isText(cell))
      return this.source.fault(row, column, `${text} is not a date.`);
    return this.source.fault(
      row,
      column,
      `${text} is no likely date when read ${ORDER_NAMES[this.order(column)]} like the rest of the column: check its day, month and year.`,
    );
  }

  /** A date, or under a heading with a unit ("Due (h)") the time since the start. */
  moment(row: number, column: Column, endOfDay: boolean): Moment | undefined {
    if (column.unit && looksLikeNumber(this.source.cell(row, column)))
      return this.durations.minutes(row, column);
    const date = this.reading(row, column);
    return date && dateMoment(date, endOfDay);
  }

  /** Minutes after midnight. */
  timeOfDay(row: number, column: Column): number | undefined {
    const cell = this.source.cell(row, column);
    if (cell === undefined) return undefined;
    if (typeof cell === 'object' && cell.kind !== 'number' && cell.value <= 1)
      return Math.round(cell.value * DAY);
    const text = cellText(cell).replace(
      /^(\d\d?)(?:\.?(\d\d))?$/,
      (_, hours, minutes = '00') => `${hours}:${minutes}`,
    );
    return (
      parseTimeOfDay(text) ??
      this.source.fault(row, column, `${quoted(cellText(cell))} is not a time of day such as 06:00.`)
    );
  }
}
