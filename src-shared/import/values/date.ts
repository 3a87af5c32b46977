import { clockMinutes, clockText, DAY, plantDate } from '../../model/clock';
import { fold } from './words';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A date on the plant clock. */
export interface DateReading {
  /** Days since 1970. */
  day: number;
  /** Minutes after midnight, where a time was given. */
  time?: number;
}

export interface DateStyle {
  /** Settles only dates that are all numbers and do not begin with a full year. */
  order: DateOrder;
  /** Days since 1970. A date without a year is the one nearest to it. */
  near: number;
}

const MONTHS = [
  'january januar janner janvier enero',
  'february februar fevrier febrero',
  'march marz maerz mrz mars marzo',
  'april avril abril',
  'may mai mayo',
  'june juni juin junio',
  'july juli juillet julio',
  'august aout agosto',
  'september septembre septiembre setiembre',
  'october oktober octobre octubre',
  'november novembre noviembre',
  'december dezember decembre diciembre',
].map((names) => names.split(' '));

const WEEKDAY =
  /^(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?$|^(mo|di|mi|do|fr|sa|so|mittwoch|(mon|diens|donners|frei|sams|sonn)tag)$|^(lun|mar|mer|jeu|ven|sam|dim|mie|jue|vie|sab|dom)(di|credi|dredi|edi|anche|es|tes|rcoles|ves|rnes|ado|ingo)?$/;
const FILLER = /^(st|nd|rd|th|er|of|de|del|le|den|am|um|at|a|the|uhr)$/;
const TIME =
  /(?:t|(?<![\d:.]))(上午|下午|午前|午後|午后)? ?(\d\d?)(?:[:h时点](\d\d)分?(?::(\d\d)(?:[.,]\d+)?)?|(?= ?[ap]\.? ?m\b)|[h时点](?!\p{L})) ?([ap](?=\.? ?m\b))?(?:\.? ?m\b\.?)? ?(?:z|utc|gmt|h)?(?: ?[+-]\d\d:?\d\d)?(?= *$| uhr$)/u;

/** The first year of the Republic of China, from which Taiwan's systems count. */
const ROC_YEAR_0 = 1911;

const EPOCH = '1970-01-01';

/** A day since 1970 as a Date, to be read by its UTC fields. */
export function dateOfDay(day: number): Date {
  return plantDate(EPOCH, day * DAY);
}

function monthOf(word: string): number | undefined {
  const found = MONTHS.flatMap((names, index) =>
    word.length > 2 && names.some((name) => name.startsWith(word)) ? [index + 1] : [],
  );
  return found.length === 1 ? found[0] : undefined;
}

function dayOf(year: number, month: number, day: number): number | undefined {
  const pad = (value: number): string => String(value).padStart(2, '0');
  const minutes = clockMinutes(`${year}-${pad(month)}-${pad(day)}`);
  return Number.isNaN(minutes) || year < 1900 ? undefined : minutes / DAY;
}

function datedDay(
  year: string | undefined,
  month: string | number,
  day: string,
  near: number,
): number | undefined {
  if (year === undefined) {
    const thisYear = dateOfDay(near).getUTCFullYear();
    const days = [-1, 0, 1].flatMap((offset) => dayOf(thisYear + offset, Number(month), Number(day)) ?? []);
    return days.sort((a, b) => Math.abs(a - near) - Math.abs(b - near))[0];
  }
  if (year.length < 2 || day.length > 2) return undefined;
  const base = year.length === 2 ? 2000 : year.length === 3 ? ROC_YEAR_0 : 0;
  return year.length === 3 && year[0] !== '1'
    ? undefined
    : dayOf(base + Number(year), Number(month), Number(day));
}

function numberedDay(numbers: string[], { order, near }: DateStyle): number | undefined {
  const [first, second, third] = numbers;
  if (numbers.length === 1) {
    const packed = /^(20\d\d|1[01]\d)(\d\d)(\d\d)$/.exec(first);
    if (packed && datedDay(packed[1], packed[2], packed[3], near) !== undefined)
      return datedDay(packed[1], packed[2], packed[3], near);
    const pairs = /^(\d\d)(\d\d)(\d\d|20\d\d)$/.exec(first);
    return pairs ? numberedDay(pairs.slice(1), { order, near }) : undefined;
  }
  if (numbers.length > 3) return undefined;
  if (third !== undefined && (first.length > 2 || order === 'ymd'))
    return datedDay(first, second, third, near);
  return order === 'dmy' ? datedDay(third, second, first, near) : datedDay(third, first, second, near);
}

function parseDay(text: string, style: DateStyle): number | undefined {
  const plain = text.replace(/\(.{1,4}\)|(星期|周|礼拜)[一二三四五六日天]|民[国國]|.曜日/g, ' ').trim();
  const chinese = /^(?:(\d{2,4}) ?年)? ?(\d\d?) ?月 ?(\d\d?) ?[日号]?$/.exec(plain);
  if (chinese) return datedDay(chinese[1], chinese[2], chinese[3], style.near);
  if (/[^a-z\d\s.,/'-]|^-|^\d+[.,]\d+$/.test(plain)) return undefined;
  const numbers = plain.match(/\d+/g) ?? [];
  const words = (plain.match(/[a-z]+/g) ?? []).filter((word) => !FILLER.test(word));
  // "mar" is March, or Tuesday where another month or a whole date follows.
  if (words.length > 0 && WEEKDAY.test(words[0]) && (words.length > 1 || numbers.length === 3)) words.shift();
  if (words.length > 1 && WEEKDAY.test(words[1])) words.pop();
  if (words.length === 0) return numbers.length === 0 ? undefined : numberedDay(numbers, style);
  const month = words.length === 1 ? monthOf(words[0]) : undefined;
  const [first, second, third] = numbers;
  if (month === undefined || first === undefined || third !== undefined) return undefined;
  if (first.length < 4) return datedDay(second, month, first, style.near);
  return second === undefined ? undefined : datedDay(first, month, second, style.near);
}

function timeFrom([, half, hours, minutes = '0', seconds = '0', letter]: RegExpExecArray):
  number | undefined {
  const afternoon = letter === 'p' || /下午|午後|午后/.test(half ?? '');
  if (Number(minutes) > 59 || Number(seconds) > 59 || (letter && Number(hours) > 12)) return undefined;
  const hour = letter || half ? (Number(hours) % 12) + (afternoon ? 12 : 0) : Number(hours);
  const time = hour * 60 + Number(minutes) + Number(seconds) / 60;
  return time <= DAY ? time : undefined;
}

/** Minutes after midnight from "14:30", "2:30 PM", "14h30" or "下午 2:30". */
export function parseTimeOfDay(text: string): number | undefined {
  const clock = text.length > 40 ? null : TIME.exec(fold(text));
  return clock?.index === 0 ? timeFrom(clock) : undefined;
}

/** Reads a date in any usual spelling, with or without a time. The time is taken as written, whatever its zone. */
export function parseDate(text: string, style: DateStyle): DateReading | undefined {
  if (text.length > 80) return undefined;
  const words = fold(text)
    .replace(/\s+/g, ' ')
    .replace(/(?<=\d[./]\d{4},? \d\d?)\.(?=\d\d\b)/, ':')
    .replace(/^(20\d{6})t?(\d\d)(\d\d)(\d\d)?$/, '$1 $2:$3');
  const clock = TIME.exec(words);
  const day = parseDay(clock ? words.slice(0, clock.index) : words, style);
  if (day === undefined || !clock) return day === undefined ? undefined : { day };
  const time = timeFrom(clock);
  return time === undefined ? undefined : { day, time };
}

/** A spreadsheet's serial number, rounded to the second. */
export function serialDate(serial: number, epoch: number, showsTime: boolean): DateReading {
  const seconds = Math.round((serial - epoch) * 86_400);
  const day = Math.floor(seconds / 86_400);
  const time = (seconds - day * 86_400) / 60;
  return time === 0 && !showsTime ? { day } : { day, time };
}

/** The plant-clock string for a date. Without a time it is the start of the day, or its end for a due date. */
export function dateMoment({ day, time }: DateReading, endOfDay: boolean): string {
  const minutes = Math.min(day, 2_932_895) * DAY + (time ?? (endOfDay ? DAY : 0)); // 9999-12-31 has no next day.
  return clockText(EPOCH, minutes);
}

const FAR_DAYS = 3 * 365;

/** The orders in which the most of these dates can be read. More than one means that the planner must say. */
export function fittingOrders(texts: readonly string[], near: number): DateOrder[] {
  const trials = DATE_ORDERS.map((order) => {
    const days = texts.map((text) => parseDate(text, { order, near })?.day);
    const distances = days.flatMap((day) => (day === undefined ? [] : [Math.abs(day - near)]));
    return {
      order,
      key: days.join(),
      read: distances.length,
      distance: distances.reduce((a, b) => a + b, 0) / distances.length,
    };
  });
  const most = Math.max(...trials.map((trial) => trial.read));
  let fits = trials.filter((trial) => trial.read === most);
  const nearest = Math.min(...fits.filter(({ order }) => order !== 'ymd').map((trial) => trial.distance));
  // A year of two digits in front is rare, and believed only where it gives much likelier dates.
  const yearFirst = fits.find(({ order, distance }) => order === 'ymd' && distance < nearest);
  if (yearFirst && nearest > FAR_DAYS) return ['ymd'];
  if (!yearFirst && fits.length > 1) fits = fits.filter(({ order }) => order !== 'ymd');
  // With full stops, the day comes first wherever they are used.
  const dotted = texts.every((text) => !/^\D*\d\d?[-/ ]\d|^\d{6,8}$/.test(text));
  if (dotted && fits.some(({ order }) => order === 'dmy')) fits = fits.filter(({ order }) => order !== 'mdy');
  return fits
    .filter((trial, index) => fits.findIndex(({ key }) => key === trial.key) === index)
    .map(({ order }) => order);
}
