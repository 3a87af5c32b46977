import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Job } from '../../../src-shared/model/scenario';
import { isFinished, lotMinutes } from '../../../src-shared/model/steps';
import { imported, refusal } from './support';

const load = (name: string) => readFileSync(`tests/fixtures/job-lists/${name}`);
const expected: Record<string, { refusal?: string[]; jobs?: object }> = JSON.parse(
  load('expected.json').toString(),
);

/** Each open step as `{ machine: [setup, minutes] }`. */
function summary({ quantity, family, due, steps }: Job) {
  const left = steps.filter((step) => !isFinished(step));
  const times = left.map(({ options, progress = 0 }) =>
    Object.fromEntries(
      options.map((option) => [
        option.on,
        [progress ? 0 : (option.setup ?? 0), lotMinutes(option, quantity) * (1 - progress)],
      ]),
    ),
  );
  return { quantity, family, due, steps: times };
}

test.each(Object.entries(expected))('%s', (name, wanted) => {
  if (wanted.refusal) for (const word of wanted.refusal) expect(refusal(load(name))).toContain(word);
  else
    expect(Object.fromEntries(imported(load(name)).jobs.map((job) => [job.id, summary(job)]))).toEqual(
      wanted.jobs,
    );
});

test.each([
  'clean.xlsx',
  'legacy.xls',
  'libreoffice.ods',
  'web-page-named.xls',
  'mac-1904.xlsx',
  'merged-orders.xlsx',
  'typed-durations.csv',
])('%s gives the very same scenario as the clean text', (name) =>
  expect(imported(load(name))).toEqual(imported(load('clean.csv'))),
);
