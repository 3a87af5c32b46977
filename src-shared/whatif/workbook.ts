/** A comparison as sheets for Excel. */
import { completion } from '../check';
import { capitalize } from '../model/names';
import { describeQuality } from '../report/format';
import { timeCell, type ExportSheet, type SheetValue } from '../report/sheet';
import { differenceOf, LEFT_IDLE } from './comparison';
import type { Comparison, Row } from './comparison';
import { describeJudgement } from './differences';

const hours = (minutes: number | undefined): number | undefined =>
  minutes === undefined ? undefined : minutes / 60;
const DECIMALS = '#,##0.00';

function measuresSheet({ start, currency, sides, rows }: Comparison): ExportSheet {
  const others = sides.slice(1);
  const units = {
    moment: 'date; difference in hours',
    minutes: 'hours',
    count: '',
    number: '',
    money: currency,
  };
  const amount = ({ unit }: Row, value: number | undefined): SheetValue =>
    unit === 'minutes' || unit === 'moment' ? hours(value) : value;
  const cell = (row: Row, value: number | undefined): SheetValue =>
    row.unit === 'moment' && value !== undefined ? timeCell(start, value) : amount(row, value);
  const difference = (row: Row, side: number): SheetValue =>
    row.values[0] === undefined || row.values[side] === undefined
      ? undefined
      : amount(row, differenceOf(row, side) ?? 0);
  return {
    name: 'Measures',
    columns: [
      { heading: 'Measure' },
      { heading: 'Unit' },
      ...sides.map(({ name }) => ({ heading: name, format: DECIMALS })),
      ...others.map(({ name }) => ({ heading: `${name} less ${sides[0].name}`, format: DECIMALS })),
    ],
    rows: rows.map((row) => [
      row.isGoal ? `${row.label} (goal)` : row.label,
      units[row.unit],
      ...row.values.map((value) => cell(row, value)),
      ...others.map((_, index) => difference(row, index + 1)),
    ]),
  };
}

/** `changes` holds each side's changes in words. */
export function comparisonSheets(comparison: Comparison, changes: string[][]): ExportSheet[] {
  const { sides } = comparison;
  const headings = (...names: string[]): ExportSheet['columns'] =>
    names.map((heading) => ({ heading, format: DECIMALS }));
  const jobs = new Set(sides.flatMap(({ replay }) => [...(replay?.jobs.keys() ?? [])]));
  return [
    measuresSheet(comparison),
    {
      name: 'What-ifs',
      columns: headings('What-if', 'Changes', 'Against the base', 'Plan', 'Note'),
      rows: sides.map(({ name, judgement, plan, leftIdle }, index) => [
        name,
        changes[index].join('; '),
        judgement && describeJudgement(judgement),
        plan && describeQuality(plan),
        leftIdle ? LEFT_IDLE : plan?.reason,
      ]),
    },
    {
      name: 'Jobs affected',
      columns: headings(
        'What-if',
        'Job',
        'Name',
        'Customer',
        'Change',
        'Hours late in the base',
        'Hours late',
      ),
      rows: sides.flatMap(({ name, jobs: affected }) =>
        affected.map(({ job, change, latenessBefore, lateness }) => [
          name,
          job.id,
          job.name,
          job.customer,
          capitalize(change),
          hours(latenessBefore),
          hours(lateness),
        ]),
      ),
    },
    {
      name: 'Finishing dates',
      columns: headings('Job', ...sides.map(({ name }) => name)),
      rows: [...jobs].map((id) => [
        id,
        ...sides.map(({ replay, scenario }) => {
          const end = completion(replay?.jobs.get(id));
          return end === undefined ? undefined : timeCell(scenario.start, end);
        }),
      ]),
    },
  ];
}
