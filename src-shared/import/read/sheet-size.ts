/** Holds a sheet's XML to the limits before SheetJS builds its cells, which takes many times the time and memory. */
import { strFromU8 } from 'fflate';
import { checkCount } from '../limits';

const ROW_OR_CELL = /<table:table-(row|cell)(\s[^<>]*)?>/g;
const REPEATED = /number-(?:rows|columns)-repeated=["'](\d+)/;

const ROW_OR_VALUE = /<(?:\w+:)?row(\s[^<>]*)?>|<\/(?:\w+:)?(?:v|is)>/g;
const ROW_NUMBER = /\sr=["'](\d+)/;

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
