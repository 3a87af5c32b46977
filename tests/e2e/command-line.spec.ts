import { expect, test } from '@playwright/test';
import { generate } from '../../bench/generate';
import { on, planOf, shop, work } from '../shared/check/support';
import { file, shopwright } from './cli';

const SAW = shop(
  [{ id: 'Saw', calendar: 'Days' }],
  [
    { id: 'A', due: 50, steps: [on('Saw', 40)] },
    { id: 'B', due: 30, steps: [on('Saw', 30)] },
  ],
);

test('solves, checks, explains and prints a scenario', () => {
  const scenario = file('saw.json', SAW);
  const solved = shopwright('solve', scenario, '--json', '--iterations', '1000', '--threads', '1');
  expect(JSON.parse(solved.stdout)).toMatchObject({ status: 'optimal', objective: [20, 70] });
  // As Windows PowerShell would redirect it.
  const plan = file('plan.json', Buffer.from(`\uFEFF${solved.stdout}`, 'utf16le'));
  expect(shopwright('check', scenario, plan)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/lateJobs +1/),
  });
  expect(shopwright('explain', scenario, plan, 'A').stdout).toMatch(/30 min +Waiting for Saw behind B/);
  expect(shopwright('daily', scenario, plan, '--day', '2027-01-04', '--shift', 'early').stdout).toMatch(
    /<h2>Saw<[^]*>B<[^]*>A</,
  );
  expect(shopwright('solve', scenario).stdout).toMatch(/Proven best[^]*A +20 min late/);
  expect(shopwright('methods', scenario).stdout.split('\n')).toContain('search');
});

test('a large plan reaches a pipe whole, and repeats with its seed', () => {
  const words = [
    'solve',
    file('plant.json', generate('plant', 300, 1)),
    '--json',
    '--iterations',
    '5',
    '--threads',
    '1',
    '--seed',
    '7',
  ];
  const { stdout } = shopwright(...words);
  expect(JSON.parse(stdout).bookings.length).toBeGreaterThan(1000);
  expect(shopwright(...words).stdout).toBe(stdout);
});

test('exits with 1 where there is no valid plan', () => {
  const overlapping = planOf(SAW, [work('Saw', 'A', 0, 40), work('Saw', 'B', 30, 60)]);
  expect(shopwright('check', file('saw.json', SAW), file('plan.json', overlapping))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Job B on Saw starts'),
  });
  const tooLong = { ...SAW, jobs: [{ id: 'Long', steps: [on('Saw', 500, { noPause: true })] }] };
  const refused = shopwright('solve', file('long.json', tooLong), '--json');
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('Long') });
  expect(JSON.parse(refused.stdout).status).toBe('infeasible');
});

test('exits with 2 for input that cannot be read', () => {
  const scenario = file('saw.json', SAW);
  const refusals: [string[], string][] = [
    [['solve', 'none.json'], 'no such file'],
    [['solve', file('cut.json', '{\n"format": ')], 'not valid JSON'],
    [['solve', file('typo.json', { ...SAW, machines: [{ id: 'Saws' }] })], 'Did you mean "Saws"?'],
    [['solve', scenario, '--time', 'soon'], 'number of seconds'],
    [['solve', scenario, '--method', 'serach'], 'Did you mean "search"?'],
    [['check', scenario, scenario], 'This is a scenario, not a plan.'],
    [['solve', file('huge.json', `[${'{},'.repeat(6_000_000)}{}]`)], 'too large'],
    [['slove'], 'unknown command'],
  ];
  for (const [words, message] of refusals) {
    expect(shopwright(...words)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  }
  expect(shopwright('--version')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+/),
  });
});

test('compares files and sweeps the number of maintenances', () => {
  const run = (...words: (string | object)[]) =>
    shopwright(
      ...words.map((word, index) => (typeof word === 'string' ? word : file(`${index}.json`, word))),
      ...['--iterations', '5000'],
    );
  // A runs until minute 120 and B until 240, each with an hour to spare.
  const base = shop(
    [{ id: 'Saw' }],
    [
      { id: 'A', due: 180, steps: [on('Saw', 120)] },
      { id: 'B', due: 300, steps: [on('Saw', 120)] },
    ],
  );
  const slow = { ...base, machines: [{ id: 'Saw', speed: 0.5 }] };
  expect(JSON.parse(run('compare', base, base, slow, '--json').stdout)).toMatchObject([
    { status: 'optimal', objective: [0, 240], result: null },
    { result: 'same', proof: 'exact', jobs: [] },
    { objective: [240, 480], result: 'worse', proof: 'exact', measures: { lateJobs: 2 } },
  ]);
  expect(run('compare', base, slow).stdout).toMatch(/Late jobs +0 +2 \(\+2\)[^]*B +becomes late +3 h late/);

  const worn = { ...base, machines: [{ id: 'Saw', maintenance: { time: 90, maxJobs: 1 } }] };
  expect(JSON.parse(run('sweep', worn, '--maintenances', 'Saw', '--json').stdout)).toEqual([
    { count: 0, objective: null },
    { count: 1, objective: [30, 330] },
  ]);
  expect(run('sweep', worn, '--maintenances', 'Sew')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Saw'),
  });
});
