/** The sheets that list a period's bookings: for a machine, for a crew, and for maintenance. */
import type { Entry, MaintenanceEntry, Replay, SetupEntry, WorkEntry } from '../../check';
import { DAY } from '../../model/clock';
import type { Job } from '../../model/scenario';
import { stepTitle } from '../../planning/step-ref';
import type { DayPart } from '../daily';
import { formatCount, formatDue, formatDuration, formatMoment, formatNumber } from '../format';
import { barcode } from './barcode';
import { extraValue, type PrintOptions } from './options';
import { type Cell, type Column, type Row, type Sheet, TICK_BOX } from './table';

function describeMaintenance({ cycleSteps, cycleWork, machine, cyclePieces }: MaintenanceEntry): string {
  const byPiece = machine.wear?.per === 'piece' || machine.maintenance?.maxPieces !== undefined;
  if (byPiece) return `after ${formatCount(Math.round(cyclePieces), 'piece')}`;
  return `after ${formatCount(cycleSteps, 'job')} in ${formatDuration(cycleWork)}`;
}

function describeSetup({ familyChange, previousFamily, family }: SetupEntry): string {
  if (familyChange === 0) return 'Setup';
  return previousFamily === undefined ? `Setup for ${family}` : `Setup: ${previousFamily} to ${family}`;
}

/** With the number that the step has in the job list, by which the floor books its time. */
export function numberedStep(job: Job, index: number): string {
  const { number, name } = job.steps[index];
  return number === undefined || !name ? stepTitle(job, index) : `${number} ${name}`;
}

function describeWork({ job, step, booking }: WorkEntry): string {
  const title = job.steps.length > 1 || step.name || step.number ? numberedStep(job, booking.step) : '';
  return [title, job.name].filter(Boolean).join(' · ') || 'Work';
}

function task(entry: Entry): string {
  if (entry.kind === 'maintenance') return 'Maintenance';
  return entry.kind === 'setup' ? describeSetup(entry) : describeWork(entry);
}

/** The machine that the job goes to next. */
function nextStop({ jobs }: Replay, entry: WorkEntry): string | undefined {
  const work = jobs.get(entry.job.id)?.work ?? [];
  return work.at(work.indexOf(entry) + 1)?.machine.id;
}

function remarks(start: string, { entry, continued, continues }: DayPart, withCrew: boolean): string {
  const step = entry.kind === 'work' ? entry.step : undefined;
  return [
    continued && 'continued',
    entry.kind === 'maintenance' && describeMaintenance(entry),
    !continued && step?.runningOn !== undefined && 'already running',
    step?.unattended && 'unattended',
    step?.noPause && 'no pause',
    withCrew && entry.crew !== undefined && `by ${entry.crew}`,
    continues && `ends ${formatMoment(start, entry.booking.end)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** A lot that spans days shows this part's share of it. */
function quantity({ entry, minutes, continued, continues }: DayPart): string | undefined {
  if (entry.kind !== 'work' || entry.job.quantity === undefined) return undefined;
  const whole = entry.hours.minutesBetween(entry.booking.start, entry.booking.end);
  const lot = formatNumber(entry.job.quantity, 2);
  if (!continued && !continues && entry.pieces === entry.job.quantity) return lot;
  return `${formatNumber(entry.pieces * (whole > 0 ? minutes / whole : 1), entry.pieces < 10 ? 1 : 0)} of ${lot}`;
}

interface List {
  title: string;
  parts: DayPart[];
  /** A machine's own list shades what is not work. The others name the machine in each row. */
  forOneMachine: boolean;
}

export function listSheet(
  replay: Replay,
  options: PrintOptions,
  { title, parts, forOneMachine }: List,
): Sheet {
  const { start } = replay.shop.scenario;
  const { period } = options;
  const spansDays = period.to - period.from > DAY || parts.some(({ day }) => day > period.from);
  const time = (moment: number): string => formatMoment(start, moment, 'time');
  const columns: Column[] = [
    { heading: '' },
    { heading: 'From', kind: 'number' },
    { heading: 'To', kind: 'number' },
    { heading: 'Machine', bold: true },
    { heading: 'Job', bold: true },
    { heading: 'What', kind: 'text', narrowest: 160 },
    { heading: 'Quantity', kind: 'number' },
    { heading: 'Takes', kind: 'number' },
    { heading: 'Due' },
    { heading: 'Next', kind: 'text' },
    ...options.columns.map((heading): Column => ({ heading, kind: 'text' })),
    { heading: 'Barcode' },
    ...(options.notes ? [{ heading: 'Notes', kind: 'notes' } as const] : []),
  ];

  const row = (part: DayPart): Row => {
    const { entry } = part;
    const work = entry.kind === 'work' ? entry : undefined;
    const due = work && replay.jobs.get(work.job.id)?.due;
    const cells: Cell[] = [
      TICK_BOX,
      time(part.from),
      time(part.to),
      forOneMachine ? undefined : entry.machine.id,
      entry.kind === 'maintenance' ? undefined : entry.job.id,
      [task(entry), remarks(start, part, forOneMachine)],
      quantity(part),
      formatDuration(part.minutes),
      due === undefined ? undefined : formatDue(start, due, 'shortDay'),
      work && forOneMachine ? nextStop(replay, work) : undefined,
      ...options.columns.map((column) => work && extraValue(column, work.job, work.step)),
      work && options.barcodes ? barcode(work.job.id) : undefined,
    ];
    const group = spansDays ? formatMoment(start, part.day, 'longDay') : undefined;
    return { cells, shaded: forOneMachine && !work, group };
  };
  return { title, subtitle: period.label, columns, rows: parts.map(row), whenEmpty: 'Nothing is planned.' };
}
