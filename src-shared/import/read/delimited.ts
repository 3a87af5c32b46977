import Papa from 'papaparse';
import { occurrences } from '../../model/limits';
import { checkCount, UnreadableFile } from '../limits';
import { textCell, type Cell } from '../table';
import { splitFixedWidth } from './fixed-width';

export const SEPARATORS = ['\t', ';', ',', '|'] as const;

/** The separator that splits the most lines into the same number of fields, headings included. */
function guessSeparator(text: string): string | undefined {
  const sample = text.slice(0, 60_000);
  const scores = SEPARATORS.map((delimiter) => {
    const lines = new Map<number, number>();
    const worded = new Set<number>();
    for (const row of Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: 200 }).data) {
      if (row.length < 2) continue;
      lines.set(row.length, (lines.get(row.length) ?? 0) + 1);
      if (row.filter((field) => /^\P{N}*\p{L}/u.test(field)).length > row.length * 0.6)
        worded.add(row.length);
    }
    const worth = [...lines].map(
      ([fields, count]) => count * Math.sqrt(fields) * (worded.has(fields) ? 2 : 1),
    );
    return Math.max(0, ...worth);
  });
  return scores.some(Boolean) ? SEPARATORS[scores.indexOf(Math.max(...scores))] : undefined;
}

/** Takes off what protects text from a spreadsheet: `="00417"`, `'00417` and `'=A1`. */
function unguard(field: string): string {
  return field.replace(/^\s*="(.*)"\s*$/, '$1').replace(/^'(?='*[=+\-@]|\d+$)/, '');
}

/** Reads CSV and its relatives, and cells from the clipboard. */
export function readDelimited(source: string, chosen?: string): { rows: Cell[][]; separator: string } {
  // A line ends with up to three characters. This rough count spares the copy of a text that is far too long.
  checkCount('rows', Math.max(occurrences(source, '\n'), occurrences(source, '\r')) / 3);
  let text = source.replace(/\r\r?\n?/g, '\n').replace(/\n[\n\0\cZ]{0,9999}$/, '');
  const declared = /^"?sep=(.)"?[^\n]*\n/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  checkCount('rows', occurrences(text, '\n'));
  const found = chosen ?? declared?.[1] ?? guessSeparator(text);
  const printed = found === undefined ? splitFixedWidth(text) : undefined;
  if (printed) return { rows: printed.map((fields) => fields.map(textCell)), separator: ' ' };
  const separator = found ?? ',';
  checkCount('cells', occurrences(text, separator));
  if (separator === ',' || separator === ';') {
    // A space after the separator would make the quotes part of the text.
    text = text.replace(new RegExp(`"(?:[^"\\n]|"")*"|${separator} +(?=")`, 'g'), (found) =>
      found[0] === '"' ? found : separator,
    );
  }
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
  const broken = errors.find(
    (error) => error.type === 'Quotes' && data[error.row ?? 0]?.some((field) => field.includes('\n')),
  );
  if (broken) {
    throw new UnreadableFile(
      `Row ${(broken.row ?? 0) + 1} opens a quotation mark that is never closed, so the file is damaged or was cut short.`,
    );
  }
  const rows = data.map((fields) => {
    checkCount('columns', fields.length);
    return fields.map((field) => textCell(unguard(field)));
  });
  return { rows, separator };
}
