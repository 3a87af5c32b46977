/** What each machine and each crew does in a period. */
import type { Entry, Replay, Stretch } from '../check';
import { DAY, EPS, midnightBefore } from '../model/clock';

/** The part of a booking that is worked within one day of a period. */
export interface DayPart extends Stretch {
  entry: Entry;
  /** The midnight that begins its day. */
  day: number;
  /** Working minutes. */
  minutes: number;
  /** Whether the booking is also worked on before this part, and after it. */
  continued: boolean;
  continues: boolean;
}

export interface DailyLists {
  /** By id, each in the order of work. */
  machines: Map<string, DayPart[]>;
  crews: Map<string, DayPart[]>;
  maintenance: DayPart[];
}

function partWithin(entry: Entry, { from, to }: Stretch, day: number): DayPart | undefined {
  const { start, end } = entry.booking;
  const worked = entry.hours.stretches(Math.max(from, start), Math.min(to, end));
  const minutes = worked.reduce((sum, stretch) => sum + stretch.to - stretch.from, 0);
  const isInstant = (): boolean => entry.hours.minutesBetween(start, end) <= 2 * EPS;
  if (minutes <= EPS || isInstant()) {
    // Work that takes no time must still be ticked off, once. A setup that takes none is no task.
    const isListed = entry.kind !== 'setup' && from <= start && start < to && isInstant();
    return isListed
      ? { entry, day, from: start, to: start, minutes, continued: false, continues: false }
      : undefined;
  }
  return {
    entry,
    day,
    from: worked[0].from,
    to: worked[worked.length - 1].to,
    minutes,
    continued: entry.hours.minutesBetween(start, from) > EPS,
    continues: entry.hours.minutesBetween(to, end) > EPS,
  };
}

export function dailyLists({ shop, machines }: Replay, period: Stretch): DailyLists {
  const { start, crews = [] } = shop.scenario;
  const lists: DailyLists = {
    machines: new Map(),
    crews: new Map(crews.map(({ id }) => [id, []])),
    maintenance: [],
  };
  for (const [id, { machine, entries }] of machines) {
    const touching = entries.filter(({ booking }) => booking.start < period.to && booking.end >= period.from);
    const parts: DayPart[] = [];
    for (let day = midnightBefore(start, period.from); day < period.to; day += DAY) {
      const hours = { from: Math.max(day, period.from), to: Math.min(day + DAY, period.to) };
      for (const entry of touching) {
        const part = partWithin(entry, hours, day);
        if (part) parts.push(part);
      }
    }
    lists.machines.set(id, machine.unlimited ? parts.sort(byTime) : parts);
    for (const part of parts) {
      if (part.entry.crew !== undefined) lists.crews.get(part.entry.crew)?.push(part);
      if (part.entry.kind === 'maintenance') lists.maintenance.push(part);
    }
  }
  for (const parts of [lists.maintenance, ...lists.crews.values()]) parts.sort(byTime);
  return lists;
}

function byTime(a: DayPart, b: DayPart): number {
  return a.from - b.from;
}
