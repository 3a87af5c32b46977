/** Bytes, table, column mapping, scenario. */
import { clockMinutes, DAY, thisMorning } from '../model/clock';
import type { Scenario } from '../model/scenario';
import { readScenario } from '../model/validate';
import type { Context } from './cells/source';
import type { Field } from './fields';
import { Findings, quoted, type Finding } from './findings';
import { openJobTable, withFixes } from './job-table';
import { readJobs, type JobTable, type ReadJob } from './jobs/read-jobs';
import { ShopNames } from './jobs/shop-names';
import { chooseSheets } from './layout/choose-sheets';
import { UnreadableFile } from './limits';
import type { Mapping } from './mapping';
import { readBook } from './read/book';
import { assemble } from './shop/assemble';
import { readShop, shopSheetKind } from './shop/read-shop';
import type { Book, Sheet } from './table';
import { totalsOf, type Totals } from './totals';

export type { Field } from './fields';
export type { Finding, Question } from './findings';
export { IMPORT_LIMITS } from './limits';
export { mappingSchema, type Mapping } from './mapping';
export type { Totals } from './totals';
export { updateScenario, type Update, type UpdateOptions } from './update';

export interface ImportOptions {
  /** When the plan begins. By default the start that the workbook states, or else `defaultStart`. */
  start?: string;
  /** By default 06:00 today, on this computer's clock. */
  defaultStart?: string;
  mapping?: Mapping;
  /** The scenario that the import will update, whose spelling of names is followed. */
  current?: Scenario;
  /** Called with the share of the jobs that has been read. */
  onProgress?: (share: number) => void;
}

export interface ImportResult {
  /** Absent when there are faults. */
  scenario?: Scenario;
  /** What stops the import. At most 1,000 are listed, and `faultCount` counts them all. */
  faults: Finding[];
  faultCount: number;
  /** What was assumed or left out, for the planner to check. */
  notes: Finding[];
  totals: Totals;
  /** The fields for which the file has a column. An update leaves the others as they are. */
  fields: Field[];
  /** The names of the sheets that state the shop. */
  shopSheets: string[];
  /** The machines whose working hours the file does not state. */
  unconfirmedMachines: string[];
}

/** The result with the tables behind it, for a screen that shows how the file was read. */
export interface Interpretation {
  result: ImportResult;
  tables: JobTable[];
}

/** A job that is finished has usually left the list, though others still name it. */
function dropUnknownPredecessors(jobs: ReadJob[], findings: Findings): void {
  const ids = new Set(jobs.map(({ job }) => job.id));
  for (const { job, place } of jobs) {
    if (!job.after) continue;
    const whole = job.after.join(', ');
    if (ids.has(whole)) job.after = [whole];
    for (const id of job.after)
      if (!ids.has(id))
        findings.note(place, `job ${quoted(id)} is not in the list, so nothing waits for it.`);
    job.after = job.after.filter((id) => ids.has(id));
    if (job.after.length === 0) job.after = undefined;
  }
}

function validated(draft: Scenario, jobs: ReadJob[], findings: Findings): Scenario | undefined {
  if (findings.faultCount > 0) return undefined;
  // Going through JSON drops the fields that were left undefined.
  const { scenario, errors, warnings } = readScenario(JSON.parse(JSON.stringify(draft)));
  const placeOf = ([list, index]: (string | number)[]): ReadJob['place'] =>
    (list === 'jobs' && jobs[Number(index)]?.place) || {};
  for (const { path, message } of errors) findings.fault(placeOf(path), message);
  for (const { path, message } of warnings) findings.note(placeOf(path), message);
  return scenario;
}

function noteUnreadSheets(sheets: Sheet[], findings: Findings): void {
  const names = sheets.filter(({ rows }) => rows.length > 0).map(({ name }) => quoted(name));
  if (names.length > 0) findings.note({}, `Not read: sheet ${names.join(', ')}.`, 'sheet');
}

/** Gives the cells of a file their meaning. */
export function interpret(book: Book, options: ImportOptions = {}): Interpretation {
  const { mapping = {}, current = {} } = options;
  const findings = new Findings();
  if (book.doubtfulEncoding)
    findings.note(
      {},
      `The text was read as ${book.encoding}. If names look wrong, choose another encoding.`,
      'encoding',
    );
  const fallback = options.start ?? options.defaultStart ?? thisMorning();
  const context: Context = {
    mapping,
    findings,
    today: Math.floor(clockMinutes(fallback) / DAY),
    separator: book.separator,
  };

  const filled = book.sheets.filter(({ rows }) => rows.length > 0);
  const { steps, orders } = chooseSheets(filled, ({ name }) => shopSheetKind(name) !== undefined, context);
  const others = filled.filter((sheet) => !steps.includes(sheet) && !orders.includes(sheet));
  const fixed = others.map((sheet) => withFixes(sheet, context, false));
  const { shop, sheets: shopSheets } = readShop(fixed, context);
  noteUnreadSheets(
    fixed.filter((sheet) => !shopSheets.has(sheet)),
    findings,
  );

  const tables = [
    ...steps.map((sheet) => openJobTable(sheet, context, true)),
    ...orders.map((sheet) => openJobTable(sheet, context, false)),
  ];
  const names = new ShopNames(current, shop);
  const jobs = tables.every(({ readable }) => readable) ? readJobs(tables, names, options.onProgress) : [];
  if (jobs.length === 0 && shopSheets.size === 0 && findings.faultCount === 0)
    findings.fault({}, 'The job list is empty: it has headings, but no jobs.');
  dropUnknownPredecessors(jobs, findings);

  const start = options.start ?? shop.start ?? fallback;
  const { scenario: draft, unconfirmedMachines } = assemble(
    start,
    shop,
    jobs.map(({ job }) => job),
    names,
    context,
  );
  const scenario = validated(draft, jobs, findings);
  const result: ImportResult = {
    scenario,
    faults: findings.faults.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)),
    faultCount: findings.faultCount,
    notes: findings.notes,
    totals: totalsOf(draft.jobs),
    fields: [...new Set(tables.flatMap(({ cells }) => cells.table.columns.map(({ field }) => field)))],
    shopSheets: [...shopSheets].map(({ name }) => name),
    unconfirmedMachines,
  };
  return { result, tables };
}

/** Reads a job list from a file's bytes or from pasted text. Bad input gives faults, and never throws. */
export function importJobList(source: Uint8Array | string, options: ImportOptions = {}): ImportResult {
  try {
    return interpret(readBook(source, options.mapping), options).result;
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    const faults = [{ message: error.message }];
    return {
      faults,
      faultCount: 1,
      notes: [],
      totals: totalsOf([]),
      fields: [],
      shopSheets: [],
      unconfirmedMachines: [],
    };
  }
}
