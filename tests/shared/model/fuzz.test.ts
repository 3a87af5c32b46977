/** Damaged files give a result or a clear message. FUZZ=20 runs twenty times as many inputs. */
import { expect, test } from 'vitest';
import { Dice, generate, MODELS } from '../../../bench/generate';
import { breakDown, checkPlan } from '../../../src-shared/check';
import { createExplainer } from '../../../src-shared/check/explain';
import { machineLoads } from '../../../src-shared/check/load';
import { solve } from '../../../src-shared/engine/solve';
import { isPlanned, type Plan } from '../../../src-shared/model/plan';
import type { Scenario } from '../../../src-shared/model/scenario';
import { type Issue, readPlan, readScenario } from '../../../src-shared/model/validate';
import { writeCsv } from '../../../src-shared/report/csv';
import { jobListSheet } from '../../../src-shared/report/job-list';
import { firstPlannedDate, weekPeriod } from '../../../src-shared/report/periods';
import { planSheets } from '../../../src-shared/report/plan-sheets';
import { DEFAULT_LAYOUT, layOutPrint, SHEET_KINDS } from '../../../src-shared/report/print';
import { summarize } from '../../../src-main/cli/plan-summary';
import { shopSheets } from '../../../src-shared/report/shop-sheets';
import { writeWorkbook } from '../../../src-shared/report/workbook';
import { on, shop, SOLVED_SHOPS } from '../check/support';

const SCALE = Number(process.env.FUZZ ?? 1);
const NUMBERS = [0, -0, 1, -1, 0.5, -0.99, 1e-9, 1e-300, 7, 5000, 1e7, 1e15, -1e15, 1e308, 2 ** 31, 2 ** 53];
const TEXTS = [
  '',
  ' ',
  '__proto__',
  'constructor',
  '车床',
  '<b>',
  'M1',
  'J1',
  '24:00',
  '2099-12-31T23:59',
  '1900-01-01T00:00',
  '2027-02-30',
];
const ANYTHING = [...NUMBERS, ...TEXTS, null, true, false, [], {}, [null], [[]], [{}]];

/** A copy with a few values replaced, removed, repeated or moved. Most keep their type, to get past the schema. */
function damage(original: unknown, dice: Dice): unknown {
  const copy = JSON.parse(JSON.stringify(original));
  const slots: [Record<string, unknown>, string][] = [];
  const collect = (value: unknown) => {
    if (typeof value !== 'object' || value === null) return;
    for (const [key, child] of Object.entries(value)) {
      slots.push([value as Record<string, unknown>, key]);
      collect(child);
    }
  };
  collect(copy);
  const numeric = slots.filter(([owner, key]) => typeof owner[key] === 'number');
  for (let left = dice.between(1, 3); left > 0; left--) {
    const kind = dice.between(0, 9);
    const [owner, key] = dice.pick(kind < 5 ? numeric : slots);
    const [otherOwner, otherKey] = dice.pick(slots);
    if (kind < 5) owner[key] = dice.pick(NUMBERS);
    else if (kind === 5) owner[key] = dice.pick(TEXTS);
    else if (kind === 6) owner[key] = structuredClone(dice.pick(ANYTHING));
    else if (kind === 7) owner[key] = undefined;
    else if (Array.isArray(owner)) owner.push(structuredClone(owner[0]));
    else owner[otherKey] = structuredClone(otherOwner[otherKey]);
  }
  return JSON.parse(JSON.stringify(copy));
}

