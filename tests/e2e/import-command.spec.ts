import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { read } from '@e965/xlsx';
import { expect, test } from '@playwright/test';
import { CLI, file, folder, runProgram } from './cli';

const fixture = (name: string) => resolve('tests/fixtures/job-lists', name);

function shopwright(line: string, more: string[] = [], env = {}) {
  return runProgram([process.execPath, CLI, ...line.split(' '), ...more], {
    env: { ...process.env, ...env },
  });
}

test('a refusal names the flags that settle it, and a saved mapping serves the next day', () => {
  file('monday.csv', 'Job,Due,Machine,Time\nA,02/01/2027,Saw,1.5\nB,03/01/2027,Saw,\nC,03/01/2027,Saw,x\n');
  const refused = shopwright('import monday.csv');
  expect([refused.status, refused.stdout]).toEqual([2, '']);
  for (const flag of ['--date-order', '--unit D=', '--fix D3=', '--skip-row 4'])
    expect(refused.stderr).toContain(flag);

  const monday = shopwright(
    'import monday.csv --date-order dmy --unit Time=h --fix D3=2 --skip-row 4 --save-mapping erp.json --start 2027-01-01',
  );
  expect(monday.stderr).toContain('2 jobs, 2 steps, 3 h 30 min');
  file('week.json', monday.stdout);
  file('tuesday.csv', 'Job,Due,Machine,Time\nB,03/01/2027,saw,2\nC,04/01/2027,saw,0.5\n');
  const tuesday = shopwright('import tuesday.csv --mapping erp.json --update week.json');
  expect(tuesday.stderr).toContain('1 new, 0 changed, 1 gone, 1 unchanged');
  expect(JSON.parse(tuesday.stdout).jobs[1]).toEqual({
    id: 'C',
    due: '2027-01-05T00:00',
    steps: [{ options: [{ on: 'Saw', time: 30 }] }],
  });
});

test('the result is the same in every time zone and locale', () => {
  const importIn = (TZ: string, LC_ALL: string, name: string) =>
    shopwright('import --start 2027-01-04T06:00', [fixture(name)], { TZ, LC_ALL }).stdout;
  const east = importIn('Pacific/Kiritimati', 'de_DE.UTF-8', 'mac-1904.xlsx');
  const west = importIn('America/Los_Angeles', 'zh_TW.UTF-8', 'libreoffice.ods');
  expect(JSON.parse(east).jobs[0].due).toBe('2027-01-06T00:00');
  expect(west).toBe(east);
});

test('solve takes a job list and gives Excel back', () => {
  const done = shopwright('solve --iterations 50 --threads 1 --xlsx plan.xlsx --csv plan.csv', [
    fixture('clean.xlsx'),
  ]);
  expect(done.status).toBe(0);
  expect(read(readFileSync(join(folder(), 'plan.xlsx'))).SheetNames).toEqual([
    'By machine',
    'By job',
    'Late jobs',
    'Maintenance',
  ]);
  expect(readFileSync(join(folder(), 'plan.csv'), 'utf8').match(/,Work,/g)).toHaveLength(9);
});
