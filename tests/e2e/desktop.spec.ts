import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { DesktopBridge } from '../../src-shared/bridge';
import { expect, ROOT_FLAGS, test } from './harness';
import { executableOf } from './runtimes';
import { savedWork } from './saved-work';
import { rename, tinyShop } from './scenarios';

declare const shopwright: DesktopBridge;

test('the window can do nothing but what the bridge offers', async ({ launch }) => {
  const app = await launch({ host: 'electron' });
  const { page } = app;
  const address = page.url();
  const outcomes = await page.evaluate(async () => {
    const outcome = (attempt: Promise<unknown>) =>
      attempt.then(
        () => 'allowed',
        (error) => error.message,
      );
    const script = Object.assign(document.createElement('script'), { text: 'window.ran = true' });
    document.body.append(script);
    return {
      globals: ['require', 'process', 'ran'].filter((name) => name in window),
      popup: window.open('about:blank'),
      notifications: await Notification.requestPermission(),
      notBuilt: (await fetch('/package.json')).status,
      arguments: await Promise.all(
        [
          shopwright.saveFile({ name: 'x', bytes: 'text' as never }),
          shopwright.solve('no id', '{}', () => undefined),
          ...[
            shopwright.openFile,
            shopwright.print,
            shopwright.savePdf,
            shopwright.backups.write,
            shopwright.backups.read,
          ].map((ask) => ask(7 as never)),
        ].map(outcome),
      ),
      notABackup: await outcome(shopwright.backups.read('../shopwright.log')),
    };
  });
  expect(outcomes).toEqual({
    globals: [],
    popup: null,
    notifications: 'denied',
    notBuilt: 404,
    arguments: ['save-file', 'solve', 'open-file', 'print', 'save-pdf', 'write-backup', 'read-backup'].map(
      (channel) => `Refused "${channel}" with a wrong argument.`,
    ),
    notABackup: 'There is no such backup.',
  });

  const fromAnotherWindow = await app.electron!.evaluate(
    async ({ BrowserWindow }, [preload, address]) => {
      const window = new BrowserWindow({ show: false, webPreferences: { preload } });
      await window.loadURL(`${address}no-such-page`);
      return window.webContents
        .executeJavaScript('shopwright.readLog().catch((error) => error.message)')
        .finally(() => window.destroy());
    },
    [resolve('out/preload/index.js'), address],
  );
  expect(fromAnotherWindow).toBe('Refused "read-log" from another page.');

  const wasPrevented = await app.electron!.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    void webContents.executeJavaScript('location.href = "app://elsewhere/"');
    return new Promise((done) => webContents.once('will-navigate', (event) => done(event.defaultPrevented)));
  });
  expect(wasPrevented).toBe(true);
  expect(app.errors.splice(0).join()).toContain('Content Security Policy');
});

test('menus, dialogs and a second start reach the one window, which saves before it closes', async ({
  launch,
}) => {
  const app = await launch({ host: 'electron', locale: 'de-CH' });
  const { page, electron, profile } = app;
  const menu = (id: string) =>
    electron!.evaluate(({ Menu }, id) => void Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), id);
  const path = join(profile.folder, 'handed.shopwright');
  writeFileSync(path, JSON.stringify(tinyShop('Handed')));

  await electron!.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide());
  const second = spawn(executableOf('electron')!, [
    ...ROOT_FLAGS,
    `--user-data-dir=${profile.folder}`,
    resolve('.'),
    // A name that no file can have must not keep the others from opening.
    'x'.repeat(300),
    pathToFileURL(path).href,
  ]);
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expect(page.getByTestId('scenario-name')).toHaveText('Handed');
  expect(
    await electron!.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows().map((window) => window.isVisible()),
    ),
  ).toEqual([true]);
  expect(await page.evaluate(() => navigator.storage.persisted())).toBe(true);

  await app.chooseFile(path, () => menu('openFile'));
  await expect(page.getByTestId('scenario-name')).toHaveText('Handed (2)');
  expect(JSON.parse(String(await app.savedFile(() => menu('saveFile'))))).toMatchObject(
    tinyShop('Handed (2)'),
  );

  await app.goTo('Shop');
  await page.getByLabel('Speed').fill('50');
  await menu('backups');
  await page.getByRole('dialog').waitFor();
  await menu('undo');
  await page.getByRole('button', { name: 'Close' }).click();
  // Leaving by the menu took the typing along, and the menu changed nothing behind the dialog.
  expect((await savedWork(app)).scenario.machines).toEqual([{ id: 'Saw', speed: 0.5 }]);

  await expect(page.getByRole('table')).toContainText(
    process.platform === 'linux' ? /\d\d\.\d\d\.\d{4}/ : /\d/,
  );
  await rename(app, 'Handed (2)', 'Last second');
  await app.close();
  const backups = join(profile.folder, 'backups');
  expect(readFileSync(join(backups, readdirSync(backups).sort().at(-1)!), 'utf8')).toContain('Last second');
  const again = await launch({ host: 'electron', profile });
  await expect(again.page.getByTestId('scenario-name')).toHaveText('Last second');

  const nameAfterCrash = await again.electron!.evaluate(async ({ BrowserWindow }) => {
    const window = BrowserWindow.getAllWindows()[0];
    const reloaded = new Promise((done) => window.webContents.once('did-finish-load', done as () => void));
    process.kill(window.webContents.getOSProcessId(), 'SIGKILL');
    await reloaded;
    while (window.webContents.getTitle() === 'Shopwright') await new Promise((done) => setTimeout(done, 50));
    return window.webContents.getTitle();
  });
  expect(nameAfterCrash).toContain('Last second');
});

test('with its database files overwritten, the app offers the last backup', async ({ launch }) => {
  const app = await launch({ host: 'electron' });
  await app.openScenario(tinyShop('Precious'));
  await app.close();
  const folder = join(app.profile.folder, 'IndexedDB');
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  for (const file of files) writeFileSync(join(file.parentPath, file.name), 'rubbish'.repeat(100));

  const { page } = await launch({ host: 'electron', profile: app.profile });
  // Chromium may discard such a database by itself, or leave that to us.
  const [remove, restore] = ['Remove it', 'Restore the backup'].map((name) =>
    page.getByRole('button', { name }),
  );
  await remove.or(restore).waitFor();
  if (await remove.isVisible()) await remove.click();
  await restore.click();
  await expect(page.getByRole('table', { name: 'Scenarios' })).toContainText('Precious');
});
