import { DAY } from '../../model/clock';
import { quoted } from '../findings';
import { columnsOf, looksLikeNumber, type Column } from '../layout/column';
import { readHeading, type HeadingReading } from '../layout/heading';
import { cellText, type Cell } from '../table';
import { parseDuration, UNIT_MINUTES, type Unit } from '../values/duration';
import { clean, parseNumber } from '../values/number';
import { fold } from '../values/words';
import type { NumberCells } from './numbers';
import { perColumn, type Source } from './source';

const UNIT_IN_TITLE =
  /\b(?:times?|durations?|zeit(?:en|angaben)?|angaben|temps|durees?|tiempos?|values|units?)\b.{0,20}?(?:\b(?:in|en) |[(:] ?)(\p{L}+)|单位 ?: ?(\p{L}+)/u;

/** Past this many days, a cell with a date format is a date and not a long duration. */
const LONGEST_DAYS = 400;

const isPerPiece = ({ field }: Column): boolean => field === 'timePerPiece' || field === 'machinePieceTime';

/** Reads durations as minutes, and finds or asks for the unit of bare numbers. */
export class DurationCells {
  /** The unit in which each column's bare numbers were read. */
  readonly units = new Map<Column, Unit>();

  constructor(
    private readonly source: Source,
    private readonly numbers: NumberCells,
  ) {}

  /** The column that gives this column's unit row by row: the next to its right, or the only one there is. */
  private readonly unitColumn = perColumn((column) => {
    const units = columnsOf(this.source.table, 'unit');
    const beside = (time: Column): Column | undefined => units.find(({ index }) => index === time.index + 1);
    const named = units.find(({ heading }) => column.heading !== '' && heading.startsWith(column.heading));
    if (named && !column.unit) return named;
    if (beside(column) || column.unit) return column.unit && column.chosen ? undefined : beside(column);
    return units.length === 1 && !/setup|run|r.st/i.test(units[0].heading) ? units[0] : undefined;
  });

  private readonly unitTexts = new Map<string, HeadingReading>();

  /** What the row's own unit cell says, such as "MIN" or "sec/pc". */
  rowUnit(row: number, column: Column): HeadingReading | undefined {
    const unitColumn = this.unitColumn(column);
    const text = unitColumn && cellText(this.source.cell(row, unitColumn));
    if (!text) return undefined;
    const reading = this.unitTexts.get(text) ?? readHeading(`(${text.toLowerCase()})`);
    this.unitTexts.set(text, reading);
    return reading.unit || reading.field === 'rate'
      ? reading
      : this.source.fault(row, unitColumn, `${quoted(text)} is not a unit of time.`);
  }

  private titleUnit(): Unit | undefined {
    const { sheet, top } = this.source.table;
    const titles = sheet.rows
      .slice(0, Math.max(0, top))
      .flatMap((row) => [...row.map(cellText), row.map(cellText).join(' ')]);
    const words = titles.flatMap(
      (title) =>
        UNIT_IN_TITLE.exec(fold(title))?.slice(1).find(Boolean) ??
        (title.length > 2 && !title.includes(' ') ? title : []),
    );
    return words.map((word) => readHeading(`(${word})`)).find(({ field, unit }) => field === 'time' && unit)
      ?.unit;
  }

  /** A unit that is likely enough to go on with, though the planner is told. */
  private likelyUnit(column: Column): Unit | undefined {
    const { table } = this.source;
    const alike = column.field.startsWith('machine') ? columnsOf(table, column.field) : [column];
    const cells = alike.flatMap(this.source.distinct);
    const valueOf = (cell: Cell): number =>
      typeof cell === 'object' ? cell.value : (parseNumber(cellText(cell), this.numbers.mark(column)) ?? 0);
    const bare = cells
      .filter(looksLikeNumber)
      .map(valueOf)
      .filter(Boolean)
      .sort((a, b) => a - b);
    const others = columnsOf(table, 'setup', 'time', 'machineTime').flatMap(({ unit }) => unit ?? []);
    const spelled = cells.some(
      (cell) => !looksLikeNumber(cell) && (typeof cell === 'object' || /^\d+ ?[:.,hH]/.test(cellText(cell))),
    );
    if (spelled) return bare[0] >= 10 && bare.every(Number.isInteger) ? 'minutes' : undefined;
    if (isPerPiece(column))
      return others[0] === 'minutes' && !/cycl|takt|ciclo|zyklus|^ct|节拍|周期/.test(fold(column.heading))
        ? 'minutes'
        : undefined;
    const likeHours = !bare.every(Number.isInteger) && bare[Math.floor(bare.length / 2)] < 10;
    if (others.includes('hours')) return likeHours ? 'hours' : undefined;
    return likeHours || others.includes('seconds') ? undefined : 'minutes';
  }

  private readonly bareUnit = perColumn((column): Unit => {
    const stated = column.unit ?? this.source.context.mapping.timeUnit ?? this.titleUnit();
    const unit = stated ?? this.likelyUnit(column);
    // The machines' columns share one unit, and so one question.
    const about = column.field === 'machineTime' ? undefined : column;
    if (!unit)
      this.source.ask(
        about,
        'the times have no unit. Say whether they are seconds, minutes or hours.',
        'unit',
      );
    else if (!stated) this.source.note(about, `the times have no unit, and were read as ${unit}.`, 'unit');
    if (unit === 'days' && !/lag/i.test(column.field))
      this.source.note(column, 'a day was counted as 24 hours of work.', 'unit');
    if (unit) this.units.set(column, unit);
    return unit ?? 'minutes';
  });

  /** Whether "1:30" is an hour and a half or a minute and a half. */
  private readonly clockUnit = perColumn((column): Unit => {
    const unit = column.unit ?? this.source.context.mapping.timeUnit;
    if (unit === 'minutes' && isPerPiece(column)) return 'mm:ss';
    if (unit === 'minutes')
      this.source.note(column, 'times such as 1:30 were read as hours and minutes.', 'unit');
    // Odoo shows half an hour as 30:00.
    const texts = this.source.distinct(column).map(cellText);
    const likeMinutes =
      texts.every((text) => text.endsWith(':00')) &&
      texts.filter((text) => parseInt(text) >= 25).length > texts.length / 2;
    if (!unit && (isPerPiece(column) || likeMinutes))
      this.source.ask(
        column,
        `${quoted(texts[0])} can be hours:minutes or minutes:seconds. Say whether the unit is hours or mm:ss.`,
        'unit',
      );
    return unit ?? 'hours';
  });

  private fromText(text: string, row: number, column: Column): number | undefined {
    const mark = this.numbers.mark(column);
    const bare = parseNumber(text, mark);
    const fromColumn = (): Unit =>
      bare ? this.bareUnit(column) : /^\d+:\d\d$/.test(text) ? this.clockUnit(column) : 'hours';
    return parseDuration(text, {
      unit: (bare !== 0 && this.rowUnit(row, column)?.unit) || fromColumn(),
      mark,
    });
  }

  private fromSerial(
    { kind, value, text }: Exclude<Cell, string | undefined>,
    row: number,
    column: Column,
  ): number | undefined {
    if (kind === 'number')
      return value && clean(value * UNIT_MINUTES[this.rowUnit(row, column)?.unit ?? this.bareUnit(column)]);
    if (kind === 'percent' || (kind !== 'time' && value > LONGEST_DAYS)) return undefined;
    // Excel takes a typed 1:30 for hours and minutes, even where minutes and seconds were meant.
    const [hours, minutes] = text.split(':').map(Number);
    const shifted = column.unit === 'mm:ss' && hours * 60 + minutes === Math.round(value * DAY);
    return clean(Math.round(value * 86_400_000) / 60_000 / (shifted ? 60 : 1));
  }

  /** A list of times, in minutes unless its heading or the planner says otherwise. */
  list(row: number, column: Column): number[] | undefined {
    const { unit = 'minutes' } = column;
    const times = this.numbers.list(row, column);
    return unit === 'minutes' ? times : times?.map((time) => clean(time * UNIT_MINUTES[unit]));
  }

  minutes(row: number, column: Column): number | undefined {
    const cell = this.source.cell(row, column);
    if (cell === undefined) return undefined;
    const minutes =
      typeof cell === 'string' ? this.fromText(cell, row, column) : this.fromSerial(cell, row, column);
    if (minutes !== undefined && minutes >= 0) return minutes;
    const text = cellText(cell);
    const fault = /^[-−]/.test(text) ? 'is below zero' : 'is not a length of time such as 90, 1:30 or 1.5 h';
    return this.source.fault(row, column, `${quoted(text)} ${fault}.`);
  }
}
