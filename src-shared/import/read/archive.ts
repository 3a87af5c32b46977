import { strFromU8, unzipSync, zipSync, type Unzipped } from 'fflate';
import { checkUnpackedSize, DAMAGED, PROTECTED, UnreadableFile } from '../limits';
import { checkBinarySheet, checkRepeats, checkWorksheet } from './sheet-size';

const UNUSED_PART = /(^|\/)(media|embeddings|pivotCache|Pictures|Thumbnails)\/|vbaProject/;

function unpack(bytes: Uint8Array): Unzipped {
  try {
    let size = 0;
    unzipSync(bytes, {
      filter: (part) => {
        if (!UNUSED_PART.test(part.name)) size += part.originalSize;
        return false;
      },
    });
    checkUnpackedSize(size);
    return unzipSync(bytes, { filter: (part) => !UNUSED_PART.test(part.name) && !part.name.endsWith('/') });
  } catch (error) {
    throw error instanceof UnreadableFile ? error : new UnreadableFile(DAMAGED);
  }
}

function otherKind(parts: Unzipped): string | undefined {
  const names = Object.keys(parts);
  if (names.some((name) => /(^|\/)workbook\.(xml|bin)$/i.test(name))) return undefined;
  if (names.some((name) => name.startsWith('word/'))) return 'a Word document';
  if (names.some((name) => name.startsWith('ppt/'))) return 'a presentation';
  if (!parts['content.xml']) return 'a zip archive';
  return !parts.mimetype || strFromU8(parts.mimetype).includes('spreadsheet')
    ? undefined
    : 'a text document or presentation';
}

/**
 * Checks a zipped workbook against the limits and returns it uncompressed. No part grows past the size that
 * it declares, so an archive that lies about its size cannot exhaust memory further on.
 */
export function openArchive(bytes: Uint8Array): Uint8Array {
  const parts = unpack(bytes);
  const kind = otherKind(parts);
  const manifest = parts['META-INF/manifest.xml'];
  if (manifest && strFromU8(manifest).includes('encryption-data')) throw new UnreadableFile(PROTECTED);
  if (kind)
    throw new UnreadableFile(`The file is ${kind}, not a workbook. Save the job list as .xlsx or .csv.`);
  if (parts['content.xml']) checkRepeats(parts['content.xml']);
  for (const [name, part] of Object.entries(parts)) {
    if (/worksheets\/sheet[^/]*\.bin$/.test(name)) checkBinarySheet(part);
    if (!/worksheets\/[^/]+\.xml$/.test(name)) continue;
    checkWorksheet(part);
    // SheetJS takes a sheet that was cut short for an empty one.
    if (!/worksheet>|\/>\s*$/.test(strFromU8(part.subarray(-200), true))) throw new UnreadableFile(DAMAGED);
  }
  return zipSync(parts, { level: 0 });
}
