import { fstatSync, writeFileSync } from 'node:fs';
import { MOST_ISSUES } from '../../src-shared/model/issues';
import { describeFileError } from '../disk/file-errors';
import { EXIT } from './failure';

const MOST_LISTED = 100;

export function failToPrint(error: NodeJS.ErrnoException): void {
  // A reader such as `head` may close the pipe early. The command still has its files to write.
  if (error.code === 'EPIPE') return;
  warn(describeFileError('The result', 'written', error));
  process.exit(EXIT.noValidPlan);
}

/** Results go to standard output. */
export function print(text: string): void {
  try {
    // Node's stream would not notice a file that takes only part of the text, as on a disk that fills up.
    if (fstatSync(process.stdout.fd).isFile()) writeFileSync(process.stdout.fd, `${text}\n`);
    else process.stdout.write(`${text}\n`);
  } catch (error) {
    failToPrint(error as NodeJS.ErrnoException);
  }
}

/** Warnings, progress and errors go to standard error. */
export function warn(text: string): void {
  process.stderr.write(`${text}\n`);
}

export function bulleted(items: readonly { message: string }[]): string {
  const lines = items.slice(0, MOST_LISTED).map(({ message }) => `- ${message}`);
  const atLeast = items.length > MOST_ISSUES ? 'at least ' : '';
  if (items.length > MOST_LISTED) lines.push(`- and ${atLeast}${items.length - MOST_LISTED} more`);
  return lines.join('\n');
}

/** Rows of text in aligned columns. */
export function aligned(rows: readonly (readonly string[])[], indent = ''): string {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, i) => (widths[i] = Math.max(widths[i] ?? 0, cell.length)));
  return rows
    .map((row) => (indent + row.map((cell, i) => cell.padEnd(widths[i])).join('  ')).trimEnd())
    .join('\n');
}
