/** Each release adds its list to tests/fixtures/interfaces. No file there is ever changed. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { file } from './cli';
import { describeInterface } from './interface';

const RELEASED = 'tests/fixtures/interfaces';

test('every command, flag, method and JSON field of an earlier release is still there', () => {
  const present = describeInterface();
  // A release copies this file to the others.
  file('interface.txt', `${present.join('\n')}\n`);
  const promised = readdirSync(RELEASED).flatMap((name) =>
    readFileSync(join(RELEASED, name), 'utf8').trim().split('\n'),
  );
  expect(promised).toContain('solve --json');
  expect(promised.filter((line) => !present.includes(line))).toEqual([]);
});
