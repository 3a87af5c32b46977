import { expect, test } from 'vitest';
import { MOST_ISSUES } from '../../../src-shared/model/issues';
import { readPlan, readScenario } from '../../../src-shared/model/validate';
import { readBackup } from '../../../src-shared/storage/backup';
import { unpackWork } from '../../../src-shared/storage/work';
import { on, shop } from '../check/support';

const base = shop([{ id: 'Saw' }], [{ id: 'A', steps: [on('Saw', 10)] }]);
const plan = { format: 'shopwright-plan', version: 1, status: 'feasible', objective: [] };
const many = (entry: unknown, length = MOST_ISSUES + 10) => new Array<unknown>(length).fill(entry);
const named = (value: unknown) => Object.fromEntries(many(value).map((each, i) => [`name${i}`, each]));
const withJob = (job: object) => ({ ...base, jobs: [{ ...base.jobs[0], ...job }] });
const withOptions = (options: unknown[]) => withJob({ steps: [{ options }] });

/** An entry that fails the test if the schema gets as far as reading it. */
const tripwire = Object.defineProperty({}, 'kind', { get: () => expect.unreachable('It read on.') });

test.each([
  ['entries of the wrong kind', () => readScenario({ ...base, changeovers: many(1) })],
  ['values out of range', () => readScenario(withOptions([{ on: 'Saw', timeByRank: many(-1) }]))],
  [
    'faults within alternatives',
    () => readScenario(withOptions(many({ on: 'Saw', maintenanceShare: many('x', 500) }, 60))),
  ],
  ['notes that are no text', () => readScenario(withJob({ extra: named([]) }))],
  ['unknown names', () => readScenario(withJob({ after: many('B') }))],
  ['bookings', () => readPlan({ ...plan, bookings: many({ kind: 'work' }) })],
])('too many %s end with a word that there are more', (_, read) => {
  const { errors } = read();
  expect(errors).toHaveLength(MOST_ISSUES + 1);
  expect(errors.at(-1)?.message).toBe('There are more faults. Only the first 25,000 are listed.');
});

test('up to the limit every fault is listed', () => {
  const { errors } = readScenario({ ...base, changeovers: many(1, MOST_ISSUES) });
  expect(errors).toHaveLength(MOST_ISSUES);
  expect(errors.at(-1)?.path).toEqual(['changeovers', MOST_ISSUES - 1]);
});

test.each([
  ['unknown fields', () => named(1)],
  ['unused changeovers', () => ({ changeovers: many({ on: 'Gone', to: 'Red', time: 1 }) })],
])('a scenario with too many %s is accepted whole', (_, more) => {
  const data = { ...base, ...more() };
  const { scenario, warnings } = readScenario(data);
  expect(scenario).toEqual({ ...base, changeovers: data.changeovers });
  expect(warnings).toHaveLength(MOST_ISSUES + 1);
  expect(warnings.at(-1)?.message).toContain('There are more warnings.');
});

test('a saved plan is given up without reading all of its faults', () => {
  const workspace = { version: 1, plan: { ...plan, bookings: [...many(1), tripwire] } };
  expect(unpackWork({ ...base, workspace }).lost).toEqual(['its plan']);
});

test('a backup of countless unreadable entries is damaged', () => {
  const backup = { format: 'shopwright-backup', version: 1, createdAt: '2027-01-04T06:00:00Z', settings: [] };
  expect(readBackup({ ...backup, scenarios: [1] }).scenarios).toHaveLength(1);
  expect(() => readBackup({ ...backup, scenarios: many(1) })).toThrow('damaged');
});
