import { type Command, Option } from 'commander';
import { breakDown } from '../../../src-shared/check';
import { localClock } from '../../../src-shared/model/clock';
import { suggestion } from '../../../src-shared/model/issues';
import type { Scenario } from '../../../src-shared/model/scenario';
import {
  dayPeriod,
  firstPlannedDate,
  type Period,
  shiftPeriods,
  weekPeriod,
} from '../../../src-shared/report/periods';
import { DEFAULT_LAYOUT, extraColumns, SHEET_KINDS } from '../../../src-shared/report/print/options';
import { type Paper, PAPER_SIZES } from '../../../src-shared/report/print/page';
import { date } from '../arguments';
import { Failure } from '../failure';
import { loadValidPlan } from '../load-plan';
import { type LoadOptions, loadScenario } from '../load-scenario';
import { print, warn } from '../output';
import { mappingOption, startOption } from '../shared-options';

interface Options extends LoadOptions {
  day?: string;
  week?: boolean;
  shift?: string;
  sheets?: string[];
  machines?: string[];
  columns?: string[];
  paper: Paper;
  portrait?: boolean;
  barcodes: boolean;
  notes: boolean;
  idle: boolean;
}

function list(text: string): string[] {
  return text.split(',').map((name) => name.trim());
}

function among<Name extends string>(
  noun: string,
  known: readonly Name[],
  names?: string[],
): Name[] | undefined {
  return names?.map((name) => {
    const found = known.find((each) => each === name);
    if (found !== undefined) return found;
    const hint = suggestion(name, known) || ` The choices are: ${known.join(', ') || 'none'}.`;
    throw new Failure(`There is no ${noun} "${name}".${hint}`);
  });
}

function periodOf(scenario: Scenario, day: string, { week, shift }: Options): Period {
  if (shift === undefined) return (week ? weekPeriod : dayPeriod)(scenario.start, day);
  const shifts = shiftPeriods(scenario, day);
  const found = shifts.filter(({ name }) => name.toLowerCase().includes(shift.toLowerCase()));
  if (found.length === 1) return found[0];
  const names = shifts.map(({ name }) => name).join(', ') || 'none';
  throw new Failure(`"${shift}" must name one of the shifts on ${day}, which are: ${names}.`);
}

async function printDaily(scenarioPath: string, planPath: string, options: Options): Promise<void> {
  const scenario = await loadScenario(scenarioPath, options);
  const plan = await loadValidPlan(planPath, scenario);
  const { layOutPrint } = await import('../../../src-shared/report/print');
  const period = periodOf(scenario, options.day ?? firstPlannedDate(scenario, plan), options);
  if (!plan.bookings.some(({ start, end }) => start < period.to && end >= period.from)) {
    warn(`Nothing is planned for ${period.label}. The plan begins on ${firstPlannedDate(scenario, plan)}.`);
  }
  const printout = layOutPrint(breakDown(scenario, plan), {
    period,
    sheets: among('kind of sheet', SHEET_KINDS, options.sheets) ?? DEFAULT_LAYOUT.sheets,
    machines: among(
      'machine',
      scenario.machines.map(({ id }) => id),
      options.machines,
    ),
    columns: among('column', extraColumns(scenario), options.columns) ?? [],
    paper: options.paper,
    landscape: !options.portrait,
    barcodes: options.barcodes,
    notes: options.notes,
    idleSheets: options.idle,
    printedAt: localClock(),
  });
  print(printout.html());
}

export function addDaily(program: Command): void {
  program
    .command('daily')
    .description("write a day's sheets for the shop floor as HTML")
    .argument('<scenario>', 'a scenario or a job list')
    .argument('<plan>', 'a plan as JSON')
    .option('--day <date>', "such as 2027-01-05 (default: the plan's first day)", date)
    .addOption(new Option('--week', 'the whole week of that day').conflicts('shift'))
    .option('--shift <name>', 'one shift of that day')
    .option(
      '--sheets <kinds>',
      `any of ${SHEET_KINDS.join(',')} (default: ${DEFAULT_LAYOUT.sheets.join(',')})`,
      list,
    )
    .option('--machines <ids>', 'only these machines, separated by commas', list)
    .option('--columns <names>', 'further columns, such as Customer,Family', list)
    .addOption(
      new Option('--paper <size>', 'the paper')
        .choices(Object.keys(PAPER_SIZES))
        .default(DEFAULT_LAYOUT.paper),
    )
    .option('--portrait', 'upright pages')
    .option('--no-barcodes', 'leave out the barcodes')
    .option('--no-notes', 'leave out the column for notes')
    .option('--no-idle', 'leave out machines and crews with nothing to do')
    .addOption(startOption())
    .addOption(mappingOption())
    .action(printDaily);
}
