/** What the planner can do with the open scenario's what-ifs. Each is one step of undo. */
import { copyOf } from '../../src-shared/model/plain-data';
import { isPlanned } from '../../src-shared/model/plan';
import { freeName } from '../../src-shared/shop/places';
import { applyChanges } from '../../src-shared/whatif/apply';
import type { Outcome } from '../../src-shared/whatif/contest';
import { describeChange } from '../../src-shared/whatif/describe';
import type { Change, WhatIf } from '../../src-shared/whatif/schema';
import { editShop, editWithUndo } from '../store/edits';
import { goTo } from '../store/navigation';
import { useWorkspace } from '../store/workspace';
import type { Draft } from '../store/workspace';

export const BASE = 'Base';
export const MOST_COMPARED = 6;

/** Adds to a draft. With six in the comparison already, the oldest makes room. */
export function pushWhatIf({ extras }: Draft, name: string, changes: Change[]): void {
  const whatIfs = (extras.whatIfs ??= []);
  const compared = whatIfs.filter(({ hidden }) => !hidden);
  if (compared.length >= MOST_COMPARED) compared[0].hidden = true;
  const taken = new Set([BASE, ...whatIfs.map((each) => each.name)]);
  const unique = taken.has(name) ? freeName(`${name}, take 1`, [...taken, `${name}, take 1`]) : name;
  whatIfs.push({ id: crypto.randomUUID(), name: unique, changes: copyOf(changes) });
}

export function addWhatIf(name: string, changes: Change[]): void {
  editShop('Add a what-if', (_, draft) => pushWhatIf(draft, name, changes));
  goTo('whatif');
}

export function editWhatIf(id: string, recipe: (whatIf: WhatIf) => void): void {
  editShop('Change a what-if', (_, { extras }) =>
    extras.whatIfs?.filter((each) => each.id === id).forEach(recipe),
  );
}

/** Puts a change at `index` of a what-if, or at its end, or starts a what-if with it. */
export function saveChange(change: Change, id?: string, index?: number): void {
  const { title } = describeChange(change);
  if (id === undefined) return addWhatIf(title, [change]);
  editWhatIf(id, (whatIf) => {
    const old = index === undefined ? undefined : whatIf.changes[index];
    if (old && whatIf.name === describeChange(old).title) whatIf.name = title;
    whatIf.changes[index ?? whatIf.changes.length] = copyOf(change);
  });
}

function drop({ extras }: Draft, id: string): void {
  extras.whatIfs = extras.whatIfs?.filter((each) => each.id !== id);
}

export function deleteWhatIf({ id, name }: WhatIf): void {
  editWithUndo(`Delete ${name}`, `"${name}" was deleted.`, (_, draft) => drop(draft, id));
}

/** Makes a what-if the base, with its plan where it has one of its own. The other what-ifs follow the new base. */
export function adopt({ id, name, changes }: WhatIf, outcome: Outcome | undefined): void {
  const { scenario } = applyChanges(useWorkspace.getState().scenario, changes);
  const plan = outcome?.plan && isPlanned(outcome.plan) && !outcome.leftIdle ? outcome.plan : undefined;
  editWithUndo(`Adopt ${name}`, `"${name}" is the base now.`, (_, draft) => {
    draft.scenario = scenario;
    if (plan) draft.plan = { ...plan };
    drop(draft, id);
  });
}
