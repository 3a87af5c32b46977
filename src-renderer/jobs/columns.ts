/** The grid's columns: what each shows, and how what is typed or pasted into it changes the scenario. */
import { dateMoment, parseDate } from '../../src-shared/import/values/date';
import { clockMinutes, DAY, minutesAfter } from '../../src-shared/model/clock';
import { setField } from '../../src-shared/model/plain-data';
import type { Job, Option, Scenario, Step } from '../../src-shared/model/scenario';
import { stepNumber } from '../../src-shared/model/steps';
import { formatDuration, formatMoment, formatNumber, formatPercent } from '../../src-shared/report/format';
import { describeDue } from '../../src-shared/report/import-summary';
import { noteLabels, noteOf } from '../../src-shared/report/job-list';
import { dateCell, valueText } from '../../src-shared/report/sheet';
import { readTypedDuration, readTypedNumber, showDuration, showNumber } from '../components/typed-values';
import type { Draft } from '../store/workspace';
import { renameJob, setMachine, setNote } from './edits';

export interface Line {
  job: Job;
  /** Absent for a job without steps. */
  step?: Step;
  option?: Option;
}

/** What was typed will not do. The message says what would. */
export class Refused extends Error {}

export interface GridColumn {
  id: string;
  title: string;
  width: number;
  /** Whose value it shows. Only the first line of that job or step shows it. */
  level: 'job' | 'step' | 'option';
  isNumber?: boolean;
  /** Shown even where no line has a value. */
  isBasic?: boolean;
  /** As it is edited and copied. */
  text(line: Line, start: string): string;
  /** As it is read, where that differs. */
  display?(line: Line, start: string): string;
  /** `line` is part of `draft`. Throws `Refused` before it changes anything. */
  write(line: Required<Line>, text: string, draft: Draft): void;
}

const CHARACTER_WIDTH = 6.9;
const CELL_PADDING = 20;

function refuse(advice: string): never {
  throw new Refused(advice);
}

function amount(
  text: string,
  read: (text: string) => number | undefined,
  example: string,
): number | undefined {
  const value = text === '' ? undefined : (read(text) ?? -1);
  return value !== undefined && value < 0 ? refuse(`Type ${example}.`) : value;
}

const shown = <Value>(value: Value | undefined, show: (value: Value) => string): string =>
  value === undefined ? '' : show(value);

function jobText(id: 'name' | 'family' | 'customer', title: string, width: number): GridColumn {
  return {
    id,
    title,
    width,
    level: 'job',
    text: ({ job }) => job[id] ?? '',
    write: ({ job }, text) => setField(job, id, text || undefined),
  };
}

function jobNumber(id: 'quantity' | 'weight', title: string): GridColumn {
  return {
    id,
    title,
    width: 76,
    level: 'job',
    isNumber: true,
    text: ({ job }) => shown(job[id], showNumber),
    display: ({ job }) => shown(job[id], (value) => formatNumber(value, 3)),
    write: ({ job }, text) => setField(job, id, amount(text, readTypedNumber, 'a number')),
  };
}

function typedMoment(text: string, start: string, endOfDay: boolean): string {
  const order = formatMoment('2027-01-23', 0, 'shortDay').startsWith('23') ? 'dmy' : 'mdy';
  const date = parseDate(text, { order, near: Math.floor(clockMinutes(start) / DAY) });
  return date
    ? dateMoment(date, endOfDay)
    : refuse('Type a date such as 2027-01-05, with or without a time.');
}

/** Room for a long date and time of this locale, since "2:00 PM" must not be cut to "2:00". */
function momentWidth(): number {
  return Math.ceil(formatMoment('2027-11-24T22:44', 0).length * CHARACTER_WIDTH) + CELL_PADDING;
}

function jobMoment(id: 'due' | 'release', title: string): GridColumn {
  const isDue = id === 'due';
  return {
    id,
    title,
    width: momentWidth(),
    level: 'job',
    text: ({ job }, start) => valueText(dateCell(start, job[id], isDue)),
    display: ({ job }, start) =>
      shown(job[id], (moment) =>
        isDue ? describeDue(start, moment) : formatMoment(start, minutesAfter(start, moment)),
      ),
    write: ({ job }, text, { scenario }) =>
      setField(job, id, text ? typedMoment(text, scenario.start, isDue) : undefined),
  };
}

