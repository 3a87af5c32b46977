/** The plant clock has no time zone and every day has 24 hours, so UTC arithmetic stands in for it. */

export const DAY = 1440;
export const WEEK = 7 * DAY;
export const EPS = 1e-6;
export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
export type Weekday = (typeof WEEKDAYS)[number];

/** Minutes after the scenario's start, or a plant-clock string such as "2027-01-05T14:00". */
export type Moment = number | string;

const CLOCK = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?$/;

/** Seconds since 1970 on the plant clock, or NaN where the text is no real date and time. */
function clockSeconds(text: string): number {
  const parts = CLOCK.exec(text);
  if (!parts) return NaN;
  const [year, month, day, hour, minute, second] = parts.slice(1).map((part) => Number(part ?? 0));
  const date = new Date(Date.UTC(year, month - 1, day));
  const real = date.getUTCFullYear() === year && date.getUTCMonth() === month - 1;
  if (!real || hour > 23 || minute > 59 || second >= 60) return NaN;
  return date.getTime() / 1000 + hour * 3600 + minute * 60 + second;
}

const FIRST_SECOND = clockSeconds('0100-01-01');
const LAST_SECOND = clockSeconds('9999-12-31T23:59:59');

/** Minutes since 1970 on the plant clock, or NaN where the text is no real date and time. */
export function clockMinutes(text: string): number {
  return clockSeconds(text) / 60;
}

/** A moment as minutes after `start`. */
export function minutesAfter(start: string, moment: Moment): number {
  return typeof moment === 'number' ? moment : (clockSeconds(moment) - clockSeconds(start)) / 60;
}

/** A scenario's `now`, in minutes after its start. */
export function nowOf({ start, now = 0 }: { start: string; now?: Moment }): number {
  return minutesAfter(start, now);
}

/** A Date whose UTC fields show the plant clock, `minutes` after `start`. Format it with `timeZone: 'UTC'`. */
export function plantDate(start: string, minutes: number): Date {
  return new Date(Math.round(clockSeconds(start) + minutes * 60) * 1000);
}

/** Whether a moment can be written as a date. Work that grows as it waits can end far beyond those. */
export function hasDate(start: string, minutes: number): boolean {
  const seconds = Math.round(clockSeconds(start) + minutes * 60);
  return seconds >= FIRST_SECOND && seconds <= LAST_SECOND;
}

/** The plant-clock string `minutes` after `start`, or the nearest there is. It has seconds only where there are any. */
export function clockText(start: string, minutes: number): string {
  const seconds = Math.min(LAST_SECOND, Math.max(FIRST_SECOND, clockSeconds(start) + minutes * 60));
  return new Date(Math.round(seconds) * 1000).toISOString().slice(0, 19).replace(/:00$/, '');
}

/** The computer's clock in its own time zone, as plant-clock text. */
export function localClock(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** Where a plan starts unless the planner says otherwise. */
export function thisMorning(): string {
  return `${localClock().slice(0, 10)}T06:00`;
}

/** The midnight that begins the day of `minutes`, both in minutes after `start`. */
export function midnightBefore(start: string, minutes: number): number {
  const first = minutesAfter(start, start.slice(0, 10));
  return first + Math.floor((minutes - first) / DAY) * DAY;
}

/** The midnight that begins the week of `minutes`, both in minutes after `start`. */
export function mondayBefore(start: string, minutes: number): number {
  const midnight = midnightBefore(start, minutes);
  const day = Math.round((clockMinutes(start) + midnight) / DAY);
  return midnight - WEEKDAYS.indexOf(weekdayOf(day)) * DAY;
}

/** "14:30" as minutes after midnight. */
export function timeOfDay(text: string): number {
  const [hours, minutes] = text.split(':').map(Number);
  return hours * 60 + minutes;
}

/** A shift in minutes after the midnight before it. Unless `to` is later than `from`, it ends on the next day. */
export function shiftMinutes(shift: { from: string; to: string }): [from: number, to: number] {
  const [from, to] = [timeOfDay(shift.from), timeOfDay(shift.to)];
  return [from, to > from ? to : to + DAY];
}

/** The weekday of a day counted from 1970-01-01, which was a Thursday. */
export function weekdayOf(day: number): Weekday {
  return WEEKDAYS[(((day + 3) % 7) + 7) % 7];
}

/** How far two times of this size may differ and still be equal. */
export function slack(time: number): number {
  return EPS + 1e-9 * Math.abs(time);
}
