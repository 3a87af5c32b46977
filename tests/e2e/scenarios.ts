/** A tiny shop, and the steps on the Scenarios screen that several tests share. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from '../../bench/generate';
import type { Scenario } from '../../src-shared/model/scenario';
import { expect, type App } from './harness';

export function tinyShop(name: string): Scenario {
  return {
    format: 'shopwright-scenario',
    version: 1,
    name,
    start: '2027-01-04T06:00',
    machines: [{ id: 'Saw' }],
    jobs: ['A', '__proto__'].map((id) => ({ id, steps: [{ options: [{ on: 'Saw', time: 30 }] }] })),
  };
}

/** Plans a shop that only branch and price can prove, which needs the LP solver's WebAssembly. */
export async function proveWithHighs(app: App) {
  await app.openScenario({ ...generate('lines-common-due', 24, 1), name: 'Lines' });
  await app.searchFor('2 minutes');
  await app.plan(120);
  await expect(app.page.getByTestId('plan-quality')).toHaveText('Proven best');
}

export function listedNames({ page }: App) {
  return page.getByRole('table', { name: 'Scenarios' }).locator('tbody td:first-child button');
}

export async function choose(app: App, scenario: string, action: string) {
  await app.page.getByRole('button', { name: `More for ${scenario}`, exact: true }).click();
  await app.page.getByRole('menuitem', { name: action }).click();
}

export async function rename(app: App, from: string, to: string) {
  await choose(app, from, 'Rename');
  await app.page.getByRole('textbox', { name: 'Name' }).fill(to);
  await app.page.keyboard.press('Enter');
}

export async function waitForBackup({ profile }: App) {
  const isWritten = () => readdirSync(join(profile.folder, 'backups')).some((name) => name.endsWith('.json'));
  await expect(() => expect(isWritten()).toBe(true)).toPass();
}

export interface DatabaseDump {
  version: number;
  stores: Record<string, { keyPath: string; rows: Record<string, unknown>[] }>;
}

/** The database as IndexedDB itself shows it. */
export function dumpDatabase({ page }: App): Promise<DatabaseDump> {
  return page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((done) => (request.onsuccess = () => done(request.result)));
    const database = await result(indexedDB.open('shopwright'));
    const stores: DatabaseDump['stores'] = {};
    for (const name of database.objectStoreNames) {
      const store = database.transaction(name).objectStore(name);
      stores[name] = { keyPath: store.keyPath as string, rows: await result(store.getAll()) };
    }
    database.close();
    return { version: database.version, stores };
  });
}

/** Puts another database in place while the app is not running, and starts the app on it. */
export async function restartWithDatabase({ page }: App, dump: DatabaseDump | null) {
  const address = page.url();
  await page.route('**/blank', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto(`${address}blank`);
  await page.evaluate(async (dump) => {
    await new Promise((done) => (indexedDB.deleteDatabase('shopwright').onsuccess = done));
    if (!dump) return;
    const request = indexedDB.open('shopwright', dump.version);
    request.onupgradeneeded = () => {
      for (const [name, { keyPath, rows }] of Object.entries(dump.stores)) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const row of rows) store.put(row);
      }
    };
    await new Promise((done) => (request.onsuccess = done));
    request.result.close();
  }, dump);
  await page.goto(address);
}
