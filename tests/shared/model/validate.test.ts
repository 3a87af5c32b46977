import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { generate, MODELS } from '../../../bench/generate';
import { checkPlan } from '../../../src-shared/check';
import { hasTooManyEntries } from '../../../src-shared/model/limits';
import type { Job, Machine, Scenario } from '../../../src-shared/model/scenario';
import { LIMITS, readPlan, readScenario } from '../../../src-shared/model/validate';
import { SCENARIO_FILE, upgrade } from '../../../src-shared/model/versions';
import { on, shop, SOLVED_SHOPS } from '../check/support';

const errorsOf = (data: unknown) => readScenario(data).errors.map(({ message }) => message);

function small(machine: Partial<Machine> = {}, job: Partial<Job> = {}, more: Partial<Scenario> = {}) {
  return shop(
    [{ id: 'Lathe', ...machine }, { id: 'Mill' }],
    [{ id: 'A', steps: [on('Lathe', 10)], ...job }],
    more,
  );
}

test('every model and solved shop is read unchanged and without a warning', () => {
  for (const scenario of [
    ...MODELS.map((model) => generate(model, 12, 1)),
    ...SOLVED_SHOPS.map((each) => each.scenario),
  ]) {
    expect(readScenario(scenario)).toEqual({ scenario, errors: [], warnings: [] });
  }
  for (const { plan } of SOLVED_SHOPS) expect(readPlan(plan)).toEqual({ plan, errors: [], warnings: [] });
});

test('a null field is absent, and imported columns are text', () => {
  const job = { id: 'A', due: null, extra: { Order: 17, Note: null }, steps: [on('Lathe', 10)] };
  expect(readScenario({ ...small(), goal: null, jobs: [job] }).scenario).toStrictEqual(
    small({}, { extra: { Order: '17' } }),
  );
});

test('faults of shape and of reference are reported together, each with its place', () => {
  const jobs = [
    { id: 'A', due: 'soon', steps: [on('Lathe', 5), { name: 'Coat', options: [{ on: 'Lahte', time: -1 }] }] },
    { steps: [] },
  ];
  expect(errorsOf({ ...small({ speed: 0 }), jobs })).toEqual([
    'Machine Lathe: "speed" must be above 0, but is 0.',
    'Job A: "due" is "soon", which is no date and time like 2027-01-05T14:00.',
    'Job A, step 2 (Coat), option 1 (Lahte): "time" must be at least 0, but is -1.',
    'Job number 2: "id" is missing.',
    'Job A, step 2 (Coat), option 1 (Lahte): there is no machine or work center "Lahte". Did you mean "Lathe"?',
  ]);
});

test('an unknown field is warned about once, with the nearest known name', () => {
  const jobs = ['A', 'B', 'C'].map((id) => ({ id, dew: 5, steps: [on('Lathe', 1)] }));
  const { scenario, warnings } = readScenario({ ...small(), jobs, $schema: 'scenario.json' });
  expect(scenario?.jobs[0]).not.toHaveProperty('dew');
  expect(warnings).toEqual([
    {
      path: ['jobs', 0, 'dew'],
      message:
        'Job A: the unknown field "dew" is ignored, here and in 2 more places. The nearest known name is "due".',
    },
  ]);
});

