import { readFileSync } from 'node:fs';
import { CFB } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { IMPORT_LIMITS, importJobList } from '../../../src-shared/import';
import { codePages } from '../../../src-shared/import/read/code-pages';
import { openCompoundFile } from '../../../src-shared/import/read/compound';
import { imported, outline, refusal, START, workbook } from './support';

const encode = (page: number, text: string) =>
  new Uint8Array(codePages.utils.encode(page, text, 'arr') as number[]);
const clean = readFileSync('tests/fixtures/job-lists/clean.xlsx');

describe('encodings are told from the names alone', () => {
  test.each([
    [1252, 'Säge|Fräse|Öl-Bad €'],
    [1252, 'SÄGE|FRÄSE'],
    [1252, 'Tour à métaux|Ébavurage|Cœur'],
    [1252, 'Línea 1|Estañado'],
    [10000, 'Säge|Fräse'],
    [850, 'Säge|Fräse|Prüfen'],
    [950, '鋸床|車床|塗裝'],
    [950, 'CNC車床|雷射'],
    [936, '锯床|车床|喷涂'],
    [936, '数控车|磨床'],
    [932, '旋盤|フライス|塗装'],
    [932, '切断|溶接'],
    [932, 'ﾌﾗｲｽ|ﾏｼﾆﾝｸﾞ'],
  ])('%i: %s', (page, names) => {
    const text = `Job,Machine,Time (min)\r\n${names
      .split('|')
      .map((name) => `A,${name},5\r\n`)
      .join('')}`;
    expect(
      imported(encode(page, text))
        .machines.map(({ id }) => id)
        .join('|'),
    ).toBe(names);
  });
});

const TEXT = 'Job\tMachine\tTime (min)\r\n007\tSäge\t1,5\r\n';
const utf16 = Buffer.from(TEXT, 'utf16le');
const ROWS = [
  ['Job', 'Machine', 'Time (min)'],
  ['007', 'Säge', 1.5],
];

test.each(
  Object.entries({
    'UTF-16 without a mark': utf16,
    'UTF-16, big end first': Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16(),
    'a separator line': '\ufeffsep=;\nJob;Machine;Time (min)\n007;Säge;1,5',
    'old Mac line ends': 'Job;Machine;Time (min)\r007;Säge;1,5\r',
    'guarded and spaced fields': '"Job", "Machine", "Time (min)"\n="007", "Säge", "1,5"\n\x1a',
    'a web page':
      '<html><style>td{}</style><table><tr><td colspan=3><b>Orders</b></table><TABLE><TR><TH>Job<TH>Machine<TH>Time<br>(min)<tr><td><font>007</font>&nbsp;<td>S&auml;g&#101;<td>1,5</TABLE>',
    'a web archive':
      'MIME-Version: 1.0\nContent-Transfer-Encoding: quoted-printable\n\n<table><tr><td a=3D"b">Job<td>Machine<td>Time (min)<tr><td>007<td>S=C3=A4=\nge<td>1,5</table>',
    ...Object.fromEntries(
      (['xlsm', 'xlsb', 'biff8', 'xlml', 'ods', 'fods'] as const).map((bookType) => [
        bookType,
        workbook({ S: ROWS }, { bookType }),
      ]),
    ),
  }),
)('%s', (_, source) => expect(outline(imported(source))).toEqual(['007: Säge 1.5']));

test('damaged document properties do not matter', () => {
  const bytes = readFileSync('tests/fixtures/job-lists/legacy.xls');
  bytes[5608] = 41;
  expect(imported(bytes).jobs).toHaveLength(4);
});

test('a note column headed __proto__ is kept, with its letter', () => {
  const [job] = imported('Job,Machine,Time (min),__proto__\nA,Saw,5,urgent\n').jobs;
  expect(job.extra).toEqual({ '__proto__ D': 'urgent' });
});

test('pasted cells', () =>
  expect(outline(importJobList(TEXT, { start: START }).scenario!)).toEqual(['007: Säge 1.5']));

