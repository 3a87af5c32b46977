import type { Command } from 'commander';
import { goalLevels } from '../../../src-shared/model/goal';
import { suggestion } from '../../../src-shared/model/issues';
import type { Scenario } from '../../../src-shared/model/scenario';
import { describeLevel, describeQuality, formatNumber } from '../../../src-shared/report/format';
import type { SweepPoint } from '../../../src-shared/whatif/sweeps';
import { wholeNumber } from '../arguments';
import { EXIT, Failure } from '../failure';
import { loadScenario } from '../load-scenario';
import { aligned, print } from '../output';
import { runSides, type SideOptions, withSideOptions } from '../side-options';

interface Options extends SideOptions {
  maintenances: string;
  upTo?: number;
}

/** By default the counts share this time, within limits for each. */
const SECONDS = { inAll: 20, least: 0.2, most: 3 };

function requireMaintained({ machines }: Scenario, id: string, path: string): void {
  const machine = machines.find((each) => each.id === id);
  if (!machine)
    throw new Failure(
      `${path} has no machine "${id}".${suggestion(
        id,
        machines.map((each) => each.id),
      )}`,
    );
  if (!machine.maintenance)
    throw new Failure(`Machine ${id} has no maintenance, so there is nothing to count.`);
}

function sweepText(scenario: Scenario, points: SweepPoint[]): string {
  const levels = goalLevels(scenario);
  return aligned([
    ['Maintenances', ...levels.map(describeLevel), 'Plan'],
    ...points.map(({ value, objective, plan, isBest }) => [
      String(value),
      ...levels.map((_, level) => (objective ? formatNumber(objective[level], 2) : '–')),
      `${plan ? describeQuality(plan) : 'Not planned'}${isBest ? '  <- the best count' : ''}`,
    ]),
  ]);
}

async function sweepFile(path: string, options: Options): Promise<void> {
  const { maintenances: machine, upTo = Infinity } = options;
  const scenario = await loadScenario(path, options);
  requireMaintained(scenario, machine, path);
  const { maintenanceSettings, mostMaintenances, sweep } = await import('../../../src-shared/whatif/sweeps');
  const counts = Array.from(
    { length: Math.min(upTo, mostMaintenances(scenario, machine)) + 1 },
    (_, count) => count,
  );
  const share = Math.min(SECONDS.most, Math.max(SECONDS.least, SECONDS.inAll / counts.length));
  const points = await runSides(options, share, (contest) =>
    sweep(scenario, maintenanceSettings(machine, counts), contest),
  );
  const json = points.map(({ value, objective }) => ({ count: value, objective: objective ?? null }));
  print(options.json ? JSON.stringify(json) : sweepText(scenario, points));
  if (!points.some(({ objective }) => objective)) {
    throw new Failure(`No count has a plan. ${points[0].plan?.reason ?? ''}`, EXIT.noValidPlan);
  }
}

export function addSweep(program: Command): void {
  const command = program
    .command('sweep')
    .description('plan for every number of maintenances on a machine')
    .argument('<file>', 'a scenario or a job list')
    .requiredOption('--maintenances <machine>', 'the machine whose maintenances are counted')
    .option(
      '--up-to <count>',
      'the highest count to try (default: all that a plan can hold)',
      wholeNumber(0),
    );
  withSideOptions(command, `${SECONDS.inAll} shared among the counts`).action(sweepFile);
}
