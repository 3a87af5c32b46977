import { clockMinutes, DAY, minutesAfter, shiftMinutes, WEEK, weekdayOf } from '../model/clock';
import type { Calendar } from '../model/scenario';
import { type Stretch, subtract, totalLength, unite } from './stretches';

/** A calendar as a week that repeats for ever, and the holes that closed dates leave in it. */
export interface ShiftPattern {
  /** Working time within the first week after the scenario's start. */
  week: Stretch[];
  weekMinutes: number;
  holes: Stretch[];
}

/** The date of a plant-clock string, counted in days from 1970. */
function dayNumber(text: string): number {
  return clockMinutes(text.slice(0, 10)) / DAY;
}

export function shiftPattern(start: string, calendar: Calendar): ShiftPattern {
  const firstDay = dayNumber(start);
  const firstMidnight = minutesAfter(start, start.slice(0, 10));
  const shiftsOn = (day: number): Stretch[] =>
    calendar.shifts
      .filter((shift) => shift.days.includes(weekdayOf(day)))
      .map((shift) => {
        const midnight = (day - firstDay) * DAY + firstMidnight;
        const [from, to] = shiftMinutes(shift);
        return { from: midnight + from, to: midnight + to };
      });

  const aroundFirstWeek = Array.from({ length: 10 }, (_, i) => firstDay - 2 + i);
  const week = unite(
    aroundFirstWeek
      .flatMap(shiftsOn)
      .map(({ from, to }) => ({ from: Math.max(0, from), to: Math.min(WEEK, to) })),
  );

  // A night shift of an open neighbour may still cover part of a closed date's shifts.
  const closed = new Set(calendar.closed?.map(dayNumber));
  const neighbours = [...closed].flatMap((day) => [day - 1, day + 1]).filter((day) => !closed.has(day));
  const holes = subtract(unite([...closed].flatMap(shiftsOn)), unite(neighbours.flatMap(shiftsOn)));
  return { week, weekMinutes: totalLength(week), holes };
}
