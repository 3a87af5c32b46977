import type { Page } from '@playwright/test';
import { readBook } from '../../src-shared/import/read/book';
import { expect, test } from './harness';
import { pdfPages } from './pdf';
import { savedWork } from './saved-work';

const job = (id: string, time: number, due: string) => ({
  id,
  due: `2027-01-04T${due}`,
  steps: [{ options: [{ on: 'Saw', time }] }],
});
const head = { format: 'shopwright-scenario', version: 1, start: '2027-01-04T06:00' };
/** A runs until 08:00 and B until 10:00, each with an hour to spare. */
const SHOP = {
  ...head,
  name: 'Saw shop',
  machines: [{ id: 'Saw' }],
  jobs: [job('A', 120, '09:00'), job('B', 120, '11:00')],
};

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const row = (page: Page, name: string) =>
  page
    .getByRole('table', { name: 'Measures' })
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name, exact: true }) })
    .getByRole('cell');

async function addBreakdown(page: Page) {
  await press(page, 'A machine breaks down');
  await page.getByLabel('Down from').fill('2027-01-04T08:00');
  await page.getByLabel('Down from').blur();
  await page.getByLabel('Down until').fill('2027-01-04T09:30');
  await press(page, 'Compare');
}

test('a breakdown and a rush order are compared with the base, found again after a restart, and one is adopted', async ({
  launch,
}) => {
  const first = await launch();
  await first.openScenario(SHOP);
  await first.plan();
  await first.goTo('What-if');
  await addBreakdown(first.page);
  await press(first.page, 'A rush order');
  await first.page.getByLabel('Due').fill('2027-01-04T08:00');
  await press(first.page, 'Compare');

  // The breakdown holds B until 11:30. The rush order goes first, and A and B are each an hour late.
  const expectComparison = async (page: Page) => {
    await expect(row(page, 'On the goal')).toHaveText(['Proven best', 'Worse (proven)', 'Worse (proven)'], {
      timeout: 60_000,
    });
    await expect(row(page, 'Late jobs')).toHaveText(['0', '1 +1', '2 +2']);
    await expect(page.getByRole('table', { name: 'Affected jobs' }).getByRole('row').nth(1)).toHaveText(
      /Saw is down.*B.*Becomes late.*1 h early.*30 min late/,
    );
    await expect(page.getByRole('application')).toHaveCount(3);
    await expect(page.getByRole('button', { name: 'Save as workbook' })).toBeEnabled();
  };
  await expectComparison(first.page);
  const { sheets } = readBook(await first.savedFile(() => press(first.page, 'Save as workbook')));
  expect(sheets[0].rows[1]).toMatchObject([
    'Total lateness, by priority (goal)',
    'hours',
    ...[0, 0.5, 2, 0.5, 2].map((value) => ({ value })),
  ]);
  await first.saved();
  await first.close();

  const app = await launch({ profile: first.profile });
  const { page } = app;
  await app.goTo('What-if');
  await expectComparison(page);
  await page.getByRole('group', { name: 'Rush order RUSH-1' }).getByRole('button', { name: 'Adopt' }).click();
  await expect(row(page, 'Late jobs')).toHaveText(['2', '2'], { timeout: 60_000 });
  const adopted = await savedWork(app);
  expect(adopted.scenario.jobs.map(({ id }) => id)).toEqual(['A', 'B', 'RUSH-1']);
  expect(adopted).toMatchObject({
    planIsStale: false,
    plan: { objective: [120, 360] },
    extras: { whatIfs: [{ name: 'Saw is down' }] },
  });
  await page.keyboard.press('Control+z');
  await expectComparison(page);
});

test('a what-if follows its job and its work center to their new names', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  const changes = [
    { kind: 'job', job: 'B', weight: 5 },
    { kind: 'maintenance', on: 'Saws', policy: { rule: 'never' } },
  ];
  const workspace = { version: 1, extras: { whatIfs: [{ id: 'a', name: 'B: priority 5', changes }] } };
  const machines = [{ id: 'Saw', workCenter: 'Saws', maintenance: { time: 10 } }];
  await app.drop('saw.json', JSON.stringify({ ...SHOP, machines, workspace }));
  await page.getByRole('region', { name: 'Jobs and their steps' }).getByText('B', { exact: true }).click();
  await expect(page.getByLabel('Job of job B')).toBeFocused();
  await page.keyboard.type('B-2\n');
  await app.goTo('Shop');
  await page.getByLabel('Work center').fill('Cutting');
  await app.goTo('What-if');
  await expect(row(page, 'On the goal')).toHaveCount(2);
  await expect(page.getByRole('group', { name: 'B-2: priority 5' })).toContainText(
    'Maintenance on Saw never',
  );
  await expect(page.getByText('No longer applies')).toHaveCount(0);
});

test('an edit on the Shop screen is recorded as a what-if, and the comparison prints on one page', async ({
  launch,
}) => {
  const app = await launch({ host: 'electron' });
  const { page } = app;
  await app.openScenario(SHOP);
  await app.plan();
  await app.goTo('What-if');
  await press(page, 'Something else');
  await page.getByRole('menuitem', { name: 'Record any other edit' }).click();
  await page.getByLabel('Speed').fill('50');
  await page.getByLabel('Name of the change').fill('Blunt blade');
  await press(page, 'Keep as a what-if');
  await expect(row(page, 'Late jobs')).toHaveText(['0', '2 +2'], { timeout: 60_000 });
  await app.goTo('Shop');
  await expect(page.getByLabel('Speed')).toHaveValue('');
  await app.goTo('What-if');

  const pages = await pdfPages(await app.savedFile(() => press(page, 'Save as PDF')));
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(/Saw shop[^]*Blunt blade[^]*Worse \(proven\)[^]*B: 3 h late/);
});
