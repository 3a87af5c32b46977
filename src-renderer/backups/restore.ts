import { formatCount } from '../../src-shared/report/format';
import { readBackup, type Backup } from '../../src-shared/storage/backup';
import { isNewerWork, packWork, unpackWork, type Work } from '../../src-shared/storage/work';
import { formatSavedAt } from '../components/saved-at';
import { host } from '../host';
import { flush } from '../store/autosave';
import { database, nameOf, readRecord, readSummary, writeWork } from '../store/database';
import { emptyOnPurpose } from '../store/library';
import { goTo } from '../store/navigation';
import { notify } from '../store/notify';
import { loadSettings } from '../store/settings';

type Stored = Backup['scenarios'][number];

function workIn(content: unknown): Work | undefined {
  try {
    return unpackWork(content).work;
  } catch {
    return undefined;
  }
}

/** Never replaces a scenario that can be read: one that differs from the backup's gets a copy beside it. */
async function restoreOne(
  { id, savedAt, content }: Stored,
  madeAt: string,
): Promise<'restored' | 'same' | 'damaged'> {
  const work = workIn(content);
  if (!work) return 'damaged';
  const record = await readRecord(id).catch(() => undefined);
  const present = record && workIn(record.data);
  if (present && JSON.stringify(packWork(present)) === JSON.stringify(packWork(work))) return 'same';
  if (present || (record && isNewerWork(record.data))) {
    const name = `${nameOf(work)} (backup of ${formatSavedAt(Date.parse(madeAt))})`;
    await writeWork(crypto.randomUUID(), { ...work, scenario: { ...work.scenario, name } }, 0, savedAt);
  } else {
    await writeWork(id, work, (await readSummary(id))?.revision ?? 0, savedAt);
  }
  return 'restored';
}

export async function restore(backup: Backup): Promise<void> {
  await flush();
  const counts = { restored: 0, same: 0, damaged: 0 };
  for (const stored of backup.scenarios) counts[await restoreOne(stored, backup.createdAt)]++;
  const known = new Set(await database.settings.toCollection().primaryKeys());
  await database.settings.bulkPut(backup.settings.filter(({ key }) => !known.has(key)));
  await loadSettings();
  if (counts.restored > 0) emptyOnPurpose.set(false);
  goTo('scenarios');
  const sentences = [
    `Restored ${formatCount(counts.restored, 'scenario')}.`,
    counts.same > 0 && `Already here and unchanged: ${counts.same}.`,
    counts.damaged > 0 && `Damaged in the backup: ${counts.damaged}.`,
  ];
  notify(sentences.filter(Boolean).join(' '));
}

export async function readAutomaticBackup(name: string): Promise<Backup> {
  const text = await host.backups.read(name);
  return readBackup(await new Response(text).json().catch(() => undefined));
}

/** The newest automatic backup that can be read and holds a sound scenario, or the scenario with this id. */
export async function lastGoodBackup(id?: string): Promise<Backup | undefined> {
  for (const { name } of await host.backups.list().catch(() => [])) {
    const backup = await readAutomaticBackup(name).catch(() => undefined);
    const scenarios = backup?.scenarios.filter((stored) => (id ?? stored.id) === stored.id) ?? [];
    if (backup && scenarios.some(({ content }) => workIn(content))) return { ...backup, scenarios };
  }
  return undefined;
}
