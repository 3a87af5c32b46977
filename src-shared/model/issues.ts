import { closest, distance } from 'fastest-levenshtein';
import { capitalize } from './names';

export type Path = (string | number)[];

/** A fault in a file, or a doubt about it. */
export interface Issue {
  path: Path;
  /** A whole sentence that names the job, step or machine. */
  message: string;
}

/** Reading reports this many errors, and as many warnings. A file within the size limits can hold millions. */
export const MOST_ISSUES = 25_000;

/** The first `MOST_ISSUES`, and after them one that says so if there are more. */
export function firstIssues(issues: Issue[], noun: 'faults' | 'warnings'): Issue[] {
  if (issues.length <= MOST_ISSUES) return issues;
  const message = `There are more ${noun}. Only the first ${MOST_ISSUES.toLocaleString('en')} are listed.`;
  return [...issues.slice(0, MOST_ISSUES), { path: [], message }];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function valueAt(data: unknown, path: Path): unknown {
  let value = data;
  for (const key of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key)) return undefined;
    value = (value as Record<string | number, unknown>)[key];
  }
  return value;
}

export function shorten(text: string): string {
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

/** What one entry of each list is called, and the field that tells it from the others. */
const ENTRIES = new Map<string | number, { noun: string; label?: string }>([
  ['jobs', { noun: 'job', label: 'id' }],
  ['machines', { noun: 'machine', label: 'id' }],
  ['calendars', { noun: 'calendar', label: 'id' }],
  ['families', { noun: 'family', label: 'id' }],
  ['crews', { noun: 'crew', label: 'id' }],
  ['steps', { noun: 'step', label: 'name' }],
  ['shifts', { noun: 'shift', label: 'name' }],
  ['options', { noun: 'option', label: 'on' }],
  ['bookings', { noun: 'booking', label: 'machine' }],
  ['changeovers', { noun: 'changeover' }],
  ['downtime', { noun: 'downtime' }],
  ['overtime', { noun: 'overtime' }],
]);

/** Splits a path into its place in words ("Job 17, step 2 (Coat)") and the field within that place. */
export function describePath(data: unknown, path: Path): { place: string; field: string } {
  const places: string[] = [];
  let used = 0;
  for (let kind = ENTRIES.get(path[0]); kind; kind = ENTRIES.get(path[used])) {
    const index = path[used + 1];
    if (typeof index !== 'number') break;
    used += 2;
    const found = kind.label && valueAt(data, [...path.slice(0, used), kind.label]);
    const label = typeof found === 'string' || typeof found === 'number' ? shorten(String(found)) : '';
    if (kind.label === 'id') places.push(`${kind.noun} ${label || `number ${index + 1}`}`);
    else places.push(`${kind.noun} ${index + 1}${label && ` (${label})`}`);
  }
  const field = path
    .slice(used)
    .map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i ? '.' : ''}${key}`));
  return { place: capitalize(places.join(', ')), field: shorten(field.join('')) };
}

/** An issue whose sentence begins with its place. */
export function issueAt(data: unknown, path: Path, sentence: string): Issue {
  const { place } = describePath(data, path);
  return { path, message: place ? `${place}: ${sentence}` : capitalize(sentence) };
}

export function nearest(name: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const lower = known.map((each) => each.toLowerCase());
  return known[lower.indexOf(closest(shorten(name).toLowerCase(), lower))];
}

/** ` Did you mean "Lathe"?` where a known name is only a slip away, and otherwise nothing. */
export function suggestion(name: string, known: readonly string[]): string {
  const best = nearest(name, known);
  if (best === undefined || distance(best.toLowerCase(), name.toLowerCase()) > 0.4 * name.length) return '';
  return ` Did you mean "${best}"?`;
}
