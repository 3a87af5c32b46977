/**
 * Writes .xlsx files: real dates, fitted widths, a frozen heading with filters, and print set-up.
 * The parts are zipped on the calling thread, since the window's content security policy forbids the
 * blob workers that write-excel-file starts for any part above 160 kB.
 */
import { strToU8, zipSync } from 'fflate';
import { columnLetter, EXCEL_1970 } from '../import/table';
import { escapeHtml } from './html';
import { valueText, type ExportSheet, type SheetValue } from './sheet';

const OFFICE = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${OFFICE}/spreadsheetml/2006/main"`;
const LINKS = `${OFFICE}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const HEADING_STYLE = 1;
const FIRST_OWN_FORMAT = 164;

function escape(text: string): string {
  return escapeHtml(text).replace(/[^\t\n\r\x20-\ufffd]/g, ' ');
}

/** Hands out the style number of each number format. */
class Styles {
  private readonly formats: string[] = [];

  of(format: string): number {
    if (!this.formats.includes(format)) this.formats.push(format);
    return HEADING_STYLE + 1 + this.formats.indexOf(format);
  }

  xml(): string {
    const { formats } = this;
    const font = '<sz val="10"/><name val="Arial"/><family val="2"/>';
    const codes = formats.map(
      (code, index) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + index}" formatCode="${escape(code)}"/>`,
    );
    const styles = formats.map((code, index) => {
      const alignment = `<alignment horizontal="${/^@$|yy/.test(code) ? 'left' : 'right'}" indent="1"/>`;
      return `<xf numFmtId="${FIRST_OWN_FORMAT + index}" applyNumberFormat="1" applyAlignment="1">${alignment}</xf>`;
    });
    return `<styleSheet ${MAIN}><numFmts count="${formats.length}">${codes.join('')}</numFmts>
<fonts count="2"><font>${font}</font><font><b/>${font}</font></fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFDDE6F0"/></patternFill></fill></fills>
<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>
<cellXfs count="${formats.length + 2}"><xf/><xf fontId="1" fillId="2" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="left" indent="1"/></xf>${styles.join('')}</cellXfs>
</styleSheet>`;
  }
}

function textCell(address: string, text: string, style: number): string {
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escape(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')}</t></is></c>`;
}

function cell(address: string, value: SheetValue, styles: Styles, format = 'General'): string {
  if (value === undefined || value === '') return '';
  if (typeof value === 'object') {
    const [date, code] = value instanceof Date ? [value, 'yyyy-mm-dd hh:mm'] : [value.date, 'yyyy-mm-dd'];
    return cell(address, date.getTime() / 86_400_000 + EXCEL_1970, styles, code);
  }
  if (typeof value !== 'number' || !Number.isFinite(value))
    return textCell(address, valueText(value), styles.of('@'));
  return `<c r="${address}" s="${styles.of(format)}"><v>${value}</v></c>`;
}

function fittedWidth({ columns, rows }: ExportSheet, index: number): number {
  const wide = (text: string): number => text.length + (text.match(/[\u2e80-\uffef]/g)?.length ?? 0);
  let width = wide(columns[index].heading) + 2; // Room for the filter button.
  for (const row of rows) {
    const value = row[index];
    width = Math.max(width, typeof value === 'number' ? 8 : wide(valueText(value)));
  }
  return Math.min(width + 3, 100);
}

function sheetXml(sheet: ExportSheet, styles: Styles): string {
  const letters = sheet.columns.map((_, index) => columnLetter(index));
  const widths = sheet.columns.map(
    (_, index) =>
      `<col min="${index + 1}" max="${index + 1}" width="${fittedWidth(sheet, index)}" customWidth="1"/>`,
  );
  const headings = sheet.columns.map(({ heading }, index) =>
    textCell(`${letters[index]}1`, heading, HEADING_STYLE),
  );
  const rows = sheet.rows.map((row, above) => {
    const cells = sheet.columns.map(({ format }, index) =>
      cell(`${letters[index]}${above + 2}`, row[index], styles, format),
    );
    return `<row r="${above + 2}">${cells.join('')}</row>`;
  });
  return `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols>${widths.join('')}</cols><sheetData><row r="1">${headings.join('')}</row>${rows.join('')}</sheetData>
<autoFilter ref="A1:${letters.at(-1)}${rows.length + 1}"/><printOptions gridLines="1"/>
<pageMargins left="0.5" right="0.5" top="0.8" bottom="0.8" header="0.4" footer="0.4"/>
<pageSetup orientation="landscape" fitToWidth="1" fitToHeight="0"/>
<headerFooter><oddHeader>&amp;L&amp;A</oddHeader><oddFooter>&amp;R&amp;P / &amp;N</oddFooter></headerFooter></worksheet>`;
}

/** Excel allows 31 characters, none of `[]:*?/\`, and no name twice. */
function sheetNames(sheets: ExportSheet[]): string[] {
  const taken = new Set<string>();
  return sheets.map((sheet) => {
    const base = sheet.name.replace(/[[\]:*?/\\']/g, ' ').trim() || 'Sheet';
    let name = base.slice(0, 31);
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base.slice(0, 26)} ${copy}`;
    taken.add(name.toLowerCase());
    return escape(name);
  });
}

function workbookXml(sheets: ExportSheet[]): string {
  const names = sheetNames(sheets);
  const list = names.map(
    (name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const ranges = sheets.map(({ columns, rows }, index) => {
    const table = `'${names[index]}'!$A$1:$${columnLetter(columns.length - 1)}$${rows.length + 1}`;
    return `<definedName name="_xlnm._FilterDatabase" localSheetId="${index}" hidden="1">${table}</definedName>
<definedName name="_xlnm.Print_Titles" localSheetId="${index}">'${names[index]}'!$1:$1</definedName>`;
  });
  return `<workbook ${MAIN} xmlns:r="${LINKS}"><bookViews><workbookView/></bookViews>
<sheets>${list.join('')}</sheets><definedNames>${ranges.join('')}</definedNames></workbook>`;
}

function linksXml(links: { type: string; path: string }[]): string {
  const list = links.map(
    ({ type, path }, index) =>
      `<Relationship Id="rId${index + 1}" Type="${LINKS}/${type}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${OFFICE}/package/2006/relationships">${list.join('')}</Relationships>`;
}

/** The bytes of an .xlsx file with these sheets. The same sheets always give the same bytes. */
export function writeWorkbook(sheets: ExportSheet[]): Uint8Array {
  const styles = new Styles();
  const parts = sheets.map((sheet, index) => ({
    type: 'worksheet',
    path: `worksheets/sheet${index + 1}.xml`,
    xml: sheetXml(sheet, styles),
  }));
  parts.push({ type: 'styles', path: 'styles.xml', xml: styles.xml() });
  const types = parts.map(
    ({ type, path }) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${type}+xml"/>`,
  );
  const files = {
    '[Content_Types].xml': `<Types xmlns="${OFFICE}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>${types.join('')}</Types>`,
    '_rels/.rels': linksXml([{ type: 'officeDocument', path: 'xl/workbook.xml' }]),
    'xl/workbook.xml': workbookXml(sheets),
    'xl/_rels/workbook.xml.rels': linksXml(parts),
    ...Object.fromEntries(parts.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  const packed = Object.entries(files).map(([path, xml]) => [path, strToU8(declaration + xml)]);
  return zipSync(Object.fromEntries(packed), { level: 3, mtime: '2000-01-01T12:00' });
}
