import { LIMITS } from '../model/limits';

export const IMPORT_LIMITS = {
  fileBytes: LIMITS.fileBytes,
  unpackedBytes: 300_000_000,
  rows: 250_000,
  columns: 2_000,
  /** Blank cells to the left of a filled one count too, since they take room. */
  cells: 20_000_000,
} as const;

/** A file that cannot be read at all. The message is a whole sentence for the planner. */
export class UnreadableFile extends Error {}

export const DAMAGED = 'The workbook is damaged or was cut short. Save or export it again.';
export const PROTECTED =
  'The workbook is password-protected. Open it in Excel, remove the password and save it again.';

const ADVICE = 'Export only the open orders and the columns that matter.';

export function checkFileSize(bytes: number): void {
  const limit = IMPORT_LIMITS.fileBytes;
  if (bytes > limit)
    throw new UnreadableFile(`The file is larger than the limit of ${limit / 1e6} MB. ${ADVICE}`);
}

export function checkUnpackedSize(bytes: number): void {
  const limit = IMPORT_LIMITS.unpackedBytes;
  if (bytes > limit)
    throw new UnreadableFile(`The workbook unpacks to more than the limit of ${limit / 1e6} MB. ${ADVICE}`);
}

export function checkCount(what: 'rows' | 'columns' | 'cells', count: number): void {
  if (count <= IMPORT_LIMITS[what]) return;
  const limit = IMPORT_LIMITS[what].toLocaleString('en');
  throw new UnreadableFile(`The file has more than the limit of ${limit} ${what}. ${ADVICE}`);
}
