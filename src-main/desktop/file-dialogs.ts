/** Files are read and written only where the planner points in a dialog. The window never sees a path. */
import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { refuseLargeFile, type NamedFile } from '../../src-shared/bridge';
import { writeAtomically } from '../disk/atomic-write';
import { inPlainWords } from '../disk/file-errors';
import type { Line } from './line';

const kinds = z.array(z.object({ name: z.string().max(200), extensions: z.array(z.string().max(20)) }));
const namedFile = z.object({ name: z.string(), bytes: z.instanceof(Uint8Array) });

let lastFolder: string | undefined;

export async function readNamedFile(path: string): Promise<NamedFile> {
  const name = basename(path);
  const refuse = inPlainWords(name, 'read');
  refuseLargeFile(name, (await stat(path).catch(refuse)).size);
  return { name, bytes: await readFile(path).catch(refuse) };
}

/** Asks where to save, and only then makes the content. False when the planner cancels. */
export async function saveAs(
  window: BrowserWindow,
  name: string,
  make: () => Promise<Uint8Array>,
): Promise<boolean> {
  const safeName = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-');
  const extension = extname(safeName).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: lastFolder ? join(lastFolder, safeName) : safeName,
    filters: extension ? [{ name: `.${extension} files`, extensions: [extension] }] : [],
  });
  if (canceled || !filePath) return false;
  lastFolder = dirname(filePath);
  await writeAtomically(filePath, await make()).catch(inPlainWords(basename(filePath), 'written'));
  return true;
}

export function serveFileDialogs({ window, answer }: Line): void {
  answer('open-file', kinds, async (filters) => {
    const { canceled, filePaths } = await dialog.showOpenDialog(window, {
      defaultPath: lastFolder,
      filters: [...filters, { name: 'All files', extensions: ['*'] }],
      properties: ['openFile'],
    });
    if (canceled || filePaths.length === 0) return null;
    lastFolder = dirname(filePaths[0]);
    return readNamedFile(filePaths[0]);
  });
  answer('save-file', namedFile, ({ name, bytes }) => saveAs(window, name, async () => bytes));
}
