import { strToU8 } from 'fflate';
import { checkCount } from '../limits';
import { textCell, type Cell } from '../table';

/** The names of the characters from 160 to 255, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3
acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig
Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave
Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave
iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;

const ENTITIES = new Map([
  ...LATIN_1.split(/\s/).map((name, index) => [name, String.fromCharCode(160 + index)] as const),
  ...Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", euro: '€', ndash: '–', mdash: '—' }),
  ...Object.entries({ rsquo: '’', lsquo: '‘', ldquo: '“', rdquo: '”', oelig: 'œ', thinsp: ' ' }),
]);

function unescape(html: string): string {
  return html.replace(/&(#x?)?(\w{1,8});/gi, (whole, numeric: string | undefined, name: string) => {
    if (!numeric) return ENTITIES.get(name) ?? whole;
    const code = parseInt(name, numeric === '#' ? 10 : 16);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}

function span(attributes: string, pattern: RegExp): number {
  return Math.max(1, Number(pattern.exec(attributes)?.[1] ?? 1));
}

/** Lays out the cells of a page's tables one below the other, as Excel does when it opens the page. */
class Grid {
  readonly rows: Cell[][] = [];
  private column = 0;
  private cells = 0;
  private open?: { text: string; across: number; down: number };
  /** For each column, a cell from above that still spans rows. */
  private spanning: { cell: Cell; lastRow: number }[] = [];

  startRow(): void {
    this.endCell();
    this.cells += this.rows.at(-1)?.length ?? 0;
    checkCount('cells', this.cells);
    this.rows.push(
      Array.from(this.spanning, (above) => (above?.lastRow > this.rows.length ? above.cell : undefined)),
    );
    this.column = 0;
    checkCount('rows', this.rows.length);
  }

  startCell(attributes: string): void {
    this.endCell();
    if (this.rows.length === 0) this.startRow();
    this.open = {
      text: '',
      across: span(attributes, /colspan\W+(\d+)/i),
      down: span(attributes, /rowspan\W+(\d+)/i),
    };
  }

  write(text: string): void {
    if (this.open) this.open.text += text;
  }

  endCell(): void {
    if (!this.open) return;
    const { text, across, down } = this.open;
    this.open = undefined;
    while (this.spanning[this.column]?.lastRow >= this.rows.length) this.column++;
    checkCount('columns', this.column + across);
    const cell = textCell(unescape(text).replaceAll('\u00a0', ' '));
    this.rows[this.rows.length - 1][this.column] = cell;
    for (let offset = 0; down > 1 && offset < across; offset++) {
      this.spanning[this.column + offset] = {
        cell: offset ? undefined : cell,
        lastRow: this.rows.length + down - 1,
      };
    }
    this.column += across;
  }

  endTable(): void {
    this.endCell();
    this.spanning = [];
  }
}

/** Reads the tables of a web page, which many systems save with the ending .xls. Every cell is text. */
export function readHtml(page: string): Cell[][] {
  const html = page.replace(/<!--[^]*?(-->|$)|<(style|script)\b[^]*?(<\/\2>|$)/gi, '');
  const grid = new Grid();
  for (const [, name, attributes, text] of html.matchAll(/<(\/?[a-z][\w:]*)([^<>]*)>|([^<]+|<)/gi)) {
    const tag = name?.toLowerCase();
    if (text !== undefined) grid.write(text.replace(/\s+/g, ' '));
    else if (tag === 'tr') grid.startRow();
    else if (tag === 'td' || tag === 'th') grid.startCell(attributes);
    else if (tag === '/td' || tag === '/th') grid.endCell();
    else if (tag === '/table') grid.endTable();
    else if (tag === 'br' || tag === '/p' || tag === '/div') grid.write('\n');
  }
  grid.endTable();
  return grid.rows;
}

/** The bytes of a single-file web page (MHTML), with its quoted-printable escapes undone. */
export function unquote(text: string): Uint8Array {
  const plain = text
    .replace(/=\r?\n/g, '')
    .replace(/=([0-9A-F]{2})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return strToU8(plain, true);
}
