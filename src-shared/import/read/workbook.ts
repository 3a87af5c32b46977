import { read, set_cptable, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { checkCount, DAMAGED, IMPORT_LIMITS, PROTECTED, UnreadableFile } from '../limits';
import { EXCEL_1970, EXCEL_1970_MAC, textCell, type Book, type Cell, type TypedCell } from '../table';
import { codePages } from './code-pages';

// Workbooks of Excel 95, which old ERP systems still write, hold their text in a code page.
set_cptable(codePages);

interface NumberFormat {
  kind: TypedCell['kind'];
  /** The format only rounds or groups digits, so that the value says more than the text shown. */
  plain: boolean;
}

function readFormat(format: string): NumberFormat {
  const codes = format.split(';')[0].replace(/"[^"]*"|\\.|_.|\*.|\[(?![hms]+\])[^\]]*\]/gi, '');
  if (/^\s*(general|standard|@)?\s*$/i.test(codes)) return { kind: 'number', plain: true };
  const clock = /[hs]|\[m/i.test(codes);
  if (/[yd]|mmm|e\/m/i.test(codes)) return { kind: clock ? 'dateTime' : 'date', plain: false };
  if (clock) return { kind: 'time', plain: false };
  if (codes.includes('%')) return { kind: 'percent', plain: false };
  return { kind: 'number', plain: /^[#,]*0?(\.[0#]+)?(E\+0+)?(_.)?(;|$)/.test(format) };
}

function readCell(cell: CellObject | undefined, formats: Map<string, NumberFormat>): Cell {
  if (!cell) return undefined;
  if (cell.t === 'e' && (cell.w || !cell.f)) return { kind: 'error', value: NaN, text: cell.w ?? '#N/A' };
  if (cell.t === 'z' || cell.t === 'e' || cell.v === undefined || Number.isNaN(cell.v)) {
    return cell.f ? { kind: 'error', value: NaN, text: `=${cell.f}` } : undefined;
  }
  if (typeof cell.v !== 'number') return textCell(String(cell.v));
  const code = String(cell.z ?? 'General');
  const format = formats.get(code) ?? readFormat(code);
  formats.set(code, format);
  const text = format.plain || !cell.w ? String(Number(cell.v.toPrecision(15))) : cell.w.trim();
  return { kind: format.kind, value: cell.v, text };
}

function readRows(sheet: WorkSheet): Cell[][] {
  const formats = new Map<string, NumberFormat>();
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  let cells = 0;
  const rows = Array.from(data, (source = []) => {
    const row: Cell[] = [];
    // Only the cells that exist are visited: one that is merely formatted may stand 16,000 columns away.
    for (const key of Object.keys(source)) {
      const [column, cell] = [Number(key), readCell(source[Number(key)], formats)];
      if (cell === undefined) continue;
      checkCount('columns', column + 1);
      while (row.length < column) row.push(undefined);
      row.push(cell);
    }
    cells += row.length;
    checkCount('cells', cells);
    return row;
  });
  rows.length = rows.findLastIndex((row) => row.length > 0) + 1;
  checkCount('rows', rows.length);
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    const cell = rows[first.r]?.[first.c];
    if (cell === undefined) continue;
    for (let row = first.r + 1; row <= last.r && row < rows.length; row++) rows[row][first.c] = cell;
  }
  return rows;
}

function parse(data: Uint8Array | string): WorkBook {
  // SheetJS reports harmless conditional number formats of every .ods file on the console.
  const report = console.error;
  console.error = () => undefined;
  try {
    return read(data, {
      type: typeof data === 'string' ? 'string' : 'array',
      dense: true,
      cellNF: true,
      cellHTML: false,
      sheetStubs: true,
      sheetRows: IMPORT_LIMITS.rows + 1,
    });
  } catch (error) {
    throw new UnreadableFile(/password|encrypt/i.test(String(error)) ? PROTECTED : DAMAGED);
  } finally {
    console.error = report;
  }
}

/** Reads .xlsx, .xlsm, .xlsb, .xls and .ods from bytes, and their flat XML forms from text. */
export function readWorkbook(data: Uint8Array | string): Book {
  const workbook = parse(data);
  const epoch = workbook.Workbook?.WBProps?.date1904 ? EXCEL_1970_MAC : EXCEL_1970;
  const sheets = workbook.SheetNames.map((name, index) => {
    if (!workbook.Sheets[name]) throw new UnreadableFile(DAMAGED);
    const hidden = Boolean(workbook.Workbook?.Sheets?.[index]?.Hidden);
    return { name, rows: readRows(workbook.Sheets[name]), epoch, hidden };
  });
  return { sheets };
}