test('cells that span rows in a web page', () => {
  const page =
    '<table><tr><td>Job<td>Machine<td>Time (min)<tr><td rowspan="2">1-5<td>Saw<td>5<tr><td>Mill<td>7<tr><td>B<td>Saw<td>1</table>';
  expect(outline(imported(page))).toEqual(['1-5: Saw 5, Mill 7', 'B: Saw 1']);
});

function container(...streams: string[]) {
  const file = CFB.utils.cfb_new();
  for (const name of streams) CFB.utils.cfb_add(file, `/${name}`, [4, 0, 4, 0, 64, 0, 0, 0]);
  return new Uint8Array(CFB.write(file, { type: 'array' }));
}

function withSheet(xml: Uint8Array) {
  return zipSync({ ...unzipSync(clean), 'xl/worksheets/sheet1.xml': xml }, { level: 1 });
}

function repeating(rows: number, columns: number) {
  const cell = `<table:table-cell table:number-columns-repeated="${columns}"><text:p>1</text:p></table:table-cell>`;
  const row = `<table:table-row table:number-rows-repeated="${rows}">${cell}</table:table-row>`;
  return zipSync({ 'content.xml': strToU8(`<table:table>${row}</table:table>`) });
}

function xml2003(rows: string) {
  return `<?xml version="1.0"?><Workbook><Worksheet ss:Name="S"><Table>${rows}</Table></Worksheet></Workbook>`;
}

/** An .xlsb with only a sheet, which SheetJS would call damaged. */
function binarySheet(row: number, cells: number) {
  const sheet = Buffer.from([0, 4, 0, 0, 0, 0, ...new Array<number[]>(cells).fill([2, 0]).flat()]);
  sheet.writeUInt32LE(row - 1, 2);
  return zipSync({ 'xl/workbook.bin': new Uint8Array(), 'xl/worksheets/sheet1.bin': sheet });
}

function claimingSize(size: number) {
  const bytes = Buffer.from(
    zipSync({ 'xl/workbook.xml': Uint8Array.from({ length: 500_000 }, (_, index) => Math.sin(index) * 1e9) }),
  );
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  ['empty', () => ' \n,,\n'],
  ['no jobs', () => 'Job,Machine,Time (min)\n'],
  ['password-protected', () => container('EncryptionInfo', 'EncryptedPackage')],
  ['Word document', () => container('WordDocument')],
  ['Word document', () => zipSync({ 'word/document.xml': strToU8('<a/>') })],
  ['zip archive', () => zipSync({ 'jobs.csv': strToU8('a') })],
  ['PDF', () => '%PDF-1.7'],
  ['picture', () => Buffer.from('\x89PNG\r\n', 'latin1')],
  [
    'not a workbook or a text table',
    () => Uint8Array.from({ length: 999 }, (_, index) => (index * 37) % 251),
  ],
  ['damaged', () => clean.subarray(0, 3000)],
  ['damaged', () => withSheet(unzipSync(clean)['xl/worksheets/sheet1.xml'].subarray(0, 2000))],
  ['damaged', () => readFileSync('tests/fixtures/job-lists/legacy.xls').subarray(0, 2500)],
  ['never closed', () => 'Job,Machine,Time (min)\nA,"Saw,5\nB,Saw,5\n'],
  ['limit of 100 MB', () => new Uint8Array(IMPORT_LIMITS.fileBytes + 1)],
  ['limit of 300 MB', () => claimingSize(IMPORT_LIMITS.unpackedBytes + 1)],
  ['250,000 rows', () => 'a,b\n'.repeat(IMPORT_LIMITS.rows + 2)],
  ['250,000 rows', () => withSheet(strToU8('<row></row>'.repeat(IMPORT_LIMITS.rows + 1)))],
  ['250,000 rows', () => withSheet(strToU8('<x:row></x:row>'.repeat(IMPORT_LIMITS.rows + 1)))],
  ['20,000,000 cells', () => `${','.repeat(1999)}\n`.repeat(11_000)],
  ['20,000,000 cells', () => repeating(200_000, 1000)],
  ['250,000 rows', () => repeating(1_048_576, 1)],
  ['250,000 rows', () => withSheet(strToU8('<row r="300000"><c><v>1</v></c></row>'))],
  ['2,000 columns', () => withSheet(strToU8(`<row>${'<c><v>1</v></c>'.repeat(2001)}</row>`))],
  [
    '50001 jobs',
    () => `Job,Machine,Time (min)\n${Array.from({ length: 50_001 }, (_, job) => `J${job},Saw,?\n`).join('')}`,
  ],
  ['250,000 rows', () => binarySheet(300_000, 1)],
  ['2,000 columns', () => binarySheet(1, 2001)],
  [
    '250,000 rows',
    () => xml2003('<Row ss:Index="300000"><Cell><Data ss:Type="Number">1</Data></Cell></Row>'),
  ],
  ['20,000,000 cells', () => xml2003('<Row><Cell ss:MergeAcross="1999" ss:MergeDown="200000"/></Row>')],
  ['2,000 columns', () => 'a,'.repeat(3000)],
])('refused as %s (%#)', (words, make) => expect(refusal(make())).toContain(words));

