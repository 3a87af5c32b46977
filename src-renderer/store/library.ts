/** The planner's stored scenarios: add, open, rename, copy and delete. */
import { z } from 'zod';
import type { Scenario } from '../../src-shared/model/scenario';
import { newWork, unpackWork, type Work } from '../../src-shared/storage/work';
import { flush, showWork } from './autosave';
import { database, listSummaries, nameOf, readRecord, writeWork } from './database';
import { goTo } from './navigation';
import { notify } from './notify';
import { defineSetting } from './settings';
import { useWorkspace, workOf } from './workspace';

export const lastOpen = defineSetting('lastOpen', z.string(), '');
/** Tells a database that the planner emptied from one that was lost. */
export const emptyOnPurpose = defineSetting('emptyOnPurpose', z.boolean(), false);

async function leaveOpenScenario(): Promise<void> {
  if (!(await flush())) throw new Error('The open scenario has changes that could not be saved.');
}

async function freeName(wanted: string): Promise<string> {
  const taken = new Set((await listSummaries()).map((summary) => summary.name));
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted} (${count})`;
  return name;
}

function renamed(work: Work, name: string): Work {
  return { ...work, scenario: { ...work.scenario, name } };
}

/** Stores a new scenario in one write and opens it. Its name gets a number if it is taken. */
export async function createScenario(scenario: Scenario, rest: Partial<Work> = {}): Promise<void> {
  await leaveOpenScenario();
  const work = renamed({ ...newWork(scenario), ...rest }, await freeName(nameOf({ scenario })));
  const id = crypto.randomUUID();
  // If the write fails the work is shown all the same: autosave then reports it and offers a file.
  const revision = await writeWork(id, work, 0).catch(() => 0);
  showWork(id, work, revision);
  if (revision === 0) useWorkspace.setState({ extras: { ...work.extras } });
  lastOpen.set(id);
  emptyOnPurpose.set(false);
}

export async function readWork(id: string): Promise<Work> {
  const open = useWorkspace.getState();
  return open.id === id ? workOf(open) : unpackWork((await readRecord(id)).data).work;
}

export async function openScenario(id: string): Promise<void> {
  if (useWorkspace.getState().id === id) return;
  await leaveOpenScenario();
  const { data, revision } = await readRecord(id);
  const { work, lost } = unpackWork(data);
  showWork(id, work, revision);
  lastOpen.set(id);
  if (lost.length > 0)
    notify(`"${nameOf(work)}" was opened without ${lost.join(' and ')}, which could not be read.`);
}

/** Goes to where the planner will most likely carry on. */
export function goToOpenScenario(): void {
  goTo(useWorkspace.getState().plan ? 'plan' : 'jobs');
}

export async function renameScenario(id: string, name: string): Promise<void> {
  const open = useWorkspace.getState();
  if (open.id === id) return open.edit('Rename', (draft) => (draft.scenario.name = name));
  const { data, revision } = await readRecord(id);
  await writeWork(id, renamed(unpackWork(data).work, name), revision);
}

export async function duplicateScenario(id: string): Promise<void> {
  const work = await readWork(id);
  await writeWork(crypto.randomUUID(), renamed(work, await freeName(`${nameOf(work)} (copy)`)), 0);
}

/** Gives a function that brings the scenario back. */
export async function deleteScenario(id: string): Promise<() => Promise<void>> {
  const wasOpen = useWorkspace.getState().id === id;
  if (wasOpen) {
    await flush();
    showWork(null);
  }
  const { summaries, contents } = database;
  const [summary, content] = await database.transaction('rw', summaries, contents, async () => {
    const record = [await summaries.get(id), await contents.get(id).catch(() => undefined)] as const;
    await Promise.all([summaries.delete(id), contents.delete(id)]);
    return record;
  });
  if ((await contents.count()) === 0) emptyOnPurpose.set(true);
  return async () => {
    await database.transaction('rw', summaries, contents, async () => {
      if (summary) await summaries.put(summary);
      if (content) await contents.put(content);
    });
    emptyOnPurpose.set(false);
    if (wasOpen) await openScenario(id);
  };
}
