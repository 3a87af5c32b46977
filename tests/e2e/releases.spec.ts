/** Each release adds a folder of its data to tests/fixtures/releases. No file there is ever changed. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPlan } from '../../src-shared/check';
import { expect, test, type App } from './harness';
import { savedWork } from './saved-work';
import { listedNames, restartWithDatabase } from './scenarios';

const RELEASES = 'tests/fixtures/releases';

for (const release of readdirSync(RELEASES)) {
  const pathOf = (name: string) => join(RELEASES, release, name);
  const read = (name: string) => JSON.parse(readFileSync(pathOf(name), 'utf8'));

  async function expectWeekOne(app: App) {
    await expect(app.page.getByTestId('plan-quality')).toContainText(/best/i);
    const { scenario, plan, extras } = await savedWork(app);
    const verdict = checkPlan(scenario, plan!);
    expect(verdict.faults).toEqual([]);
    expect(verdict.objective[0]).toBeCloseTo(read('scenario.shopwright').workspace.plan.objective[0]);
    expect(extras).toMatchObject({ whatIfs: [{ name: 'Down on Tuesday' }], rates: { lateDay: 200 } });
  }

  test(`the backup, the scenario file and the database of ${release} open`, async ({ launch }) => {
    const app = await launch();
    await app.drop(pathOf('backup.json'));
    await listedNames(app).click();
    await expectWeekOne(app);
    await app.page.getByRole('button', { name: 'How long to search' }).click();
    await expect(app.page.getByRole('menuitem', { name: '30 seconds' })).toBeFocused();
    await app.page.keyboard.press('Escape');

    await app.drop(pathOf('scenario.shopwright'));
    await expect(app.page.getByTestId('scenario-name')).toHaveText('Week 1 (2)');
    await expectWeekOne(app);

    await restartWithDatabase(app, read('database.json'));
    await expect(app.page.getByTestId('scenario-name')).toHaveText('Week 1');
    await expectWeekOne(app);
  });
}
