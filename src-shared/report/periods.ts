/** Days, weeks and shifts as stretches of a scenario's time. */
import type { Stretch } from '../check';
import {
  clockMinutes,
  clockText,
  DAY,
  hasDate,
  midnightBefore,
  minutesAfter,
  mondayBefore,
  shiftMinutes,
  WEEK,
  weekdayOf,
} from '../model/clock';
import type { Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { formatMoment } from './format';

export interface Period extends Stretch {
  label: string;
}

/** The date of a moment, such as "2027-01-05". */
export function dateOf(start: string, minutes: number): string {
  return clockText(start, minutes).slice(0, 10);
}

/** From midnight to midnight. */
export function dayPeriod(start: string, date: string): Period {
  const from = minutesAfter(start, date);
  return { from, to: from + DAY, label: formatMoment(start, from, 'longDay') };
}

/** From the Monday on or before the date to the Sunday after it. */
export function weekPeriod(start: string, date: string): Period {
  const from = mondayBefore(start, minutesAfter(start, date));
  return { from, to: from + WEEK, label: `Week of ${formatMoment(start, from, 'longDay')}` };
}

/** The different shifts that start on the date in any calendar, in order. One without a name goes by its hours. */
export function shiftPeriods(
  { start, calendars = [] }: Scenario,
  date: string,
): (Period & { name: string })[] {
  const day = dayPeriod(start, date);
  const weekday = weekdayOf(clockMinutes(date) / DAY);
  const periods = new Map<string, Period & { name: string }>();
  for (const calendar of calendars) {
    if (calendar.closed?.includes(date)) continue;
    for (const shift of calendar.shifts.filter(({ days }) => days.includes(weekday))) {
      const [from, to] = shiftMinutes(shift).map((minutes) => day.from + minutes);
      const hours = `${shift.from}–${shift.to}`;
      const name = shift.name ? `${shift.name} ${hours}` : hours;
      periods.set(name, { name, from, to, label: `${day.label}, ${name}` });
    }
  }
  return [...periods.values()].sort((a, b) => a.from - b.from || a.to - b.to);
}

/** The date on which the plan's first booking starts. */
export function firstPlannedDate({ start, now = 0 }: Scenario, { bookings }: Plan): string {
  const first = bookings.reduce((earliest, booking) => Math.min(earliest, booking.start), Infinity);
  const moments = [first, minutesAfter(start, now), 0];
  return dateOf(start, moments.find((moment) => hasDate(start, moment)) ?? 0);
}

export type PeriodUnit = 'day' | 'week';

/** `count` days or weeks in a row, which begin `skipped` after the one that holds `moment`. */
export function consecutivePeriods(
  start: string,
  unit: PeriodUnit,
  moment: number,
  skipped: number,
  count: number,
): Period[] {
  const [first, length] =
    unit === 'day' ? [midnightBefore(start, moment), DAY] : [mondayBefore(start, moment), WEEK];
  return Array.from({ length: count }, (_, i) => {
    const from = first + (skipped + i) * length;
    const label =
      unit === 'day' ? formatMoment(start, from, 'day') : `Week of ${formatMoment(start, from, 'shortDay')}`;
    return { from, to: from + length, label };
  });
}
