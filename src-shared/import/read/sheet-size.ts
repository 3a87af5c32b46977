/** Holds a sheet to the limits before SheetJS builds its cells, which takes many times the time and memory. */
import { strFromU8 } from 'fflate';
import { checkCount } from '../limits';

const ROW_OR_CELL = /<table:table-(row|cell)(\s[^<>]*)?>/g;
const REPEATED = /number-(?:rows|columns)-repeated=["'](\d+)/;

const ROW_OR_VALUE = /<(?:\w+:)?row(\s[^<>]*)?>|<\/(?:\w+:)?(?:v|is)>/g;
const ROW_NUMBER = /\sr=["'](\d+)/;

const TAG_OF_2003 = /<(?:\w+:)?(Worksheet|Row|Cell|Data)(\s[^<>]*)?>/gi;
const INDEX = /[\s:]Index=["'](\d+)/;
const MERGE_ACROSS = /MergeAcross=["'](\d+)/;
const MERGE_DOWN = /MergeDown=["'](\d+)/;

/** The record types of an .xlsb that begin a row, and that hold a value or a formula. */
const ROW_RECORD = 0;
const VALUE_RECORDS = new Set([2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15, 16, 17, 18, 62]);

const PIECE_BYTES = 1_000_000;
const TAG_START = '<'.charCodeAt(0);

/** Bytes are decoded piece by piece, since the whole text would take four times their room. */
function* tagsIn(xml: Uint8Array | string, pattern: RegExp): Generator<RegExpExecArray> {
  if (typeof xml === 'string') return yield* xml.matchAll(pattern);
  for (let from = 0; from < xml.length;) {
    const nextTag = xml.indexOf(TAG_START, from + PIECE_BYTES);
    const to = nextTag < 0 ? xml.length : nextTag;
    yield* strFromU8(xml.subarray(from, to)).matchAll(pattern);
    from = to;
  }
}

/** A sheet of an .xlsx. Rows and cells that are merely formatted may stand anywhere. */
export function checkWorksheet(xml: Uint8Array): void {
  let [rows, row, columns, cells] = [0, 0, 0, 0];
  for (const [tag, attributes = ''] of tagsIn(xml, ROW_OR_VALUE)) {
    if (tag.startsWith('</')) {
      checkCount('rows', row);
      checkCount('columns', ++columns);
      checkCount('cells', ++cells);
    } else {
      if (!attributes.endsWith('/')) checkCount('rows', ++rows);
      row = Number(ROW_NUMBER.exec(attributes)?.[1] ?? row + 1);
      columns = 0;
    }
  }
}

/** OpenDocument states equal neighbours once, so a few bytes can fill a whole sheet. */
export function checkRepeats(xml: Uint8Array | string): void {
  let [rows, cells] = [1, 0];
  for (const [, kind, attributes = ''] of tagsIn(xml, ROW_OR_CELL)) {
    const times = Number(REPEATED.exec(attributes)?.[1] ?? 1);
    if (kind === 'row') rows = times;
    else if (!attributes.endsWith('/')) {
      cells += rows * times;
      checkCount('rows', rows);
      checkCount('cells', cells);
    }
  }
}

/** A sheet of an .xlsb: records that each begin with their type and length, written seven bits to a byte. */
export function checkBinarySheet(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [at, row, columns, cells] = [0, 0, 0, 0];
  const readNumber = (mostBytes: number): number => {
    let value = 0;
    for (let place = 0; place < mostBytes; place++) {
      const byte = bytes[at++];
      value |= (byte & 0x7f) << (7 * place);
      if (byte < 0x80) break;
    }
    return value;
  };
  while (at < bytes.length) {
    const type = readNumber(2);
    const length = readNumber(4);
    if (type === ROW_RECORD && at + 4 <= bytes.length) {
      row = view.getUint32(at, true) + 1;
      columns = 0;
    } else if (VALUE_RECORDS.has(type)) {
      checkCount('rows', row);
      checkCount('columns', ++columns);
      checkCount('cells', ++cells);
    }
    at += length;
  }
}

/** The XML of Excel 2003. SheetJS builds every cell that a merged one covers, so those count, over all sheets. */
export function checkXml2003(xml: string): void {
  let [row, column, covered, cells] = [0, 0, 0, 0];
  for (const [, tag, attributes = ''] of tagsIn(xml, TAG_OF_2003)) {
    const stated = (pattern: RegExp, otherwise: number): number =>
      Number(pattern.exec(attributes)?.[1] ?? otherwise);
    switch (tag.toLowerCase()) {
      case 'worksheet':
        row = 0;
        break;
      case 'row':
        [row, column, covered] = [stated(INDEX, row + 1), 0, 0];
        break;
      case 'cell':
        column = stated(INDEX, column + covered + 1);
        covered = stated(MERGE_ACROSS, 0);
        cells += (covered + 1) * (stated(MERGE_DOWN, 0) + 1);
        checkCount('cells', cells);
        checkCount('rows', stated(MERGE_DOWN, 0));
        break;
      default:
        checkCount('rows', row);
        checkCount('columns', column);
    }
  }
}
