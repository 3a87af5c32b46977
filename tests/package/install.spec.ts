/** Both installs are of the last commit, and need the registry. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, needs, test } from '../e2e/harness';
import { executableOf } from '../e2e/runtimes';
import { tinyShop } from '../e2e/scenarios';

let cwd: string;
const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const shopwright = () => join(cwd, 'node_modules/.bin/shopwright');

const SOURCES: Record<string, () => string> = {
  'a git URL': () => `git+${pathToFileURL(resolve('.'))}`,
  'npm pack': () => {
    // A fresh clone has no earlier build that packing could lean on.
    const clone = join(cwd, 'clone');
    run('git', 'clone', '--quiet', resolve('.'), clone);
    symlinkSync(resolve('node_modules'), join(clone, 'node_modules'));
    execFileSync('npm', ['pack', '--pack-destination', cwd], { cwd: clone, stdio: 'pipe' });
    rmSync(clone, { recursive: true });
    return `./${readdirSync(cwd).find((name) => name.endsWith('.tgz'))}`;
  },
};

for (const [name, source] of Object.entries(SOURCES)) {
  test.describe(`an install from ${name}`, () => {
    test.describe.configure({ mode: 'default' });
    test.beforeAll(() => {
      cwd = mkdtempSync(join(tmpdir(), 'shopwright-install-'));
      writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
      run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source());
      copyFileSync('tests/fixtures/job-lists/clean.xlsx', join(cwd, 'jobs.xlsx'));
    });
    test.afterAll(() => rmSync(cwd, { recursive: true, maxRetries: 5 }));

    test('plans a workbook', () => {
      const plan = JSON.parse(run(shopwright(), 'solve', 'jobs.xlsx', '--json', '--iterations', '500'));
      expect(plan.bookings.filter(({ kind }: { kind: string }) => kind === 'work')).toHaveLength(9);
    });

    test('gives the typed library and the schemas', () => {
      copyFileSync('tests/package/program.mts', join(cwd, 'program.mts'));
      const types = ['--types', 'node', '--typeRoots', resolve('node_modules/@types')];
      run(resolve('node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', ...types, 'program.mts');
      expect(JSON.parse(run(process.execPath, 'program.mjs'))).toEqual({
        valid: true,
        refused: true,
        required: 'function',
        schemas: ['shopwright-scenario', 'shopwright-plan'],
      });
    });

    test('opens the app in a browser', async ({ launch }) => {
      const { page } = await launch();
      const env = { ...process.env, XDG_CONFIG_HOME: cwd };
      const server = spawn(shopwright(), ['open', '--browser', '--port', '0'], { cwd, env });
      try {
        await page.goto(/http:\S+/.exec(String(await once(server.stdout, 'data')))![0]);
        await expect(page.getByText('Try a sample shop')).toBeVisible();
        await page.goto('about:blank');
      } finally {
        server.kill();
      }
    });

    test('opens a file in the desktop app', async () => {
      test.skip(process.platform !== 'linux', 'Only on Linux can the data folder be moved.');
      needs('electron');
      writeFileSync(join(cwd, 'week.shopwright'), JSON.stringify(tinyShop('Installed')));
      const env = { ...process.env, XDG_CONFIG_HOME: cwd, ELECTRON_EXEC_PATH: executableOf('electron') };
      const app = spawn(shopwright(), ['open', 'week.shopwright'], {
        cwd,
        env,
        stdio: 'ignore',
        detached: true,
      });
      const ended = once(app, 'exit');
      // The first backup shows that the window came up and stored the scenario.
      const backups = join(cwd, 'Shopwright/backups');
      const backup = () => readFileSync(join(backups, readdirSync(backups)[0]), 'utf8');
      await expect(() => expect(backup()).toContain('Installed'))
        .toPass({ timeout: 60_000 })
        .finally(() => process.kill(-app.pid!, 'SIGKILL'));
      await ended;
    });
  });
}
