import { z } from 'zod';
import { list } from '../model/list';
import { FIELD_NAMES } from './fields';
import { DATE_ORDERS } from './values/date';
import { UNITS } from './values/duration';

const MAPPING_FORMAT = 'shopwright-mapping';
const MAPPING_VERSION = 1;

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'big5',
  'gbk',
  'shift_jis',
  'macintosh',
  'cp850',
  'windows-1250',
  'windows-1251',
  'euc-kr',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** Without a sheet, a choice is about the sheets that hold the steps. */
const sheet = z.string().optional();
const row = z.int().min(1);

const columnChoice = z.strictObject({
  sheet,
  /** A heading, or a column's letter. */
  column: z.string(),
  field: z.enum(FIELD_NAMES).optional(),
  unit: z.enum(UNITS).optional(),
});

/** The planner's choices for reading a file. Whatever is absent is guessed, or asked for. */
export const mappingSchema = z.strictObject({
  format: z.literal(MAPPING_FORMAT).optional(),
  version: z.literal(MAPPING_VERSION).optional(),
  encoding: z.enum(ENCODINGS).optional(),
  separator: z.string().length(1).optional(),
  sheets: list(z.string()).optional(),
  /** 0 for a sheet without headings. */
  headingRow: z.int().min(0).optional(),
  columns: list(columnChoice).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimal: z.enum(['point', 'comma']).optional(),
  /** The unit of times whose heading names none. */
  timeUnit: z.enum(UNITS).optional(),
  /** Which row wins where the rows of one job disagree about the job. */
  conflicts: z.enum(['first', 'last']).optional(),
  /** The machine of every step that names none. */
  machine: z.string().min(1).optional(),
  /** New machines work round the clock instead of on weekdays. */
  allHours: z.boolean().optional(),
  skipRows: list(z.strictObject({ sheet, row })).optional(),
  fixes: z
    .array(z.strictObject({ sheet, row, column: z.string().regex(/^[A-Z]{1,3}$/), text: z.string() }))
    .optional(),
});

export type Mapping = z.infer<typeof mappingSchema>;
export type ColumnChoice = z.infer<typeof columnChoice>;

/** The choices that also hold for tomorrow's file, whose rows will differ. */
export function lastingChoices({ skipRows, fixes, ...choices }: Mapping): Mapping {
  return { format: MAPPING_FORMAT, version: MAPPING_VERSION, ...choices };
}
