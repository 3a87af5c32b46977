/** The choices of the import screen, as flags. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import { FIELD_NAMES } from '../../src-shared/import/fields';
import { ENCODINGS, mappingSchema, type ColumnChoice, type Mapping } from '../../src-shared/import/mapping';
import { DATE_ORDERS } from '../../src-shared/import/values/date';
import { parseUnit, UNITS, type Unit } from '../../src-shared/import/values/duration';
import { wholeNumber } from './arguments';
import { Failure } from './failure';
import { parseJson, readBytes } from './files';
import { mappingOption } from './shared-options';

type SameName =
  | 'encoding'
  | 'separator'
  | 'headingRow'
  | 'dateOrder'
  | 'decimal'
  | 'timeUnit'
  | 'conflicts'
  | 'machine'
  | 'allHours';

export interface ImportFlags extends Pick<Mapping, SameName> {
  mapping?: string;
  sheet?: string[];
  column?: ColumnChoice[];
  unit?: ColumnChoice[];
  skipRow?: Mapping['skipRows'];
  fix?: Mapping['fixes'];
}

function repeatable<Value>(
  parse: (text: string) => Value | Value[],
): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => earlier.concat(parse(text));
}

function parts(pattern: RegExp, text: string, example: string): string[] {
  const found = pattern.exec(text);
  if (found) return found.slice(1);
  throw new InvalidArgumentError(`It must look like ${example}.`);
}

function unit(text: string): Unit {
  const found = parseUnit(text);
  if (found) return found;
  throw new InvalidArgumentError(`The units are ${UNITS.join(', ')}.`);
}

function columnField(text: string): ColumnChoice {
  const [sheet, column, name] = parts(/^(?:([^!]+)!(?!=))?(.+)=(.+)$/s, text, '"Promised=due" or D=due');
  const field = FIELD_NAMES.find((each) => each.toLowerCase() === name.toLowerCase());
  if (field) return { sheet, column, field };
  throw new InvalidArgumentError(`The fields are ${FIELD_NAMES.join(', ')}.`);
}

function columnUnit(text: string): ColumnChoice {
  const [sheet, column, name] = parts(/^(?:([^!]+)!(?!=))?(.+)=(.+)$/s, text, '"Run time=hours" or H=hours');
  return { sheet, column, unit: unit(name) };
}

function rows(text: string): NonNullable<Mapping['skipRows']> {
  const [sheet, list] = parts(/^(?:(.+)!)?([1-9]\d*(?:,[1-9]\d*)*)$/, text, '6 or 6,9,12');
  return list.split(',').map((row) => ({ sheet, row: Number(row) }));
}

function fix(text: string): NonNullable<Mapping['fixes']> {
  const [sheet, column, row, value] = parts(/^(?:([^!=]+)!)?([a-z]{1,3})([1-9]\d*)=(.*)$/is, text, 'H6=45');
  return [{ sheet, row: Number(row), column: column.toUpperCase(), text: value }];
}

function separator(text: string): string {
  return parts(/^([^"\n])$/, /^(tab|\\t)$/.test(text) ? '\t' : text, '";" or tab')[0];
}

/** Adds the flags that say how a job list is read. */
export function withImportFlags(command: Command): Command {
  return command
    .addOption(mappingOption())
    .option('--sheet <name>', 'the sheet with the jobs; repeat it to read several', repeatable(String))
    .option('--heading-row <row>', 'the row with the headings, or 0 for none', wholeNumber(0))
    .option(
      '--column <heading=field>',
      "a column's meaning, by heading or letter; repeatable",
      repeatable(columnField),
    )
    .option('--unit <heading=unit>', "a column's unit of time; repeatable", repeatable(columnUnit))
    .option('--time-unit <unit>', 'the unit of all times whose heading names none', unit)
    .addOption(new Option('--date-order <order>', 'the order of day, month and year').choices(DATE_ORDERS))
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']))
    .addOption(new Option('--encoding <name>', "a text file's encoding").choices(ENCODINGS))
    .option('--separator <character>', "a text file's separator, or tab", separator)
    .addOption(
      new Option('--conflicts <row>', "which row wins where a job's rows disagree").choices([
        'first',
        'last',
      ]),
    )
    .option('--machine <name>', 'the machine of every step that names none')
    .option('--all-hours', 'machines without stated shifts work round the clock')
    .option('--skip-row <rows>', 'leave rows out, such as 6 or 6,9; repeatable', repeatable(rows))
    .option('--fix <cell=text>', 'correct a cell, such as H6=45; repeatable', repeatable(fix));
}

async function savedMapping(path: string): Promise<Mapping> {
  const parsed = mappingSchema.safeParse(parseJson(path, await readBytes(path)));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(
    (issue) => `- ${issue.path.join('.') || 'The file'}: ${issue.message}`,
  );
  throw new Failure(`${path} is no mapping that this release can read:\n${faults.join('\n')}`);
}

/** The saved mapping, with the flags laid over it. */
export async function mappingFrom(flags: ImportFlags): Promise<Mapping> {
  const saved = flags.mapping === undefined ? {} : await savedMapping(flags.mapping);
  const { encoding, separator, headingRow, dateOrder, decimal, timeUnit, conflicts, machine, allHours } =
    flags;
  const given = {
    encoding,
    separator,
    headingRow,
    dateOrder,
    decimal,
    timeUnit,
    conflicts,
    machine,
    allHours,
    sheets: flags.sheet,
  };
  return {
    ...saved,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    columns: [saved.columns, flags.column, flags.unit].flatMap((list) => list ?? []),
    skipRows: [saved.skipRows, flags.skipRow].flatMap((list) => list ?? []),
    fixes: [saved.fixes, flags.fix].flatMap((list) => list ?? []),
  };
}
