import { GUESS_RANK, readHeading } from '../layout/heading';
import { UnreadableFile } from '../limits';
import type { Encoding } from '../mapping';
import { codePages } from './code-pages';

const GUESSED: Encoding[] = ['windows-1252', 'gbk', 'big5', 'shift_jis', 'macintosh', 'cp850'];
const SAMPLE_BYTES = 20_000;

// Node 20's TextDecoder reads Windows-1252 as Latin-1, and no TextDecoder knows the DOS code page.
const CODE_PAGES = new Map<Encoding, number>([
  ['windows-1252', 1252],
  ['cp850', 850],
]);

const WESTERN = /[äöüßàâçéèêëîïôùûœáíóúñãõåæøìòº°€µ²³×–—’“”«»\u00a0]/i;
const SHOP_CHARACTERS = new Set(
  '车車床铣銑锯鋸钻鑽磨刨镗搪冲沖压壓焊銲切割涂塗装裝喷噴漆烤热熱处處理检檢验驗组組包机機台线線钢鋼铜銅铝鋁铁鐵件料工序加' +
    '时時间間数數量单單号號期日月年品产產客户戶分小大中心一二三电電镀鍍抛拋光折弯彎注塑成型模具板管轴軸齿齒轮輪黄黃红紅黑白蓝藍' +
    '不锈鏽激雷射旋盤断鉄真鍮研削溶接立査納製造番作業段取穴材公司上下午外内內孔面精粗清洗试試测測',
);

export function decode(bytes: Uint8Array, encoding: Encoding): string {
  const page = CODE_PAGES.get(encoding);
  if (page === undefined) return new TextDecoder(encoding === 'gbk' ? 'gb18030' : encoding).decode(bytes);
  const letters = Array.from({ length: 256 }, (_, byte) =>
    (codePages.utils.decode(page, [byte]) || '\ufffd').charCodeAt(0),
  );
  const units = new Uint16Array(bytes.length);
  bytes.forEach((byte, index) => (units[index] = letters[byte] || (byte && 0xfffd)));
  return new TextDecoder('utf-16le').decode(units);
}

function unicodeKind(bytes: Uint8Array): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) > sample.length / 8) return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return 'utf-8';
  } catch {
    return undefined;
  }
}

/** How much a run of characters beyond ASCII looks like words, for each of the bytes that it came from. */
function runScore(run: string, besideLetter: boolean): number {
  let score = 0;
  for (const sign of run) {
    if (WESTERN.test(sign)) score += run.length > 2 ? -0.5 : 1;
    else if (SHOP_CHARACTERS.has(sign) || /[\u3041-\u30fc]/.test(sign))
      score += besideLetter && run.length === 1 ? 0.9 : 3;
    else if (/[ｦ-ﾝ]/.test(sign)) score += 0.7;
    else if (/[ﾞﾟ]/.test(sign)) score += /[ｳｶ-ﾄﾊ-ﾎ][ﾞﾟ]/.test(run) ? 2.5 : -1;
    else if (/[\u4e00-\u9fff\u3000-\u303f\uff01-\uff5e]/.test(sign)) score += besideLetter ? 0 : 1.5;
    else score -= sign === '\ufffd' ? 6 : 1;
  }
  return score;
}

function plausibility(text: string): number {
  let score = 0;
  for (const { 0: run, index } of text.matchAll(/[^\0-\x7f]+/g)) {
    const [before, after] = [text[index - 1] ?? '', text[index + run.length] ?? ''];
    score += runScore(run, /[a-z]/i.test(before + after));
    if (/[a-z]/.test(after) && /[a-z]/i.test(before) && run >= '\u2e80') score -= 2;
    if (/[a-z]/.test(before) && /^\p{Lu}/u.test(run)) score -= 1;
  }
  const cells = text
    .split(/[,;\t|\r\n]/, 200)
    .filter((cell) => /[^\0-\x7f]/.test(cell) && !/[\p{Co}\ufffd]/u.test(cell));
  return score + 10 * cells.filter((cell) => readHeading(cell).rank < GUESS_RANK).length;
}

/** The lines near the start that are not plain ASCII, since only they tell encodings apart. */
function tellingSample(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const from = bytes.lastIndexOf(10, first) + 1;
  return bytes.subarray(Math.max(from, first - 1000), first + SAMPLE_BYTES);
}

/** The likeliest encoding: Unicode where the bytes prove it, else the one that gives the most sensible words. */
export function guessEncoding(bytes: Uint8Array): { encoding: Encoding; sure: boolean } {
  const unicode = unicodeKind(bytes);
  if (unicode) return { encoding: unicode, sure: true };
  const sample = tellingSample(bytes);
  const [best, second] = GUESSED.map((encoding) => {
    const text = decode(sample, encoding);
    return { encoding, text, score: plausibility(text) };
  }).sort((a, b) => b.score - a.score);
  return {
    encoding: best.encoding,
    sure: best.score > 0 && (best.score > second.score || best.text === second.text),
  };
}

export function refuseBinary(text: string): void {
  const sample = text.slice(0, SAMPLE_BYTES).replace(/[\0\cZ]+$/, '');
  const controls = sample.replace(/[\t-\r\x20-\uffff]/g, '').length;
  if (controls > sample.length / 100) {
    throw new UnreadableFile(
      'The file is not a workbook or a text table. Save the job list as .xlsx or .csv.',
    );
  }
}
