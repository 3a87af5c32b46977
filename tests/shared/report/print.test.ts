import { beforeAll, expect, test } from 'vitest';
import { breakDown } from '../../../src-shared/check';
import type { Plan } from '../../../src-shared/model/plan';
import type { Scenario } from '../../../src-shared/model/scenario';
import {
  describeQuality,
  formatClockSpan,
  formatDue,
  formatDuration,
  setLocale,
} from '../../../src-shared/report/format';
import { dayPeriod } from '../../../src-shared/report/periods';
import {
  DEFAULT_LAYOUT,
  layOutPrint,
  type PrintOptions,
  SHEET_KINDS,
} from '../../../src-shared/report/print';
import { barcode } from '../../../src-shared/report/print/barcode';
import { wrap } from '../../../src-shared/report/print/text';
import { quotedDates } from '../../../src-shared/report/quoted-dates';
import { on, planOf, shop, work } from '../check/support';

beforeAll(() => setLocale('en-GB'));

function print(scenario: Scenario, plan: Plan, options: Partial<PrintOptions> = {}) {
  const period = dayPeriod(scenario.start, '2027-01-04');
  return layOutPrint(breakDown(scenario, plan), {
    ...DEFAULT_LAYOUT,
    period,
    printedAt: '2027-01-03T17:45',
    ...options,
  });
}

test('a long list repeats its headings, and every page carries the scenario, the time and its number', () => {
  const jobs = Array.from({ length: 50 }, (_, i) => ({ id: `J${i}`, steps: [on('M', 10)] }));
  const scenario = shop([{ id: 'M' }], jobs, { name: 'Week 1' });
  const plan = planOf(
    scenario,
    jobs.map(({ id }, i) => work('M', id, 10 * i, 10 * i + 10)),
  );
  const pages = print(scenario, plan, { outOfDate: true }).pages.map((page) => page.html());
  expect(pages.length).toBeGreaterThan(1);
  pages.forEach((page, i) => {
    for (const text of [
      'Takes',
      'Week 1',
      '3 Jan 2027, 17:45',
      `Page ${i + 1} of ${pages.length}`,
      'Plan out of date',
    ]) {
      expect(page).toContain(text);
    }
  });
  expect(pages.join('').match(/(?<=>)J\d+(?=<)/g)).toEqual(jobs.map(({ id }) => id));
});

test("the planner's text is always text", () => {
  const text = '<img>"&';
  const job = {
    id: text,
    name: text,
    customer: text,
    family: text,
    extra: { [text]: text },
    steps: [{ name: text, options: [{ on: text, time: 10, crew: text }] }],
  };
  const scenario = shop([{ id: text }], [job], { name: text, crews: [{ id: text, size: 1 }] });
  const html = print(scenario, planOf(scenario, [work(text, text, 0, 10)]), {
    sheets: SHEET_KINDS,
    columns: [text, 'Customer', 'constructor'],
  }).html();
  expect(html).toContain('&lt;img&gt;&quot;&amp;');
  expect(html).not.toMatch(/<img|native code/);
});

test('a job that is due at the end of a day is printed with that day', () => {
  const scenario = shop([{ id: 'M' }], [{ id: 'A', due: '2027-01-08T00:00', steps: [on('M', 10)] }]);
  const plan = planOf(scenario, [work('M', 'A', 0, 10)]);
  const [list, traveller] = print(scenario, plan, { sheets: ['machines', 'travellers'] }).pages;
  expect(list.html()).toContain('>7 Jan<');
  expect(traveller.html()).toMatch(/Due Thu,? 7 Jan</);
});

test('a date shows its year only where it is far off', () => {
  const dues = [7 * 1440, 73 * 365 * 1440].map((due) => formatDue('2027-01-04T06:00', due, 'shortDay'));
  expect(dues).toEqual(['11 Jan', '17 Dec 2099']);
});

test('sheets can be limited to some machines, and to those with work', () => {
  const scenario = shop([{ id: 'M' }, { id: 'N' }], [{ id: 'A', steps: [on('M', 10)] }]);
  const titles = (options: Partial<PrintOptions>) =>
    print(scenario, planOf(scenario, [work('M', 'A', 0, 10)]), {
      sheets: ['machines', 'travellers'],
      ...options,
    }).pages.map(({ title }) => title);
  expect(titles({})).toEqual(['M', 'N', 'Job A']);
  expect(titles({ idleSheets: false })).toEqual(['M', 'Job A']);
  expect(titles({ machines: ['N'] })).toEqual(['N']);
});

test("a quoted date is the job's own time plus the allowance", () => {
  const quote = {
    basis: 'lastStep',
    combine: 'sum',
    window: true,
    earlyCost: 1,
    lateCost: 1,
    allowanceCost: 1,
  } as const;
  const scenario = shop([{ id: 'M' }], [{ id: 'A', steps: [on('M', 10), on('M', 20)] }], { goal: { quote } });
  const plan = planOf(scenario, [work('M', 'A', 0, 10), work('M', 'A', 10, 30, 1)], {
    quote: { from: 5, to: 8 },
  });
  expect(quotedDates(breakDown(scenario, plan))).toMatchObject([{ promised: { from: 25, to: 28 }, end: 30 }]);
  expect(print(scenario, plan, { sheets: ['quotes'] }).html()).toContain('2 min late');
});

test('a barcode is Code 128, and is left out for text that it cannot hold', () => {
  // Start B, "A", its check symbol and stop, as the widths of their bars.
  const bars = [...barcode('A')!.svg.matchAll(/0h(\d)/g)].map((match) => match[1]).join('');
  expect(bars).toBe('211' + '112' + '112' + '2312');
  expect(barcode('法兰')).toBeUndefined();
});

test('text wraps between words, and Chinese between characters', () => {
  expect(wrap('turn and drill', 60, false, 8)).toEqual(['turn and', 'drill']);
  expect(wrap('不锈钢法兰盘', 55, false, 8)).toEqual(['不锈钢法', '兰盘']);
  expect(wrap('word '.repeat(1000), 60, false, 2)[1]).toMatch(/…$/);
});

test('durations and gaps read as a planner says them', () => {
  expect([0.25, 59.7, 150, 7800, -90].map(formatDuration)).toEqual([
    '0.3 min',
    '1 h',
    '2 h 30 min',
    '130 h',
    '−1 h 30 min',
  ]);
  expect(formatClockSpan(4560)).toBe('3 d 4 h');
  const plan = planOf(shop([], []), [], { objective: [1000], bound: 979.9 });
  expect(describeQuality(plan)).toBe('Within 2.1% of the best possible');
  expect(describeQuality({ ...plan, bound: 0 })).toBe('Best found');
});
