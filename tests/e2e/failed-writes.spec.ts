/** Writes that the system really refuses, by a limit on the size of a file or a device that is always full. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { generate } from '../../bench/generate';
import { CLI, file, folder, runProgram } from './cli';
import { expect, test } from './harness';
import { tinyShop } from './scenarios';

const SOLVE = [process.execPath, CLI, 'solve', 'plant.json', '--iterations', '1', '--threads', '1'];
/** In blocks of 512 bytes. A write that passes the limit stores its first part, as on a disk that fills up. */
const SMALL_FILES = 'ulimit -f 4; exec "$@"';

const inShell = (script: string, ...words: string[]) => runProgram(['sh', '-c', script, 'sh', ...words]);

test.skip(process.platform !== 'linux', 'These limits are those of Linux.');
test.beforeEach(() => void file('plant.json', generate('plant', 200, 1)));

test('an export that fails halfway leaves the old file whole', () => {
  for (const kind of ['xlsx', 'csv']) {
    const path = file(`plan.${kind}`, 'yesterday');
    expect(inShell(SMALL_FILES, ...SOLVE, `--${kind}`, `plan.${kind}`)).toMatchObject({
      status: 2,
      stderr: `plan.${kind} cannot be written: it is larger than a file may be there.\n`,
    });
    expect(readFileSync(path, 'utf8')).toBe('yesterday');
  }
  expect(readdirSync(folder()).sort()).toEqual(['plan.csv', 'plan.xlsx', 'plant.json']);
});

test('a result that is not stored whole is a failure', () => {
  expect(inShell('"$@" > /dev/full', ...SOLVE, '--json')).toMatchObject({
    status: 1,
    stderr: 'The result cannot be written: the disk is full.\n',
  });
  expect(inShell(`${SMALL_FILES} > plan.json`, ...SOLVE, '--json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('The result cannot be written'),
  });
});

test('a reader that closes the pipe does not cost the export', () => {
  expect(inShell('"$@" | true', ...SOLVE, '--json', '--csv', 'plan.csv').stderr).toBe('');
  expect(readFileSync(join(folder(), 'plan.csv'), 'utf8')).toContain('J200');
});

test('a backup that fails halfway is shown, and the earlier one stays whole', async ({ launch }) => {
  const app = await launch();
  const env = { ...process.env, XDG_CONFIG_HOME: folder() };
  const words = [process.execPath, CLI, 'open', '--browser', '--port', '0'];
  const server = spawn('sh', ['-c', SMALL_FILES, 'sh', ...words], { env });
  async function backUp(scenario: { name?: string }) {
    await app.openScenario(scenario);
    await app.goTo('Scenarios');
    await app.page.getByRole('button', { name: 'Backups' }).click();
    await expect(app.page.getByRole('table', { name: 'Automatic backups' }).getByRole('row')).toHaveCount(1);
    await app.page.getByRole('button', { name: 'Close' }).click();
  }
  try {
    await app.page.goto(/http:\S+/.exec(String(await once(server.stdout, 'data')))![0]);
    await app.page.getByText('Try a sample shop').waitFor();
    await backUp(tinyShop('Small'));
    await backUp(generate('plant', 50, 1));
    await expect(app.page.getByRole('alert')).toContainText(/backup could not be written.*larger than/);
    await app.page.goto('about:blank');
  } finally {
    server.kill();
  }
  const backups = join(folder(), 'Shopwright/backups');
  const kept = readdirSync(backups).map((name) => JSON.parse(readFileSync(join(backups, name), 'utf8')));
  expect(kept).toMatchObject([{ scenarios: [{ content: tinyShop('Small') }] }]);
  expect(app.errors.splice(0).filter((error) => !error.includes('status of 500'))).toEqual([]);
});

test('a database that is out of room says so, and the work still reaches a backup', async ({ launch }) => {
  const app = await launch();
  const { page } = app;
  const origin = new URL(page.url()).origin;
  const session = await page.context().newCDPSession(page);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  // The browser asks for room anew only once its database has been closed.
  await session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  await page.reload();
  await page.getByText('Try a sample shop').waitFor();
  await app.openScenario(generate('plant', 200, 1));
  await expect(page.getByText('Your latest changes are not saved. The disk is full.')).toBeVisible();

  await app.goTo('Scenarios');
  await page.getByRole('button', { name: 'Backups' }).click();
  await page.getByRole('table', { name: 'Automatic backups' }).getByRole('row').first().waitFor();
  const backups = join(app.profile.folder, 'backups');
  expect(readFileSync(join(backups, readdirSync(backups)[0]), 'utf8')).toContain('J200');
  await session.send('Storage.overrideQuotaForOrigin', { origin });
  await app.saved();
});

test('the desktop app says why a file could not be saved, without its path', async ({ launch }) => {
  const app = await launch({ host: 'electron' });
  await app.openScenario(tinyShop('Week'));
  await app.electron!.evaluate(
    ({ dialog }, filePath) => void (dialog.showSaveDialog = async () => ({ canceled: false, filePath })),
    resolve(folder(), 'unplugged/Week.shopwright'),
  );
  await app.page.keyboard.press('Control+s');
  await expect(app.page.getByRole('alert')).toHaveText(
    'The file could not be saved. Week.shopwright cannot be written: there is no such folder.',
  );
});
