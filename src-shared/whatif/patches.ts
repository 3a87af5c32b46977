/** Records any edit of a scenario by ids, so that it can be made again on tomorrow's base. */
import { isRecord } from '../model/issues';
import { copyOf } from '../model/plain-data';
import { same } from '../model/same';
import type { Scenario } from '../model/scenario';
import { DoesNotApply } from './schema';
import type { Patch } from './schema';

type Path = Patch['path'];
type Entry = { id: string };

/** The lists whose entries have ids, with the word for one entry. */
const BY_ID = new Map([
  ['jobs', 'job'],
  ['machines', 'machine'],
  ['calendars', 'calendar'],
  ['crews', 'crew'],
  ['families', 'family'],
]);
/** The lists whose order means nothing. Entries that the base gains later stay beside those of the edit. */
const BY_VALUE = new Set(['downtime', 'overtime', 'closed', 'shifts', 'changeovers', 'after']);

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function diffById(before: Entry[], after: Entry[], path: Path): Patch[] {
  const [was, is] = [before, after].map((list) => new Map(list.map((entry) => [entry.id, entry])));
  const ids = new Set([...was.keys(), ...is.keys()]);
  return [...ids].flatMap((id) => diff(was.get(id), is.get(id), [...path, { id }]));
}

function diffByValue(before: unknown[], after: unknown[], path: Path): Patch[] {
  const only = (list: unknown[], other: unknown[], action: Patch['action']): Patch[] =>
    list
      .filter((value) => !other.some((each) => same(each, value)))
      .map((value) => ({ action, path, value }));
  return [...only(before, after, 'drop'), ...only(after, before, 'add')];
}

function diff(before: unknown, after: unknown, path: Path): Patch[] {
  if (same(before, after)) return [];
  const key = path.at(-1);
  if (typeof key === 'string' && !path.includes('extra')) {
    if (BY_ID.has(key)) return diffById(listOf(before) as Entry[], listOf(after) as Entry[], path);
    if (BY_VALUE.has(key)) return diffByValue(listOf(before), listOf(after), path);
  }
  if (key === 'steps' && Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
    return before.flatMap((step, index) => diff(step, after[index], [...path, index]));
  }
  if (isRecord(before) && isRecord(after) && key !== 'goal' && key !== 'extra') {
    const fields = new Set([...Object.keys(before), ...Object.keys(after)]);
    return [...fields].flatMap((field) => diff(before[field], after[field], [...path, field]));
  }
  return [{ action: 'set', path, ...(after !== undefined && { value: after }) }];
}

/** The patches that turn `before` into `after`. The scenario's name is no part of an edit. */
export function patchesBetween(before: Scenario, after: Scenario): Patch[] {
  return copyOf(diff(before, { ...after, name: before.name }, []));
}

/** The place of a patch in words, such as "machine L1, speed". */
export function placeOf(path: Path): string {
  const words = path.flatMap((part, index) => {
    if (typeof part === 'number') return [`step ${part + 1}`];
    if (typeof part === 'object') return [`${BY_ID.get(String(path[index - 1])) ?? 'entry'} ${part.id}`];
    const isList = index + 1 < path.length && typeof path[index + 1] !== 'string';
    return isList ? [] : [part.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)];
  });
  return words.join(', ');
}

function childOf(holder: unknown, part: Path[number]): unknown {
  if (typeof part === 'object') return (listOf(holder) as Entry[]).find((entry) => entry.id === part.id);
  if (typeof part === 'number') return listOf(holder)[part];
  return isRecord(holder) && Object.hasOwn(holder, part) ? holder[part] : undefined;
}

function write(holder: unknown, part: Path[number], value: unknown): void {
  if (typeof part === 'object') {
    const list = listOf(holder) as Entry[];
    const index = list.findIndex((entry) => entry.id === part.id);
    list.splice(index < 0 ? list.length : index, 1, ...(value === undefined ? [] : [value as Entry]));
  } else if (typeof holder === 'object' && holder !== null && part !== '__proto__') {
    if (value === undefined) Reflect.deleteProperty(holder, part);
    else Reflect.set(holder, part, value);
  }
}

function applyPatch(scenario: Scenario, { action, path, value }: Patch): void {
  let holder: unknown = scenario;
  for (const [index, part] of path.slice(0, -1).entries()) {
    if (childOf(holder, part) === undefined && typeof part === 'string' && BY_ID.has(part))
      write(holder, part, []);
    holder = childOf(holder, part);
    if (holder === undefined)
      throw new DoesNotApply(`There is no ${placeOf(path.slice(0, index + 1))} any more.`);
  }
  const last = path[path.length - 1];
  const copy = value === undefined ? undefined : copyOf(value);
  if (action === 'set') return write(holder, last, copy);
  const others = listOf(childOf(holder, last)).filter((each) => !same(each, value));
  write(holder, last, action === 'add' ? [...others, copy] : others);
}

export function applyPatches(scenario: Scenario, patches: readonly Patch[]): void {
  for (const patch of patches) applyPatch(scenario, patch);
}