test('a sheet that claims every row and column is read by the cells that it has', () => {
  const xml = strFromU8(unzipSync(clean)['xl/worksheets/sheet1.xml']);
  const claiming = xml
    .replace(/<dimension ref="[^"]*"/, '<dimension ref="A1:XFD1048576"')
    .replace('</sheetData>', '<row r="1048576"><c r="XFD1048576" s="1"/></row></sheetData>');
  expect(claiming).toContain('A1:XFD1048576');
  expect(imported(withSheet(strToU8(claiming)))).toEqual(imported(clean));
});

describe('the container of an .xls', () => {
  const legacy = () => readFileSync('tests/fixtures/job-lists/legacy.xls');
  const offsetOf = (sector: number) => 512 * (sector + 1);
  const cellsEntry = (bytes: Buffer) => bytes.indexOf(Buffer.from('Workbook', 'utf16le'));
  const link = (bytes: Buffer, from: number, to: number) =>
    bytes.writeInt32LE(to, offsetOf(bytes.readInt32LE(76)) + 4 * from);

  // The last has more sectors of its table than the header can list.
  test.each([1, 4095, 4096, 70_000, 7_500_000])('gives back a stream of %i bytes', (size) => {
    const content = Buffer.alloc(size, 'Shopwright!');
    const file = CFB.utils.cfb_new();
    CFB.utils.cfb_add(file, '/Cells', content);
    const stream = openCompoundFile(CFB.write(file, { type: 'buffer' }));
    expect(content.equals(stream('cells')!)).toBe(true);
    expect(stream('Other')).toBeUndefined();
  });

  test("is damaged where its directory's sectors run in a circle", () => {
    const bytes = legacy();
    link(bytes, bytes.readInt32LE(48), bytes.readInt32LE(48));
    expect(refusal(bytes)).toContain('damaged');
  });

  test("is damaged where its cells' sectors run in a circle", () => {
    const rows = Array.from({ length: 200 }, (_, job) => [`J${job}`, 'Saw', 5]);
    const bytes = Buffer.from(workbook({ S: [ROWS[0], ...rows] }, { bookType: 'biff8' }));
    expect(imported(bytes).jobs).toHaveLength(200);
    const start = bytes.readInt32LE(cellsEntry(bytes) + 116);
    link(bytes, start - 1, start);
    link(bytes, start + 2, start);
    expect(refusal(bytes)).toContain('damaged');
  });

  test('is read where only the tree of its names runs in a circle', () => {
    const bytes = legacy();
    const directory = offsetOf(bytes.readInt32LE(48));
    bytes.writeInt32LE(2, directory + 128 + 76);
    bytes.writeInt32LE(1, directory + 256 + 76);
    expect(imported(bytes).jobs).toHaveLength(4);
  });
});
