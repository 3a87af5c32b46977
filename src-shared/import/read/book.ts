import { strFromU8 } from 'fflate';
import { checkFileSize, DAMAGED, PROTECTED, UnreadableFile } from '../limits';
import type { Mapping } from '../mapping';
import { EXCEL_1970, type Book, type Cell } from '../table';
import { openArchive } from './archive';
import { openCompoundFile } from './compound';
import { readDelimited } from './delimited';
import { decode, guessEncoding, refuseBinary } from './encoding';
import { readHtml, unquote } from './html';
import { checkRepeats, checkXml2003 } from './sheet-size';
import { readWorkbook } from './workbook';

type TextChoices = Pick<Mapping, 'encoding' | 'separator'>;

/** The first byte of the cells of every .xls, with or without a container round them. */
const FIRST_RECORD = 9;

const OTHER_KINDS: [RegExp, string][] = [
  [/^%PDF/, 'a PDF document'],
  [/^ID;P|^TABLE\r?\n0,1/, 'in the old SYLK or DIF format'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture'],
  [/^\{\\rtf/, 'a text document'],
  [/^([^\x20-\xff]\x8b|7z\xbc|Rar!)/, 'a compressed archive'],
  [/^\s*(\{\s*"|\[\s*\{)/, 'JSON data'],
];

function wrongKind(kind: string): UnreadableFile {
  return new UnreadableFile(
    `The file is ${kind}, which cannot be imported. Save the job list as .xlsx or .csv.`,
  );
}

function oneSheet(rows: Cell[][]): Book {
  return { sheets: [{ name: '', rows, epoch: EXCEL_1970 }] };
}

function readText(text: string, chosenSeparator?: string): Book {
  refuseBinary(text);
  const opening = text.slice(0, 5000).trimStart();
  if (/^(<|MIME-Version)/i.test(opening)) {
    if (/<(\w+:)?Workbook\b|<office:document\b/.test(opening)) {
      checkRepeats(text);
      checkXml2003(text);
      return readWorkbook(text);
    }
    if (/<t[dh][\s>]/i.test(text)) return oneSheet(readHtml(text));
    if (/<(\?xml|html)/i.test(opening)) throw wrongKind('a web page or XML data');
  }
  const { rows, separator } = readDelimited(text, chosenSeparator);
  return { ...oneSheet(rows), separator };
}

function readCompoundFile(bytes: Uint8Array): Book {
  const stream = openCompoundFile(bytes);
  // Only the cells' own stream is read, since SheetJS can loop for ever on damaged document properties.
  const cells = stream('Workbook') ?? stream('Book');
  if (cells?.[0] === FIRST_RECORD) return readWorkbook(cells);
  if (stream('WordDocument')) throw wrongKind('a Word document');
  if (stream('PowerPoint Document')) throw wrongKind('a presentation');
  throw new UnreadableFile(stream('EncryptedPackage') ? PROTECTED : DAMAGED);
}

function readBytes(bytes: Uint8Array, choices: TextChoices): Book {
  const opening = strFromU8(bytes.subarray(0, 2000), true);
  if (/^PK[^\x20-\xff]{2}/.test(opening)) return readWorkbook(openArchive(bytes));
  const isEarlyExcel =
    bytes[0] === FIRST_RECORD && bytes[1] <= 8 && [4, 6, 8, 16].includes(bytes[2]) && bytes[3] === 0;
  if (opening.startsWith('\xd0\xcf\x11\xe0')) return readCompoundFile(bytes);
  if (isEarlyExcel) return readWorkbook(bytes);
  const kind = OTHER_KINDS.find(([signature]) => signature.test(opening));
  if (kind) throw wrongKind(kind[1]);
  const content = /^MIME-Version[^]*quoted-printable/i.test(opening)
    ? unquote(strFromU8(bytes, true))
    : bytes;
  const { encoding, sure } = choices.encoding
    ? { encoding: choices.encoding, sure: true }
    : guessEncoding(content);
  const text = decode(content, encoding);
  return {
    ...readText(text, choices.separator),
    encoding,
    doubtfulEncoding: !sure || text.includes('\ufffd'),
  };
}

/** Reads a file's bytes, or pasted text, by its contents and never by its name. Throws `UnreadableFile`. */
export function readBook(source: Uint8Array | string, choices: TextChoices = {}): Book {
  checkFileSize(source.length);
  const book = typeof source === 'string' ? readText(source, choices.separator) : readBytes(source, choices);
  if (!book.sheets.some((sheet) => sheet.rows.some((row) => row.some(Boolean)))) {
    throw new UnreadableFile('The file is empty.');
  }
  return book;
}
