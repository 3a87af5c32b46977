import type { Stretch } from '../../check';
import { clockMinutes, DAY, hasDate, plantDate, WEEK } from '../../model/clock';

/** A stretch of time, in minutes after the scenario's start. */
export type TimeWindow = Stretch;

export interface Tick {
  at: number;
  /** From the fullest wording to the shortest. */
  labels: string[];
}

type Unit = { minutes: number } | { months: number };
type Wording = Intl.DateTimeFormatOptions;

interface Tier {
  unit: Unit;
  wordings: Wording[];
}

const MONTH = 30 * DAY;
/** 1970-01-05, from which days and weeks are counted. */
const FIRST_MONDAY = 4 * DAY;

const TIME: Wording = { hour: 'numeric', minute: '2-digit' };
const DATE: Wording = { day: 'numeric', month: 'short' };
const DAYS: Tier = {
  unit: { minutes: DAY },
  wordings: [{ weekday: 'short', ...DATE, year: 'numeric' }, { weekday: 'short', ...DATE }, DATE],
};
const MONTHS: Tier = {
  unit: { months: 1 },
  wordings: [{ month: 'long', year: 'numeric' }, { month: 'short' }],
};
const YEARS: Tier = { unit: { months: 12 }, wordings: [{ year: 'numeric' }] };

/** From the finest to the coarsest, each with the pixels that one of its small steps needs. */
const SCALES: { minor: Tier; major: Tier; pixels: number }[] = [
  ...[1, 5, 15, 30, 60, 120, 180, 360, 720].map((minutes) => ({
    minor: { unit: { minutes }, wordings: [TIME] },
    major: DAYS,
    pixels: 62,
  })),
  {
    minor: { unit: { minutes: DAY }, wordings: [{ weekday: 'short', day: 'numeric' }, { day: 'numeric' }] },
    major: MONTHS,
    pixels: 24,
  },
  { minor: { unit: { minutes: WEEK }, wordings: [DATE, { day: 'numeric' }] }, major: MONTHS, pixels: 24 },
  { minor: { unit: { months: 1 }, wordings: [{ month: 'short' }] }, major: YEARS, pixels: 30 },
  { minor: { unit: { months: 12 }, wordings: [] }, major: YEARS, pixels: 0 },
];

// Making a formatter costs far more than a frame's worth of formatting.
const formatters = new Map<string, Intl.DateTimeFormat>();

function formatter(locale: string | undefined, wording: Wording): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, wording]);
  const made = formatters.get(key) ?? new Intl.DateTimeFormat(locale, { ...wording, timeZone: 'UTC' });
  formatters.set(key, made);
  return made;
}

/** The unit's boundaries, from the last one at or before the window. */
function boundaries(start: string, unit: Unit, window: TimeWindow): number[] {
  const zero = clockMinutes(start);
  const found: number[] = [];
  if ('minutes' in unit) {
    const steps = Math.floor((zero + window.from - FIRST_MONDAY) / unit.minutes);
    const first = steps * unit.minutes + FIRST_MONDAY - zero;
    for (let at = first; at < window.to; at += unit.minutes) found.push(at);
    return found;
  }
  const date = plantDate(start, window.from);
  for (let month = date.getUTCMonth() - (date.getUTCMonth() % unit.months); ; month += unit.months) {
    const at = Date.UTC(date.getUTCFullYear(), month) / 60_000 - zero;
    if (!(at < window.to)) return found;
    found.push(at);
  }
}

/** The two rows of the time axis, such as days over hours, for a window drawn `width` pixels wide. */
export function timeAxis(
  start: string,
  window: TimeWindow,
  width: number,
  locale?: string,
): { major: Tick[]; minor: Tick[] } {
  if (!hasDate(start, window.from) || !hasDate(start, window.to)) return { major: [], minor: [] };
  const perMinute = width / (window.to - window.from);
  const length = (unit: Unit): number => ('minutes' in unit ? unit.minutes : unit.months * MONTH);
  const scale =
    SCALES.find(({ minor, pixels }) => length(minor.unit) * perMinute >= pixels) ?? SCALES[SCALES.length - 1];
  const ticks = ({ unit, wordings }: Tier): Tick[] => {
    const formats = wordings.map((wording) => formatter(locale, wording));
    return boundaries(start, unit, window).map((at) => {
      const date = plantDate(start, at);
      return { at, labels: formats.map((format) => format.format(date)) };
    });
  };
  return { major: ticks(scale.major), minor: ticks(scale.minor) };
}
