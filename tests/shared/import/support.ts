import { utils, write, type BookType, type CellObject, type WorkSheet } from '@e965/xlsx';
import { expect } from 'vitest';
import { importJobList, type Mapping } from '../../../src-shared/import';
import type { Scenario } from '../../../src-shared/model/scenario';
import { lotMinutes } from '../../../src-shared/model/steps';

export const START = '2027-01-04T06:00';

type Source = string | Uint8Array;

/** A text file from lines that are indented in a test. */
export const file = (text: string) => new TextEncoder().encode(text.replace(/^\n/, '').replace(/^ +/gm, ''));

export function read(source: Source, mapping?: Mapping) {
  return importJobList(typeof source === 'string' ? file(source) : source, { start: START, mapping });
}

export function imported(source: Source, mapping?: Mapping): Scenario {
  const { scenario, faults } = read(source, mapping);
  expect(faults.map(({ message }) => message)).toEqual([]);
  return scenario!;
}

export function refusal(source: Source, mapping?: Mapping): string {
  const { scenario, faults } = read(source, mapping);
  expect(scenario && outline(scenario)).toBeUndefined();
  return faults.map(({ message }) => message).join('\n');
}

export const notes = (source: Source, mapping?: Mapping) =>
  read(source, mapping)
    .notes.map(({ message }) => message)
    .join('\n');

/** Each job as "id quantity due: machine setup+minutes, ...", with alternatives joined by a bar. */
export function outline({ jobs }: Scenario): string[] {
  const round = (minutes: number) => Number(minutes.toFixed(4));
  return jobs.map(({ id, quantity, due, steps }) => {
    const route = steps.map(({ options }) =>
      options
        .map(
          (option) =>
            `${option.on} ${option.setup ? `${round(option.setup)}+` : ''}${round(lotMinutes(option, quantity))}`,
        )
        .join('|'),
    );
    return `${[id, quantity, due].filter((part) => part !== undefined).join(' ')}: ${route.join(', ')}`;
  });
}

/** The two jobs that most tests state in one way or another. */
export const TWO_JOBS = [
  '0417 40 2027-01-06T00:00: Saw 6+30, Lathe 15+90',
  '0418 1500 2027-01-15T00:00: Lathe 30+2160',
];

export const formatted = (v: number, z: string): CellObject => ({ t: 'n', v, z });

type Rows = (string | number | boolean | CellObject | null)[][];

/** `merges` are ranges such as "A2:A3" on the first sheet. */
export function workbook(
  sheets: Record<string, Rows>,
  { merges = [] as string[], bookType = 'xlsx' as BookType, hidden = '' } = {},
): Uint8Array {
  const book = utils.book_new();
  Object.entries(sheets).forEach(([name, rows], index) => {
    const sheet: WorkSheet = utils.aoa_to_sheet(rows);
    if (index === 0) sheet['!merges'] = merges.map(utils.decode_range);
    utils.book_append_sheet(book, sheet, name);
    if (name === hidden) utils.book_set_sheet_visibility(book, name, 1);
  });
  return new Uint8Array(write(book, { type: 'array', bookType }));
}
