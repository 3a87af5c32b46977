/** Numbers and durations as they are typed into a field, with the decimal mark of the computer's locale. */
import { parseDuration } from '../../src-shared/import/values/duration';
import { parseNumber } from '../../src-shared/import/values/number';
import type { DecimalMark } from '../../src-shared/import/values/number';
import { formatNumber } from '../../src-shared/report/format';

export function localMark(): DecimalMark {
  return formatNumber(1.5, 1).includes(',') ? 'comma' : 'point';
}

export function showNumber(value: number): string {
  const text = String(Number(value.toPrecision(value < 1e5 ? 6 : 12)));
  return localMark() === 'comma' ? text.replace('.', ',') : text;
}

/** Unlike `formatDuration` it keeps fractions, since what is shown may be edited and read back. */
export function showDuration(minutes: number): string {
  if (minutes < 0) return `-${showDuration(-minutes)}`;
  if (minutes < 120 || !Number.isInteger(minutes)) return `${showNumber(minutes)} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ''}`;
}

export function readTypedNumber(text: string): number | undefined {
  return parseNumber(text, localMark());
}

export function readTypedDuration(text: string): number | undefined {
  const size = text.replace(/^[-−]\s*/, '');
  const minutes = parseDuration(size, { unit: 'minutes', mark: localMark() });
  return minutes === undefined || size === text ? minutes : -minutes;
}

/** Numbers of at least 0. Semicolons and spaces part them, and so do commas where they are no decimal mark. */
export function readTypedList(text: string): number[] | undefined {
  const parts = text.split(localMark() === 'comma' ? /[;\s%]+|,(?!\d)/ : /[;\s%,]+/).filter(Boolean);
  // No number in such a list has thousands, so "100,105,110" is not one number.
  const numbers = parts.map((part) => (/^\d*[.,]?\d+$/.test(part) ? Number(part.replace(',', '.')) : NaN));
  return numbers.length > 0 && numbers.every(Number.isFinite) ? numbers : undefined;
}