function expectSentences(issues: Pick<Issue, 'message'>[]) {
  expect(issues).not.toEqual([]);
  for (const { message } of issues) {
    expect(message).toMatch(/^["A-Z].*[.?]$/);
    expect(message).not.toMatch(/undefined|\[object/);
  }
}

/** Everything that the command line can do with a valid plan. */
function useEveryReport(scenario: Scenario, plan: Plan) {
  const replay = breakDown(scenario, plan);
  const explain = createExplainer(replay);
  const period = weekPeriod(scenario.start, firstPlannedDate(scenario, plan));
  const sheets = layOutPrint(replay, {
    ...DEFAULT_LAYOUT,
    sheets: SHEET_KINDS,
    period,
    printedAt: scenario.start,
  });
  expect(summarize(scenario, plan) + sheets.html()).not.toMatch(/NaN|undefined/);
  const exported = [...planSheets(scenario, plan), jobListSheet(scenario), ...shopSheets(scenario)];
  expect(exported.map((sheet) => new TextDecoder().decode(writeCsv(sheet))).join()).not.toMatch(
    /NaN|undefined/,
  );
  expect(writeWorkbook(exported).length).toBeGreaterThan(0);
  for (const id of replay.jobs.keys()) expect(explain(id)?.end).not.toBeNaN();
  for (const { booked } of machineLoads(replay)) expect(booked).not.toBeNaN();
}

async function expectPlanOrReason(scenario: Scenario) {
  const plan = await solve({ scenario, iterations: 4 });
  const { plan: written } = readPlan(JSON.parse(JSON.stringify(plan)));
  expect(written).toBeDefined();
  if (!isPlanned(plan)) expect(plan.reason).toMatch(/\w+ \w+/);
  else {
    expect(checkPlan(scenario, written!).faults).toEqual([]);
    useEveryReport(scenario, plan);
  }
  return plan;
}

const ORIGINALS = [
  ...SOLVED_SHOPS.map(({ scenario }) => scenario),
  ...MODELS.map((model) => generate(model, 4, 1)),
];

test('a damaged scenario is refused in sentences, or read', () => {
  const dice = new Dice('scenarios');
  for (let run = 0; run < 1500 * SCALE; run++) {
    const { scenario, errors } = readScenario(damage(dice.pick(ORIGINALS), dice));
    if (scenario) expect(readScenario(scenario).scenario).toEqual(scenario);
    else expectSentences(errors);
  }
});

test('a damaged scenario that is read gets a valid plan or a reason', async () => {
  const dice = new Dice('solving');
  for (let solved = 0; solved < 150 * SCALE;) {
    const { scenario } = readScenario(damage(dice.pick(ORIGINALS), dice));
    if (!scenario) continue;
    solved++;
    await expectPlanOrReason(scenario).catch((error) => {
      throw new Error(`Failed on ${JSON.stringify(scenario)}`, { cause: error });
    });
  }
});

test('a damaged plan is refused in sentences, or judged', () => {
  const dice = new Dice('plans');
  for (let run = 0; run < 1500 * SCALE; run++) {
    const { scenario, plan: original } = dice.pick(SOLVED_SHOPS);
    const { plan, errors } = readPlan(damage(original, dice));
    const faults = plan ? checkPlan(scenario, plan).faults : errors;
    if (plan && faults.length === 0) expect(plan.bookings.length).toBeGreaterThan(0);
    else expectSentences(faults);
  }
});

test('ids may be the names that every object has', async () => {
  const jobs = ['__proto__', 'constructor'].map((id) => ({
    id,
    family: id,
    customer: id,
    steps: [on('__proto__', 10)],
  }));
  const scenario = shop([{ id: '__proto__' }], jobs, { families: [{ id: '__proto__', setup: 5 }] });
  expect((await expectPlanOrReason(readScenario(scenario).scenario!)).objective).toEqual([25]);
});

test('a job may be due in 2099, and a scenario may have no jobs', async () => {
  const machines = [{ id: 'M', calendar: 'Days' }];
  const job = { id: 'A', due: '2099-12-31T12:00', steps: [on('M', 10)] };
  expect((await expectPlanOrReason(shop(machines, [job]))).objective).toEqual([0, 10]);
  expect(await expectPlanOrReason(shop(machines, []))).toMatchObject({ status: 'optimal', objective: [0] });
  expect(await expectPlanOrReason(shop([], []))).toMatchObject({ status: 'optimal', bookings: [] });
});

test.each([undefined, 'Days'])(
  'times that overflow under growth give a reason (calendar %s)',
  async (calendar) => {
    const jobs = Array.from({ length: 60 }, (_, i) => ({ id: `J${i}`, steps: [on('M', 10)] }));
    expect(isPlanned(await expectPlanOrReason(shop([{ id: 'M', calendar, growth: 1e6 }], jobs)))).toBe(false);
  },
);

test('work that ends beyond the last date is exported as its minute', async () => {
  const jobs = [{ id: 'A', due: 1e15, steps: [on('M', 1e16)] }];
  const scenario = shop([{ id: 'M' }], jobs);
  const [byMachine] = planSheets(scenario, await expectPlanOrReason(scenario));
  expect(byMachine.rows[0]).toEqual(
    expect.arrayContaining(['minute 10000000000000000', 'minute 1000000000000000']),
  );
});