function optionTime(id: 'setup' | 'time' | 'timePerPiece', title: string): GridColumn {
  return {
    id,
    title,
    width: id === 'time' ? 108 : 88,
    level: 'option',
    isNumber: true,
    text: ({ option }) => shown(option?.[id], showDuration),
    display: ({ option }) =>
      shown(
        option?.[id],
        id === 'timePerPiece' ? (minutes) => `${formatNumber(minutes, 3)} min` : formatDuration,
      ),
    write({ option }, text) {
      const minutes = amount(text, readTypedDuration, `a time such as 45, 1:30 or ${showNumber(1.5)} h`);
      const rest = { ...option, [id]: minutes };
      if (id !== 'setup' && (rest.time ?? rest.timePerPiece ?? rest.timeByRank) === undefined)
        refuse('A step needs a time. Type 0 if it takes none.');
      setField(option, id, minutes);
    },
  };
}

const basic = (column: GridColumn): GridColumn => ({ ...column, isBasic: true });

const COLUMNS: GridColumn[] = [
  basic({
    id: 'id',
    title: 'Job',
    width: 92,
    level: 'job',
    text: ({ job }) => job.id,
    write({ job }, text, draft) {
      if (text === job.id) return;
      if (text === '') refuse('A job needs a number. To remove the job, use Delete above the list.');
      if (draft.scenario.jobs.some(({ id }) => id === text)) refuse('Another job has that number.');
      renameJob(draft, job, text);
    },
  }),
  jobText('name', 'Description', 116),
  jobText('customer', 'Customer', 100),
  basic(jobNumber('quantity', 'Quantity')),
  basic(jobText('family', 'Family', 80)),
  jobMoment('release', 'Earliest start'),
  basic(jobMoment('due', 'Due')),
  jobNumber('weight', 'Priority'),
  basic({
    id: 'number',
    title: 'Step',
    width: 54,
    level: 'step',
    text: ({ job, step }) => (step ? stepNumber(step, job.steps.indexOf(step)) : ''),
    write: ({ step }, text) => setField(step, 'number', text || undefined),
  }),
  {
    id: 'stepName',
    title: 'Step name',
    width: 92,
    level: 'step',
    text: ({ step }) => step?.name ?? '',
    write: ({ step }, text) => setField(step, 'name', text || undefined),
  },
  basic({
    id: 'on',
    title: 'Machine',
    width: 104,
    level: 'option',
    text: ({ option }) => option?.on ?? '',
    display: ({ step, option }) =>
      option && option !== step?.options[0] ? `or ${option.on}` : (option?.on ?? ''),
    write: ({ step, option }, text, draft) =>
      setMachine(draft, step, option, text || refuse('A step needs a machine.')),
  }),
  basic(optionTime('setup', 'Setup')),
  optionTime('timePerPiece', 'Per piece'),
  basic(optionTime('time', 'Lot time')),
  basic({
    id: 'progress',
    title: 'Done',
    width: 58,
    level: 'step',
    isNumber: true,
    text: ({ step }) => shown(step?.progress, (share) => `${showNumber(share * 100)}%`),
    display: ({ step }) => shown(step?.progress, formatPercent),
    write({ step }, text) {
      const percent = amount(text.replace(/\s*%$/, ''), readTypedNumber, 'a percentage') ?? 0;
      setField(
        step,
        'progress',
        (percent > 100 ? refuse('Type a percentage from 0 to 100.') : percent / 100) || undefined,
      );
    },
  }),
];

function noteColumn(label: string, level: 'job' | 'step'): GridColumn {
  return {
    id: `${level}:${label}`,
    title: label,
    width: 120,
    level,
    text: (line) => noteOf(line[level] ?? {}, label) ?? '',
    write: (line, text) => setNote(line[level], label, text || undefined),
  };
}

/** The fixed columns, then one for each column of the job list that was kept as a note. */
export function gridColumns(jobs: Scenario['jobs']): GridColumn[] {
  return [
    ...COLUMNS,
    ...noteLabels(jobs).map((label) => noteColumn(label, 'job')),
    ...noteLabels(jobs.flatMap(({ steps }) => steps)).map((label) => noteColumn(label, 'step')),
  ];
}
