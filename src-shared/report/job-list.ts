/** A scenario as a workbook that imports to the same scenario. */
import { compareStepNumbers } from '../import/jobs/route';
import type { Job, Option, Scenario, Step } from '../model/scenario';
import { stepNumber } from '../model/steps';
import {
  dateCell,
  sheetOf,
  withoutEmptyColumns,
  type ExportSheet,
  type SheetValue,
  type ValueColumn,
} from './sheet';
import { shopSheets } from './shop-sheets';
import { writeWorkbook } from './workbook';

interface Line {
  job: Job;
  step: Step;
  number: string;
  option: Option;
}

type LineColumn = ValueColumn<Line>;

const ALWAYS = ['Job', 'Step', 'Machine', 'Time (min)', 'Fixed time (min)'];

const list = (value: number | number[] | undefined): SheetValue =>
  Array.isArray(value) ? value.join('; ') : value;

function linesOf(job: Job): Line[] {
  const numbers = job.steps.map(stepNumber);
  // Steps that were added or moved by hand may no longer be in the order of their numbers.
  const rising = numbers.every(
    (number, index) => index === 0 || compareStepNumbers(numbers[index - 1], number) < 0,
  );
  return job.steps.flatMap((step, index) =>
    step.options.map((option) => ({
      job,
      step,
      option,
      number: rising ? numbers[index] : String(index + 1),
    })),
  );
}

export function noteLabels(items: { extra?: Record<string, string> }[]): string[] {
  return [...new Set(items.flatMap(({ extra = {} }) => Object.keys(extra)))];
}

export function noteOf(
  { extra = {} }: { extra?: Record<string, string> },
  label: string,
): string | undefined {
  return Object.hasOwn(extra, label) ? extra[label] : undefined;
}

function lineColumns({ start, jobs }: Scenario, lines: Line[]): LineColumn[] {
  const hasBoth = lines.some(({ option }) => option.time && option.timePerPiece);
  const hasOtherTime = ({ timePerPiece, timeByRank }: Option): boolean =>
    (timePerPiece ?? timeByRank) !== undefined;
  return [
    ['Job', ({ job }) => job.id],
    ['Description', ({ job }) => job.name],
    ['Quantity', ({ job, option }) => job.quantity ?? (option.timePerPiece ? 1 : undefined)],
    ['Family', ({ job }) => job.family],
    ['Customer', ({ job }) => job.customer],
    ['Release', ({ job }) => dateCell(start, job.release)],
    ['Due', ({ job }) => dateCell(start, job.due, true)],
    ['Weight', ({ job }) => job.weight],
    ['Early weight', ({ job }) => job.earlyWeight],
    ['After', ({ job }) => job.after?.join('; ')],
    ['Any order', ({ job }) => job.anyOrder],
    ['No waiting', ({ job }) => job.noWait],
    ['Step', ({ number }) => (/^[1-9]\d{0,8}$/.test(number) ? Number(number) : number)],
    ['Step name', ({ step }) => step.name],
    ['Machine', ({ option }) => option.on],
    ['Setup (min)', ({ option }) => option.setup],
    [
      hasBoth ? 'Fixed time (min)' : 'Time (min)',
      ({ option }) => option.time ?? (hasOtherTime(option) ? undefined : 0),
    ],
    ['Time per piece (min)', ({ option }) => option.timePerPiece],
    ['Times by rank', ({ option }) => list(option.timeByRank)],
    ['Progress', ({ step }) => step.progress],
    ['Step family', ({ step }) => step.family],
    ['Material date', ({ step }) => dateCell(start, step.notBefore)],
    ['Lag (min)', ({ step }) => step.lag],
    ['Max lag (min)', ({ step }) => step.maxLag],
    ['No pause', ({ step }) => step.noPause],
    ['Unattended', ({ step }) => step.unattended],
    ['Running on', ({ step }) => step.runningOn],
    ['Crew', ({ option }) => option.crew],
    ['Pinned machine', ({ step }) => step.pin?.machine],
    ['Pinned start', ({ step }) => dateCell(start, step.pin?.start)],
    ['Pinned order', ({ step }) => step.pin?.order],
    ['Maintenance before', ({ step }) => step.pin?.maintenance],
    ['Growth', ({ option }) => option.growth],
    ['Wear rate', ({ option }) => option.wearRate],
    ['Maintenance share', ({ option }) => list(option.maintenanceShare)],
    ...noteLabels(jobs).map((label): LineColumn => [`${label} [job]`, ({ job }) => noteOf(job, label)]),
    ...noteLabels(lines.map(({ step }) => step)).map((label): LineColumn => [
      `${label} [step]`,
      ({ step }) => noteOf(step, label),
    ]),
  ];
}

/** One row for each machine of each step, with only the columns that some row fills. */
export function jobListSheet(scenario: Scenario): ExportSheet {
  const lines = scenario.jobs.flatMap(linesOf);
  return withoutEmptyColumns(sheetOf('Jobs', lines, lineColumns(scenario, lines)), ALWAYS);
}

export function jobListWorkbook(scenario: Scenario): Uint8Array {
  return writeWorkbook([jobListSheet(scenario), ...shopSheets(scenario)]);
}
