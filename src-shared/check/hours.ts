import { DAY, EPS, WEEK } from '../model/clock';
import { type ShiftPattern } from './shifts';
import { firstEndingAfter, type Stretch, subtract, unite } from './stretches';

/** A calendar is searched this far for working time. */
const TEN_YEARS = 3660 * DAY;
/** Beyond this, a number is too coarse to tell one shift from the next. */
const END_OF_CALENDARS = 1e12;

interface Exception extends Stretch {
  open: boolean;
}

/** Working time: a calendar's shifts (or all hours) and any overtime, less downtime. */
export class WorkingHours {
  private readonly exceptions: Exception[];

  constructor(
    private readonly pattern: ShiftPattern | undefined,
    downtime: readonly Stretch[] = [],
    overtime: readonly Stretch[] = [],
  ) {
    const [down, extra] = [unite(downtime), unite(overtime)];
    const shut = unite([...down, ...subtract(pattern?.holes ?? [], extra)]);
    this.exceptions = [
      ...shut.map((stretch) => ({ ...stretch, open: false })),
      ...subtract(extra, down).map((stretch) => ({ ...stretch, open: true })),
    ].sort((a, b) => a.from - b.from);
  }

  /** The first working moment at or after `moment`, or Infinity where there is none. */
  nextOpen(moment: number): number {
    let stretch = this.stretchFrom(moment);
    while (stretch && stretch.to - stretch.from <= EPS) stretch = this.stretchFrom(stretch.to);
    return stretch && this.isInReach(moment, stretch.from) ? stretch.from : Infinity;
  }

  /** When `minutes` of work that begin at `start` end, or Infinity where they never do. */
  finish(start: number, minutes: number): number {
    if (minutes <= 0) return start;
    if (!this.isInReach(start, start + minutes)) return Infinity;
    let left = minutes;
    for (let stretch = this.stretchFrom(start); stretch; stretch = this.stretchFrom(stretch.to)) {
      if (!this.isInReach(start, stretch.from)) break;
      if (left <= stretch.to - stretch.from + EPS) return stretch.from + left;
      left -= stretch.to - stretch.from;
    }
    return Infinity;
  }

  /** The working time between two moments, as stretches. A calendar gives at most ten years of them. */
  stretches(from: number, to: number): Stretch[] {
    const found: Stretch[] = [];
    for (let stretch = this.stretchFrom(from); stretch; stretch = this.stretchFrom(stretch.to)) {
      if (!(stretch.from < to) || !this.isInReach(from, stretch.from)) break;
      found.push({ from: stretch.from, to: Math.min(to, stretch.to) });
    }
    return unite(found);
  }

  /** The working minutes between two moments. */
  minutesBetween(from: number, to: number): number {
    if (!(from < to)) return 0;
    let minutes = this.regularMinutes(from, to);
    for (let i = firstEndingAfter(this.exceptions, from); this.exceptions[i]?.from < to; i++) {
      const exception = this.exceptions[i];
      const [start, end] = [Math.max(from, exception.from), Math.min(to, exception.to)];
      minutes += (exception.open ? end - start : 0) - this.regularMinutes(start, end);
    }
    return Math.max(0, minutes);
  }

  private isInReach(from: number, moment: number): boolean {
    return this.pattern ? moment - from <= TEN_YEARS : Number.isFinite(moment);
  }

  /** The next piece of working time from `moment` on. The piece after it may follow without a gap. */
  private stretchFrom(moment: number): Stretch | undefined {
    let from = moment;
    for (let i = firstEndingAfter(this.exceptions, from); i < this.exceptions.length; i++) {
      const exception = this.exceptions[i];
      const regular = from < exception.from ? this.regularFrom(from) : undefined;
      if (regular && regular.from < exception.from) {
        return { from: regular.from, to: Math.min(regular.to, exception.from) };
      }
      if (exception.open) return { from: Math.max(from, exception.from), to: exception.to };
      from = exception.to;
    }
    return this.regularFrom(from);
  }

  private regularFrom(moment: number): Stretch | undefined {
    if (!this.pattern) return Number.isFinite(moment) ? { from: moment, to: Infinity } : undefined;
    const { week } = this.pattern;
    if (week.length === 0 || !(Math.abs(moment) < END_OF_CALENDARS)) return undefined;
    for (let origin = Math.floor(moment / WEEK) * WEEK; ; origin += WEEK) {
      for (const { from, to } of week) {
        if (origin + to > moment) return { from: Math.max(moment, origin + from), to: origin + to };
      }
    }
  }

  private regularMinutes(from: number, to: number): number {
    if (!this.pattern) return to - from;
    const { week, weekMinutes } = this.pattern;
    const since = (moment: number): number => {
      const weeks = Math.floor(moment / WEEK);
      const rest = moment - weeks * WEEK;
      let minutes = weeks * weekMinutes;
      for (const shift of week) minutes += Math.max(0, Math.min(rest, shift.to) - shift.from);
      return minutes;
    };
    return since(to) - since(from);
  }
}
