import { once } from 'node:events';
import { mkdtempSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test, type App } from './harness';
import { pdfPages } from './pdf';
import { savedWork } from './saved-work';

const CLEAN = 'tests/fixtures/job-lists/clean.xlsx';

/** Imports, plans and looks at every screen. */
async function useForADay(app: App) {
  await app.importJobList(CLEAN, undefined, '2027-01-04T06:00');
  await app.plan(10);
  for (const screen of await app.page
    .getByRole('navigation', { name: 'Screens' })
    .getByRole('button')
    .allInnerTexts()) {
    await app.goTo(screen);
  }
  const work = await savedWork(app);
  expect(work.scenario.start).toBe('2027-01-04T06:00');
  expect(work.scenario.jobs.map((job) => job.id)).toEqual(
    expect.arrayContaining(['00417', '00418', '00420']),
  );
  expect(work.plan?.bookings.filter((booking) => booking.kind === 'work')).toHaveLength(9);
  return work;
}

async function expectToFind(app: App, work: unknown) {
  await expect(app.page.getByTestId('plan-quality')).toContainText(/best/i);
  expect(await savedWork(app)).toEqual(work);
}

test('in a browser: import, plan, restart, and ask no address but its own', async ({ launch }) => {
  const app = await launch();
  const origins = new Set<string>();
  app.page
    .context()
    .on(
      'request',
      (request) => request.url().startsWith('data:') || origins.add(new URL(request.url()).origin),
    );
  await app.page.reload();
  await app.page.getByText('Try a sample shop').waitFor();
  const work = await useForADay(app);
  await app.goTo('Print');
  await app.page.getByRole('button', { name: 'Print the sheets' }).click();
  await expect(app.page.frameLocator('#print-frame').locator('body')).toContainText('Saw');
  expect([...origins]).toEqual([new URL(app.page.url()).origin]);
  await app.close();
  await expectToFind(await launch({ profile: app.profile }), work);
});

/** Even a request that is made on purpose does not leave the app's session. */
async function expectRequestsToBeBlocked({ electron }: App) {
  const server = createServer((_request, response) => response.end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const outcome = await electron!.evaluate(
    ({ net }, url) => net.fetch(url).then(() => 'answered', String),
    `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
  );
  server.close().closeAllConnections();
  expect(outcome).toContain('ERR_BLOCKED_BY_CLIENT');
}

/** Every address that Chromium's network stack was asked to look up, connect to or fetch. */
function addressesIn(netLog: string) {
  expect(netLog).toContain('"events"');
  const events = netLog.slice(netLog.indexOf('"events"'));
  return [
    ...new Set(
      [...events.matchAll(/"(?:url|host|address)":"(?:\w+:\/\/)?([^"/]+)/g)].map((match) => match[1]),
    ),
  ];
}

test('on the desktop: import, plan, print, restart, and make no network request', async ({ launch }) => {
  const profile = { folder: mkdtempSync(join(tmpdir(), 'shopwright-')), port: 0 };
  const netLog = join(profile.folder, 'network.json');
  const app = await launch({ host: 'electron', profile, args: [`--log-net-log=${netLog}`] });
  const work = await useForADay(app);
  expect(await app.solverProcesses()).not.toEqual([]);

  await app.goTo('Print');
  await app.page.getByLabel('Day', { exact: true }).fill('2027-01-04');
  const pages = await pdfPages(
    await app.savedFile(() => app.page.getByRole('button', { name: 'Save as PDF' }).click()),
  );
  // The saw's sheet lists what the plan starts there before Monday's midnight, in that order.
  const sawJobs = work.plan!.bookings.flatMap((booking) =>
    booking.kind === 'work' && booking.machine === 'Saw' && booking.start < 18 * 60 ? [booking.job] : [],
  );
  const sawSheet = pages.find((text) => text.split('\n').slice(0, 3).join().includes('Saw'))!;
  expect(sawJobs.length).toBeGreaterThan(0);
  expect([...new Set(sawSheet.match(/\b004\d\d\b/g))]).toEqual(sawJobs);

  await expectRequestsToBeBlocked(app);
  await app.close();
  expect(addressesIn(readFileSync(netLog, 'utf8'))).toEqual([]);
  await expectToFind(await launch({ host: 'electron', profile }), work);
});
