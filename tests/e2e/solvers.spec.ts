import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { generate } from '../../bench/generate';
import { checkPlan } from '../../src-shared/check';
import { CLI, file, folder, runProgram } from './cli';
import { expect, test, type App } from './harness';
import { savedWork } from './saved-work';
import { proveWithHighs } from './scenarios';

/** Starts a search that is far too large to end by itself. */
async function startLongSearch(app: App) {
  await app.openScenario(generate('plant', 60, 1));
  await app.searchFor('10 minutes');
  await app.page.keyboard.press('Control+Enter');
  await app.firstPlan();
}

async function stopAndCheck(app: App) {
  await app.page.getByRole('banner').getByRole('button', { name: 'Stop' }).click();
  await expect(app.page.getByRole('progressbar', { name: 'Planning' })).toBeHidden();
  const { scenario, plan } = await savedWork(app);
  expect(plan?.status).toBe('feasible');
  expect(checkPlan(scenario, plan!).faults).toEqual([]);
}

test('solvers that are killed or hang are replaced, and the best plan is kept', async ({ launch }) => {
  const app = await launch({ host: 'electron' });
  await startLongSearch(app);
  const killed = await app.solverProcesses();
  expect(killed.length).toBeGreaterThan(0);
  for (const pid of killed) process.kill(pid, 'SIGKILL');
  const replacements = async () => (await app.solverProcesses()).filter((pid) => !killed.includes(pid));
  await expect.poll(replacements).not.toEqual([]);

  const hung = process.platform === 'win32' ? [] : await replacements();
  for (const pid of hung) process.kill(pid, 'SIGSTOP');
  await stopAndCheck(app).finally(() => {
    for (const pid of hung) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch {
        // The app has ended it already.
      }
    }
  });
  await app.goTo('Help');
  const log = await app.savedFile(() => app.page.getByRole('button', { name: 'Save the log' }).click());
  expect(String(log)).toContain('solver: A solver ended unexpectedly');
});

const FILL_HEAP = resolve('tests/e2e/fill-heap.cjs');
const SMALL_HEAP = '--max-old-space-size=96';
const firstPlanFile = () => join(folder(), 'first-plan.json');
const firstBookings = () => JSON.parse(readFileSync(firstPlanFile(), 'utf8')).bookings;

test('on the command line, a solver that runs out of memory is replaced, and its plan is kept', () => {
  const scenario = file('plant.json', generate('plant', 60, 1));
  const words = [CLI, 'solve', scenario, '--json', '--time', '600', '--threads', '1'];
  const { status, stdout, stderr } = runProgram(
    [process.execPath, SMALL_HEAP, '--require', FILL_HEAP, ...words],
    {
      env: { ...process.env, FIRST_PLAN: firstPlanFile() },
    },
  );
  expect(stderr.match(/out of memory/g)?.length).toBeGreaterThan(1);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ status: 'feasible', bookings: firstBookings() });
});

test('on the desktop, solvers that run out of memory are replaced, and the plan is kept', async ({
  launch,
}) => {
  const app = await launch({ host: 'electron' });
  const solver = file(
    'solver.cjs',
    `process.getBuiltinModule ??= require;
    process.env.FIRST_PLAN = ${JSON.stringify(firstPlanFile())};
    ${JSON.stringify([FILL_HEAP, resolve('out/main/solver.js')])}.forEach((path) => require(path));`,
  );
  await app.electron!.evaluate(
    ({ utilityProcess }, [solver, flag]) => {
      const { fork } = utilityProcess;
      utilityProcess.fork = (_path, args, options) =>
        fork(solver, args, { ...options, execArgv: [`--js-flags=${flag}`] });
    },
    [solver, SMALL_HEAP],
  );
  const planning = app.page.getByRole('progressbar', { name: 'Planning' });
  await startLongSearch(app);
  await expect(planning).toBeHidden({ timeout: 120_000 });
  expect((await savedWork(app)).plan?.bookings).toEqual(firstBookings());
  const log = readFileSync(join(app.profile.folder, 'shopwright.log'), 'utf8');
  expect(log.match(/ended unexpectedly/g)?.length).toBeGreaterThan(availableParallelism());

  // This time no solver lives to report anything.
  await app.page.keyboard.press('Control+Enter');
  await expect(app.page.getByText('Your plan is kept as it was')).toBeVisible({ timeout: 120_000 });
  expect((await savedWork(app)).plan?.bookings).toEqual(firstBookings());
});

test('a Web Worker that throws is replaced', async ({ launch }) => {
  const app = await launch();
  await startLongSearch(app);
  const replaced = app.page.waitForEvent('worker');
  const breakDown = () => void setTimeout(() => reportError(new Error('Broken on purpose')), 100);
  await Promise.all(app.page.workers().map((worker) => worker.evaluate(breakDown)));
  await replaced;
  await stopAndCheck(app);
  expect(app.errors.splice(0).filter((error) => !error.includes('Broken on purpose'))).toEqual([]);
});

for (const host of ['chromium', 'electron'] as const) {
  test(`HiGHS loads in a solver in ${host}`, async ({ launch }) => {
    await proveWithHighs(await launch({ host }));
  });
}
