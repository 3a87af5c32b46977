import { liveQuery } from 'dexie';
import { formatCount } from '../../src-shared/report/format';
import { writeBackup, type Backup } from '../../src-shared/storage/backup';
import { packWork } from '../../src-shared/storage/work';
import { host } from '../host';
import { flush, useSaveState } from '../store/autosave';
import { database, listSummaries, readRecord } from '../store/database';
import { notify, notifyError } from '../store/notify';
import { useWorkspace } from '../store/workspace';

const FIRST_AFTER_MS = 3000;
const THEN_EVERY_MS = 120_000;

/** Every scenario that can be read. The open one is taken from the screen, so that it is there even if unsaved. */
async function gather(): Promise<Pick<Backup, 'scenarios' | 'settings'>> {
  const scenarios = new Map<string, Backup['scenarios'][number]>();
  for (const { id, savedAt } of await listSummaries()) {
    const record = await readRecord(id).catch(() => undefined);
    if (record) scenarios.set(id, { id, savedAt, content: record.data });
  }
  const { id, ...work } = useWorkspace.getState();
  if (id !== null)
    scenarios.set(id, { id, savedAt: scenarios.get(id)?.savedAt ?? Date.now(), content: packWork(work) });
  return { scenarios: [...scenarios.values()], settings: await database.settings.toArray() };
}

export async function backUpToFile(): Promise<void> {
  try {
    await flush();
    const [contents, now] = [await gather(), new Date()];
    const name = `Shopwright backup ${now.toISOString().slice(0, 10)}.json`;
    const saved = await host.saveFile({ name, bytes: new TextEncoder().encode(writeBackup(contents, now)) });
    if (saved) notify(`The backup was saved, with ${formatCount(contents.scenarios.length, 'scenario')}.`);
  } catch (error) {
    notifyError('The backup could not be saved', error);
  }
}

let backedUp: string | undefined;
let hasFailed = false;
let timer: ReturnType<typeof setTimeout> | undefined;
let lastAt = -Infinity;
let queue = Promise.resolve();

async function revisions(): Promise<string> {
  return (await listSummaries()).map(({ id, revision }) => `${id} ${revision}`).join();
}

async function writeIfChanged(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  try {
    const current = await revisions();
    // An empty database is never backed up: it may have been lost, and must not push out the good backups.
    const isNew = current !== backedUp && current !== '';
    if (!isNew && useSaveState.getState().status !== 'failed') return;
    lastAt = performance.now();
    await host.backups.write(writeBackup(await gather(), new Date()));
    [backedUp, hasFailed] = [current, false];
  } catch (error) {
    if (!hasFailed) notifyError('The automatic backup could not be written', error);
    hasFailed = true;
  }
}

/** Writes an automatic backup if anything has changed since the last, even what the database could not take. */
export function backUpChanges(): Promise<void> {
  queue = queue.then(writeIfChanged);
  return queue;
}

export async function startBackups(): Promise<void> {
  // After a crash the database is ahead of the newest backup, and is backed up at once.
  const [newest] = await host.backups.list().catch(() => []);
  const isCovered = (await listSummaries()).every(({ savedAt }) => newest && savedAt <= newest.writtenAt);
  if (isCovered) backedUp = await revisions();
  liveQuery(revisions).subscribe(() => {
    const delay = Math.max(FIRST_AFTER_MS, lastAt + THEN_EVERY_MS - performance.now());
    timer ??= setTimeout(() => void backUpChanges(), delay);
  });
}
