import { checkCount } from '../limits';

const ROW_OR_CELL = /<table:table-(row|cell)(\s[^<>]*)?>/g;
const REPEATED = /number-(?:rows|columns)-repeated=["'](\d+)/;

/** OpenDocument states equal neighbours once, so a few bytes can fill a whole sheet. SheetJS would write them all out. */
export function checkRepeats(xml: string): void {
  let [rows, cells] = [1, 0];
  for (const [, kind, attributes = ''] of xml.matchAll(ROW_OR_CELL)) {
    const times = Number(REPEATED.exec(attributes)?.[1] ?? 1);
    if (kind === 'row') rows = times;
    else if (!attributes.endsWith('/')) {
      cells += rows * times;
      checkCount('rows', rows);
      checkCount('cells', cells);
    }
  }
}
