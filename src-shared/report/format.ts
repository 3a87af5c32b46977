/** Dates, durations and numbers as a planner reads them, in the computer's locale. */
import { DAY, hasDate, midnightBefore, plantDate } from '../model/clock';
import type { Plan } from '../model/plan';
import type { Measure, Term } from '../model/scenario';

const MOMENT_STYLES = {
  /** Tue, 5 Jan, 14:00 */
  moment: { weekday: 'short', day: 'numeric', month: 'short', hour: 'numeric', minute: '2-digit' },
  /** 5 Jan 2027, 14:00 */
  full: { day: 'numeric', month: 'short', year: 'numeric', hour: 'numeric', minute: '2-digit' },
  /** Tue, 5 Jan */
  day: { weekday: 'short', day: 'numeric', month: 'short' },
  /** Tuesday, 5 January 2027 */
  longDay: { weekday: 'long', day: 'numeric', month: 'long', year: 'numeric' },
  /** 5 Jan */
  shortDay: { day: 'numeric', month: 'short' },
  /** 14:00 */
  time: { hour: 'numeric', minute: '2-digit' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

export type MomentStyle = keyof typeof MOMENT_STYLES;

const YEAR = 365 * DAY;

let locale: string | undefined;
const momentFormats = new Map<string, Intl.DateTimeFormat>();
const numberFormats = new Map<number, Intl.NumberFormat>();

/** Overrides the runtime's locale, for a host that knows the computer's regional settings better. */
export function setLocale(tag: string | undefined): void {
  locale = tag;
  momentFormats.clear();
  numberFormats.clear();
}

export function currentLocale(): string | undefined {
  return locale;
}

/** The plant clock `minutes` after the scenario's `start`. A date that is a year or more away shows its year. */
export function formatMoment(start: string, minutes: number, style: MomentStyle = 'moment'): string {
  if (!hasDate(start, minutes)) return `minute ${formatNumber(minutes)}`;
  const wording: Intl.DateTimeFormatOptions = { ...MOMENT_STYLES[style], timeZone: 'UTC' };
  if (wording.day && Math.abs(minutes) >= YEAR) wording.year = 'numeric';
  const key = `${style} ${wording.year}`;
  const format = momentFormats.get(key) ?? new Intl.DateTimeFormat(locale, wording);
  momentFormats.set(key, format);
  return format.format(plantDate(start, minutes));
}

/** A due date at midnight is shown as the day that it ends. */
export function formatDue(start: string, due: number, style: 'moment' | 'shortDay' = 'moment'): string {
  if (due !== midnightBefore(start, due)) return formatMoment(start, due, style);
  return formatMoment(start, due - 1, style === 'moment' ? 'day' : style);
}

export function formatNumber(value: number, decimals = 0): string {
  if (Number.isFinite(value) && Math.abs(value) >= 1e15) return value.toExponential(3);
  const format =
    numberFormats.get(decimals) ?? new Intl.NumberFormat(locale, { maximumFractionDigits: decimals });
  numberFormats.set(decimals, format);
  // What rounds to nothing has no sign.
  return format.format(Math.abs(value) < 0.5 / 10 ** decimals ? 0 : value);
}

/** A share such as 0.042 as "4.2%". */
export function formatPercent(share: number, decimals = 0): string {
  return `${formatNumber(share * 100, decimals)}%`;
}

/** "45 min", "2 h 30 min" or "130 h". Never days, since a working day has no fixed length. */
export function formatDuration(minutes: number): string {
  if (minutes < 0) return minutes > -0.05 ? '0 min' : `−${formatDuration(-minutes)}`;
  if (minutes < 10) return `${formatNumber(minutes, 1)} min`;
  const whole = Math.round(minutes);
  if (whole < 60) return `${whole} min`;
  if (!(whole < 100 * 60) || whole % 60 === 0) return `${formatNumber(whole / 60)} h`;
  return `${Math.floor(whole / 60)} h ${whole % 60} min`;
}

/** Clock time, such as how late a job is: "2 h 30 min", or "3 d 4 h" from two days on. */
export function formatClockSpan(minutes: number): string {
  if (!(Math.abs(minutes) >= 48 * 60) || Math.abs(minutes) > 1e12) return formatDuration(minutes);
  const hours = Math.round(Math.abs(minutes) / 60);
  const days = `${minutes < 0 ? '−' : ''}${formatNumber(Math.floor(hours / 24))} d`;
  return hours % 24 ? `${days} ${hours % 24} h` : days;
}

/** "1 job", "3 jobs". */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

export const MEASURE_NAMES: Record<Measure, string> = {
  makespan: 'Last job finished',
  totalCompletion: 'Total time to finish',
  weightedCompletion: 'Total time to finish, by priority',
  totalWaiting: 'Total waiting',
  maxLateness: 'Worst lateness',
  lateJobs: 'Late jobs',
  totalTardiness: 'Total lateness',
  weightedTardiness: 'Total lateness, by priority',
  earlinessTardiness: 'Time early or late',
  quoteCost: 'Cost of quoted dates',
  machineLoad: 'Time until each machine is done',
  completionSpread: 'Spread of finishing times',
  startSpread: 'Spread of starting times',
  setupTime: 'Setup time',
  maintenances: 'Maintenances',
};

/** A measure's value in its own unit: a date, a count or a duration. */
export function formatMeasure(start: string, measure: Measure, value: number): string {
  if (measure === 'makespan') return formatMoment(start, value);
  if (measure === 'lateJobs' || measure === 'maintenances') return formatNumber(value);
  if (measure === 'maxLateness') return formatClockSpan(value);
  return measure === 'quoteCost' ? formatNumber(value, 2) : formatDuration(value);
}

/** A level of the goal: "Late jobs", or "Last job finished (Acme) + 2 × Setup time". */
export function describeLevel(level: readonly Term[]): string {
  const describe = ({ measure, weight = 1, customer }: Term): string =>
    `${weight === 1 ? '' : `${formatNumber(weight, 3)} × `}${MEASURE_NAMES[measure]}${customer ? ` (${customer})` : ''}`;
  return level.map(describe).join(' + ');
}

/** How far the plan's first level may be above the best possible, as a share of its own value. */
function planGap({ objective: [value], bound }: Plan): number | undefined {
  if (bound === undefined || bound === null || !value) return undefined;
  return Math.max(0, (value - bound) / Math.abs(value));
}

/** "Proven best", "Within 2.5% of the best possible" or "Best found". */
export function describeQuality(plan: Plan): string {
  if (plan.status === 'optimal') return 'Proven best';
  if (plan.status === 'infeasible') return 'No plan is possible';
  if (plan.status === 'unknown') return 'No plan found';
  const gap = planGap(plan);
  // A bound further off than this tells a planner nothing. The gap is rounded up, so that the claim stays true.
  if (gap === undefined || gap > 0.5) return 'Best found';
  const shown = Math.max(0.001, Math.ceil(gap * 1000 - 1e-9) / 1000);
  return `Within ${formatPercent(shown, 1)} of the best possible`;
}
