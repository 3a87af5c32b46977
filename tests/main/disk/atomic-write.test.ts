import { execFileSync } from 'node:child_process';
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { writeAtomically } from '../../../src-main/disk/atomic-write';

const onUnix = test.skipIf(process.platform === 'win32');
let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'writing-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test('a write that fails leaves nothing behind', async () => {
  mkdirSync(join(folder, 'taken'));
  await expect(writeAtomically(join(folder, 'taken'), 'text')).rejects.toThrow();
  expect(readdirSync(folder)).toEqual(['taken']);
});

onUnix('a link stays a link, and a private file stays private', async () => {
  const [target, link] = [join(folder, 'plan.csv'), join(folder, 'link.csv')];
  writeFileSync(target, 'old', { mode: 0o600 });
  symlinkSync(target, link);
  await writeAtomically(link, 'new');
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect([readFileSync(target, 'utf8'), lstatSync(target).mode & 0o777]).toEqual(['new', 0o600]);
});

onUnix('a pipe is written to, and not replaced', async () => {
  const pipe = join(folder, 'pipe');
  execFileSync('mkfifo', [pipe]);
  const [heard] = await Promise.all([readFile(pipe, 'utf8'), writeAtomically(pipe, 'text')]);
  expect([heard, lstatSync(pipe).isFIFO()]).toEqual(['text', true]);
});
