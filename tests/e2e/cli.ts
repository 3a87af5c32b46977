/** Runs the built command line. */
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';

export const CLI = resolve('out/main/cli.js');

/** The running test's own folder, in which its commands run. */
export function folder() {
  const { outputDir } = test.info();
  mkdirSync(outputDir, { recursive: true });
  return outputDir;
}

/** Puts a file into that folder, and gives its path. Anything but text and bytes is written as JSON. */
export function file(name: string, content: object | string) {
  const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
  writeFileSync(resolve(folder(), name), isRaw ? content : JSON.stringify(content));
  return resolve(folder(), name);
}

/** No run may end in a stack trace. */
export function runProgram([program, ...words]: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr } = spawnSync(program, words, {
    cwd: folder(),
    maxBuffer: 2 ** 28,
    ...options,
    encoding: 'utf8',
  });
  expect(stderr).not.toContain('\n    at ');
  return { status, stdout, stderr };
}

export function shopwright(...words: string[]) {
  return runProgram([process.execPath, CLI, ...words]);
}