test.each<[Scenario, RegExp]>([
  [small({ id: 'Mill' }, { steps: [] }), /Machine Mill: this id is used twice/],
  [small({ workCenter: 'Mill' }), /Machine Lathe: .*name of another machine/],
  [small({ calendar: 'days' }), /Machine Lathe: there is no calendar "days". Did you mean "Days"/],
  [small({ maintenance: { time: 1, crew: 'Fitters' } }), /no crew "Fitters"/],
  [small({ downtime: [{ from: '2027-01-05T08:00', to: 60 }] }), /Machine Lathe, downtime 1: it ends/],
  [small({ wear: { curve: 'table' } }), /needs its "factors"/],
  [small({ unlimited: true, wear: { curve: 'power', rate: 1 } }), /unlimited machine cannot have wear/],
  [small({}, { after: ['Z'] }), /Job A: .*"Z"/],
  [small({}, { after: ['A'] }), /Job A: it waits for itself/],
  [
    small({}, { steps: [on('Lathe', 1, { pin: { machine: 'Mill' } })] }),
    /Job A, step 1: it is pinned to Mill/,
  ],
  [small({}, { steps: [on('Lathe', 1, { runningOn: 'Saw' })] }), /no machine "Saw"/],
  [small({}, { steps: [on('Lathe', 1, { lag: 9, maxLag: 5 }), on('Mill', 1)] }), /longest wait/],
  [
    small({}, { noWait: true }, { rules: { noHolding: true } }),
    /Job A: noWait cannot be combined with the rule noHolding/,
  ],
  [small({}, {}, { goal: { minimize: [[{ measure: 'quoteCost' }]] } }), /goal.quote/],
  [small({}, {}, { start: '2027-02-30T06:00' }), /"start" is "2027-02-30T06:00"/],
])('refuses contradiction %#', (scenario, message) => {
  expect(errorsOf(scenario)).toEqual([expect.stringMatching(message)]);
});

test('a finished step may name a machine that has gone', () => {
  expect(errorsOf(small({}, { steps: [on('Sold', 1, { progress: 1 }), on('Mill', 1)] }))).toEqual([]);
});

test('a circle of 20,000 jobs is found', () => {
  const jobs = Array.from({ length: 20_000 }, (_, i) => ({
    id: `J${i}`,
    after: [`J${(i + 1) % 20_000}`],
    steps: [on('Mill', 1)],
  }));
  expect(errorsOf({ ...small(), jobs })).toEqual([expect.stringMatching(/J0, J1, .* in a circle/)]);
});

test('a scenario past the limits is refused before its jobs are read', () => {
  expect(errorsOf({ ...small(), jobs: Array(LIMITS.jobs + 1).fill('bad') })).toEqual([
    expect.stringContaining('the limit is 50000'),
  ]);
});

describe('versions', () => {
  test('a newer version and the wrong kind of file are refused', () => {
    expect(errorsOf({ ...small(), version: 2 })).toEqual([expect.stringContaining('newer Shopwright')]);
    expect(errorsOf(SOLVED_SHOPS[0].plan)).toEqual(['This is a plan, not a scenario.']);
    expect(readPlan([]).errors[0].message).toContain('no Shopwright plan');
  });

  test('an older version passes through each migration in turn', () => {
    const append = (text: string) => (data: Record<string, unknown>) => ({
      ...data,
      name: `${data.name}${text}`,
    });
    const kind = {
      ...SCENARIO_FILE,
      version: 3,
      migrations: new Map([
        [1, append(' two')],
        [2, append(' three')],
      ]),
    };
    expect(upgrade(kind, { ...small(), name: 'one' })).toMatchObject({ version: 3, name: 'one two three' });
  });
});

test('the examples in the documentation are a valid scenario and its plan', () => {
  const blocks = [...readFileSync('docs/formats.md', 'utf8').matchAll(/```json([^`]*)```/g)];
  const [first, second] = blocks.map((block) => JSON.parse(block[1]));
  expect(checkPlan(readScenario(first).scenario!, readPlan(second).plan!).faults).toEqual([]);
});

test('JSON that is too deep or too long is known before it is parsed', () => {
  expect(hasTooManyEntries('['.repeat(LIMITS.fileEntries))).toBe(false);
  expect(hasTooManyEntries('['.repeat(LIMITS.fileEntries) + '{')).toBe(true);
  expect(hasTooManyEntries(','.repeat(LIMITS.fileValues + 1))).toBe(true);
});

test('a note named __proto__ is not dropped in silence', () => {
  const { warnings } = readScenario(small({}, { extra: Object.fromEntries([['__proto__', 'urgent']]) }));
  expect(warnings.map(({ message }) => message)).toEqual([
    'Job A: the note "__proto__" is ignored. Give it another name.',
  ]);
});
