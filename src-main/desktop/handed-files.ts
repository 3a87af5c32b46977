/** Files that come from the operating system: a double click, "Open with", or the command line. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dialog } from 'electron';
import { z } from 'zod';
import { readNamedFile } from './file-dialogs';
import type { Line } from './line';

const waiting: string[] = [];
let readyLine: Line | undefined;

/** A Linux desktop may name a file by its URL. */
function fileNamed(argument: string, folder: string): string[] {
  try {
    const path = argument.startsWith('file://') ? fileURLToPath(argument) : resolve(folder, argument);
    return statSync(path).isFile() ? [path] : [];
  } catch {
    return [];
  }
}

/** Flags, the app's own folder and scripts that Electron loads are among the arguments too. */
export function filesIn(argv: string[], folder: string): string[] {
  return argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-') && !argument.endsWith('.js'))
    .flatMap((argument) => fileNamed(argument, folder));
}

/** Passes files to the window, or keeps them until it is ready. */
export function handOver(paths: string[]): void {
  waiting.push(...paths);
  const line = readyLine;
  if (!line) return;
  for (const path of waiting.splice(0)) {
    readNamedFile(path).then(
      (file) => line.tell('file', file),
      (error: Error) =>
        dialog.showMessageBox(line.window, {
          type: 'error',
          message: 'The file could not be opened.',
          detail: error.message,
        }),
    );
  }
}

export function serveHandedFiles(line: Line): void {
  line.answer('ready-for-files', z.undefined(), () => {
    readyLine = line;
    handOver([]);
  });
}
