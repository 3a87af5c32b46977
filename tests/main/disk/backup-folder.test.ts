import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { backupFolder } from '../../../src-main/disk/backup-folder';

const HOUR = 3_600_000;
const START = Date.UTC(2027, 0, 4);
let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'backups-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test('a busy hour does not push out the backups of earlier days', async () => {
  let now = START;
  const backups = backupFolder(folder, () => now);
  for (let day = 0; day < 40; day++, now += 24 * HOUR) await backups.write(`day ${day}`);
  for (let minute = 0; minute < 30; minute++, now += 60_000) await backups.write(`minute ${minute}`);
  const kept = await Promise.all((await backups.list()).map(({ name }) => backups.read(name)));
  // Five latest; eight hours with work; and weeks, which end on Wednesdays (days 23 and 30).
  const days = [39, 38, 37, 36, 35, 34, 33, 30, 23].map((day) => `day ${day}`);
  expect(kept).toEqual([...[29, 28, 27, 26, 25].map((minute) => `minute ${minute}`), ...days]);
});

test('the latest backup stays the newest when the clock is set back', async () => {
  let now = START;
  const backups = backupFolder(folder, () => (now -= HOUR));
  await Promise.all(['first', 'second'].map(backups.write));
  expect(await backups.read((await backups.list())[0].name)).toBe('second');
});

test('what a crash left half written is cleared away, and other files are neither listed nor read', async () => {
  writeFileSync(join(folder, 'backup-2027-01-01T00-00-00-000Z.json.1234.partial'), '{');
  writeFileSync(join(folder, 'notes.txt'), 'mine');
  const backups = backupFolder(folder, () => START);
  expect(await backups.list()).toEqual([]);
  await backups.write('whole');
  expect(readdirSync(folder).sort()).toEqual(['backup-2027-01-04T00-00-00-000Z.json', 'notes.txt']);
  await expect(backups.read('notes.txt')).rejects.toThrow('no such backup');
});
