/** A plan as the sheets of a workbook. */
import { breakDown, type Entry, type Replay } from '../check';
import { isWork } from '../check/entries';
import { jobTimings, type JobTiming } from '../check/lateness';
import type { Plan } from '../model/plan';
import type { Job, Scenario } from '../model/scenario';
import { stepNumber } from '../model/steps';
import { noteLabels, noteOf } from './job-list';
import { quotedDates, quotedDatesSheet } from './quoted-dates';
import {
  dateCell,
  sheetOf,
  timeCell,
  withoutEmptyColumns,
  type ExportSheet,
  type ValueColumn,
} from './sheet';

const MINUTES = '#,##0.0';
const HOURS = '#,##0.0';
const KINDS = { setup: 'Setup', work: 'Work', maintenance: 'Maintenance' };

function jobColumns<Row>(jobOf: (row: Row) => Job | undefined): ValueColumn<Row>[] {
  return [
    ['Job', (row) => jobOf(row)?.id],
    ['Description', (row) => jobOf(row)?.name],
    ['Customer', (row) => jobOf(row)?.customer],
    ['Quantity', (row) => jobOf(row)?.quantity],
  ];
}

function noteColumns<Row>(
  labels: string[],
  itemOf: (row: Row) => { extra?: Record<string, string> } | undefined,
): ValueColumn<Row>[] {
  return labels.map((label) => [label, (row) => noteOf(itemOf(row) ?? {}, label)]);
}

function spanColumns({ start }: Scenario): ValueColumn<Entry>[] {
  return [
    ['Start', ({ booking }) => timeCell(start, booking.start)],
    ['End', ({ booking }) => timeCell(start, booking.end)],
    ['Minutes', ({ minutes }) => minutes, MINUTES],
  ];
}

const taskOf = (entry: Entry): Exclude<Entry, { kind: 'maintenance' }> | undefined =>
  entry.kind === 'maintenance' ? undefined : entry;

const STEP_COLUMNS: ValueColumn<Entry>[] = [
  [
    'Step',
    (entry) => (entry.kind === 'maintenance' ? undefined : stepNumber(entry.step, entry.booking.step)),
  ],
  ['Step name', (entry) => taskOf(entry)?.step.name],
  ['Family', (entry) => taskOf(entry)?.step.family ?? taskOf(entry)?.job.family],
];

function byMachine(scenario: Scenario, entries: Entry[]): ExportSheet {
  const sheet = sheetOf('By machine', entries, [
    ['Machine', ({ machine }) => machine.id],
    ['What', ({ kind }) => KINDS[kind]],
    ...spanColumns(scenario),
    ...jobColumns<Entry>((entry) => taskOf(entry)?.job),
    ...STEP_COLUMNS,
    ['Crew', ({ crew }) => crew],
    ['Due', (entry) => dateCell(scenario.start, taskOf(entry)?.job.due, true)],
    ...noteColumns<Entry>(noteLabels(scenario.jobs), (entry) => taskOf(entry)?.job),
    ...noteColumns<Entry>(
      noteLabels(scenario.jobs.flatMap(({ steps }) => steps)),
      (entry) => taskOf(entry)?.step,
    ),
  ]);
  return withoutEmptyColumns(sheet, ['Machine', 'What', 'Start', 'End', 'Job']);
}

function byJob(scenario: Scenario, { jobs }: Replay, timings: JobTiming[]): ExportSheet {
  const work = [...jobs.values()].flatMap((route) =>
    route.work.toSorted((a, b) => a.booking.start - b.booking.start),
  );
  const late = new Map(
    timings.map(({ job, punctuality, due }) => [job, due === undefined ? undefined : punctuality === 'late']),
  );
  const sheet = sheetOf('By job', work, [
    ...jobColumns<Entry>((entry) => taskOf(entry)?.job),
    ...STEP_COLUMNS,
    ['Machine', ({ machine }) => machine.id],
    ['Setup minutes', (entry) => (isWork(entry) ? entry.setup?.minutes : undefined), MINUTES],
    ...spanColumns(scenario),
    ['Due', ({ job }) => dateCell(scenario.start, job.due, true)],
    ['Late', ({ job }) => late.get(job)],
    ...noteColumns<Entry>(noteLabels(scenario.jobs), (entry) => taskOf(entry)?.job),
  ]);
  return withoutEmptyColumns(sheet, ['Job', 'Machine', 'Start', 'End']);
}

function lateJobs({ start }: Scenario, timings: JobTiming[]): ExportSheet {
  const late = timings.filter(({ punctuality }) => punctuality === 'late');
  const sheet = sheetOf('Late jobs', late, [
    ...jobColumns<JobTiming>(({ job }) => job),
    ['Due', ({ due }) => dateCell(start, due, true)],
    ['Finished', ({ end }) => timeCell(start, end)],
    ['Hours late', ({ lateness = 0 }) => lateness / 60, HOURS],
  ]);
  return withoutEmptyColumns(sheet, ['Job', 'Due', 'Finished', 'Hours late']);
}

function maintenance(scenario: Scenario, entries: Entry[]): ExportSheet {
  const rows = entries.filter((entry) => entry.kind === 'maintenance');
  const sheet = sheetOf('Maintenance', rows, [
    ['Machine', ({ machine }) => machine.id],
    ...spanColumns(scenario),
    ['Crew', ({ crew }) => crew],
    ['Ends cycle', ({ cycle }) => cycle],
    ['Jobs in the cycle', ({ cycleSteps }) => cycleSteps],
    ['Hours of work in the cycle', ({ cycleWork }) => cycleWork / 60, HOURS],
  ]);
  return withoutEmptyColumns(sheet, ['Machine', 'Start', 'End', 'Minutes']);
}

/** The plan by machine and by job, its late jobs and its maintenance, and its quoted dates if it has any. */
export function planSheets(scenario: Scenario, plan: Plan): ExportSheet[] {
  const replay = breakDown(scenario, plan);
  const entries = [...replay.machines.values()].flatMap((queue) => queue.entries);
  const timings = jobTimings(replay);
  const promises = quotedDates(replay);
  return [
    byMachine(scenario, entries),
    byJob(scenario, replay, timings),
    lateJobs(scenario, timings),
    maintenance(scenario, entries),
    ...(promises.length > 0
      ? [quotedDatesSheet(scenario.start, promises, scenario.goal?.quote?.window ?? false)]
      : []),
  ];
}
