/** Lets what-ifs follow a rename in their base. */
import { isRecord } from '../model/issues';
import { describeChange } from './describe';
import type { Change, Patch, WhatIf } from './schema';

/** For each kind of name: the base's list of them, and the fields of changes and scenarios that hold one. */
const KINDS = {
  job: { list: 'jobs', fields: ['job', 'after', 'splitFrom'] },
  place: { list: 'machines', fields: ['machine', 'on', 'like', 'workCenter', 'runningOn'] },
  calendar: { list: 'calendars', fields: ['calendar'] },
  crew: { list: 'crews', fields: ['crew', 'setupCrew'] },
  family: { list: 'families', fields: ['family', 'from', 'to'] },
};
export type NameKind = keyof typeof KINDS;

function renameInChange(change: Change, kind: NameKind, from: string, to: string): void {
  const { list, fields } = KINDS[kind];
  /** The value of the field `key`, with the name changed in it at any depth. */
  const renamed = (value: unknown, key: unknown): unknown => {
    if (value === from && fields.some((field) => field === key)) return to;
    if (Array.isArray(value)) value.forEach((each, index) => (value[index] = renamed(each, key)));
    else if (isRecord(value) && key !== 'extra')
      for (const field of Object.keys(value)) value[field] = renamed(value[field], field);
    return value;
  };
  const renameInPatch = (patch: Patch): void => {
    const [first, entry] = patch.path;
    if (patch.value !== undefined) patch.value = renamed(patch.value, patch.path.at(-1));
    if (first !== list || typeof entry !== 'object' || entry.id !== from) return;
    entry.id = to;
    // The patch writes the whole entry, as for a family that the base's jobs name and its list does not.
    if (patch.path.length === 2 && isRecord(patch.value)) patch.value.id = to;
  };
  if (change.kind === 'edit') change.patches.forEach(renameInPatch);
  else renamed(change, undefined);
}

/** Changes the what-ifs in place. One that is named after a change of its own takes that change's new title. */
export function renameInWhatIfs(whatIfs: WhatIf[], kind: NameKind, from: string, to: string): void {
  for (const whatIf of whatIfs) {
    const namesake = whatIf.changes.find((change) => describeChange(change).title === whatIf.name);
    for (const change of whatIf.changes) renameInChange(change, kind, from, to);
    if (namesake) whatIf.name = describeChange(namesake).title;
  }
}
