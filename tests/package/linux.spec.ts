import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium } from '@playwright/test';
import builderConfig from '../../electron-builder';
import { App, expect, needs, ROOT_FLAGS, test } from '../e2e/harness';
import { executableOf } from '../e2e/runtimes';
import { proveWithHighs, tinyShop } from '../e2e/scenarios';

test('the Linux package starts, opens a scenario file and plans it', async () => {
  test.skip(process.platform !== 'linux', 'The Linux package runs on Linux.');
  needs('electron');
  const folder = mkdtempSync(join(tmpdir(), 'shopwright-package-'));
  const electron = executableOf('electron')!;
  const version = String(execFileSync(electron, [...ROOT_FLAGS, '--version'], { stdio: 'pipe' }))
    .trim()
    .slice(1);
  const electronFuses: Record<string, boolean> = { ...builderConfig.electronFuses };
  // Older runtimes have no such fuse.
  if (parseInt(version) < 29) delete electronFuses.grantFileProtocolExtraPrivileges;
  // Packaged around the runtime that the other tests use.
  const config = {
    ...builderConfig,
    electronFuses,
    compression: 'store',
    electronDist: dirname(electron),
    electronVersion: version,
    directories: { ...builderConfig.directories, output: folder },
  };
  writeFileSync(join(folder, 'config.json'), JSON.stringify(config));
  execFileSync(
    'npx',
    ['electron-builder', '--linux', 'tar.gz', '--publish', 'never', '--config', join(folder, 'config.json')],
    {
      stdio: 'inherit',
    },
  );

  const archive = readdirSync(folder).find((name) => name.endsWith('.tar.gz'))!;
  execFileSync('tar', ['-xzf', archive, '--one-top-level=installed', '--strip-components=1'], {
    cwd: folder,
  });
  const program = join(folder, 'installed/shopwright');
  const wire = await getCurrentFuseWire(program);
  const isOn = (fuse: FuseV1Options) => String.fromCharCode(wire[fuse] ?? 0) === '1';
  const { RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments } = FuseV1Options;
  expect(
    [RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments].filter(isOn),
  ).toEqual([]);
  expect(isOn(FuseV1Options.GrantFileProtocolExtraPrivileges)).toBe(false);
  expect(isOn(FuseV1Options.OnlyLoadAppFromAsar)).toBe(true);

  const [profile, file] = [join(folder, 'profile'), join(folder, 'week.shopwright')];
  writeFileSync(file, JSON.stringify(tinyShop('Packaged')));
  const flags = [...ROOT_FLAGS, '--disable-gpu', `--user-data-dir=${profile}`, '--remote-debugging-port=0'];
  // With the fuse unset, this variable would turn the program into plain Node and no window would open.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const running = spawn(program, [...flags, file], { env, stdio: 'ignore' });
  try {
    const port = () => parseInt(readFileSync(join(profile, 'DevToolsActivePort'), 'utf8'));
    await expect(port).toPass({ timeout: 60_000 });
    const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port()}`, { noDefaults: true });
    const [context] = browser.contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    const app = new App(page, { folder: profile, port: 0 }, () => browser.close());
    await expect(page.getByTestId('scenario-name')).toHaveText('Packaged');
    await proveWithHighs(app);
    expect(app.errors).toEqual([]);
    expect(readFileSync(join(profile, 'shopwright.log'), 'utf8')).not.toContain('solver:');
    await app.close();
  } finally {
    running.kill('SIGKILL');
  }
  rmSync(folder, { recursive: true, maxRetries: 5 });
});
