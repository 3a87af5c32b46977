import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { BackupEntry, Backups } from '../../src-shared/bridge';
import { PARTIAL_SUFFIX, writeAtomically } from './atomic-write';
import { inPlainWords } from './file-errors';

const NAME = /^backup-(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d)-(\d{3})Z\.json$/;
const HOUR = 3_600_000;

/** The newest backup of each of the latest `count` periods is kept, so that a bad day cannot push out the good ones. */
const KEEP = [
  { period: 1, count: 5 },
  { period: HOUR, count: 8 },
  { period: 24 * HOUR, count: 7 },
  { period: 7 * 24 * HOUR, count: 4 },
];

function nameAt(time: number): string {
  return `backup-${new Date(time).toISOString().replace(/[:.]/g, '-')}.json`;
}

function timeOf(name: string): number {
  return Date.parse(name.replace(NAME, '$1T$2:$3:$4.$5Z'));
}

function expired(newestFirst: BackupEntry[]): BackupEntry[] {
  const kept = new Set<BackupEntry>();
  for (const { period, count } of KEEP) {
    const periods = new Set<number>();
    for (const entry of newestFirst) {
      const key = Math.floor(entry.writtenAt / period);
      if (periods.has(key) || periods.size === count) continue;
      periods.add(key);
      kept.add(entry);
    }
  }
  return newestFirst.filter((entry) => !kept.has(entry));
}

export function backupFolder(folder: string, now: () => number = Date.now): Backups {
  const names = (): Promise<string[]> => readdir(folder).catch(() => []);

  async function list(): Promise<BackupEntry[]> {
    const entries: BackupEntry[] = [];
    for (const name of (await names()).filter((name) => NAME.test(name))) {
      const file = await stat(join(folder, name)).catch(() => undefined);
      if (file) entries.push({ name, writtenAt: timeOf(name), size: file.size });
    }
    return entries.sort((a, b) => b.writtenAt - a.writtenAt);
  }

  async function write(text: string): Promise<void> {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    // A clock that was set back must not make the latest backup look like the oldest.
    const time = Math.max(now(), ((await list())[0]?.writtenAt ?? 0) + 1);
    await writeAtomically(join(folder, nameAt(time)), text);
    const leftovers = (await names()).filter((name) => name.endsWith(PARTIAL_SUFFIX));
    for (const name of [...leftovers, ...expired(await list()).map((entry) => entry.name)]) {
      // One that a virus scanner holds open goes the next time.
      await rm(join(folder, name), { force: true }).catch(() => undefined);
    }
  }

  let lastWrite: Promise<unknown> = Promise.resolve();
  return {
    list,
    write(text) {
      const written = lastWrite.then(() => write(text)).catch(inPlainWords('Its file', 'written'));
      lastWrite = written.catch(() => undefined);
      return written;
    },
    async read(name) {
      if (!NAME.test(name)) throw new Error('There is no such backup.');
      return readFile(join(folder, name), 'utf8').catch(inPlainWords(name, 'read'));
    },
    folder: () => Promise.resolve(folder),
  };
}
