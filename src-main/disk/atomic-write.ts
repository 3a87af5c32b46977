import { randomUUID } from 'node:crypto';
import { open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';

export const PARTIAL_SUFFIX = '.partial';

async function replace(path: string, content: string | Uint8Array, mode?: number): Promise<void> {
  const partial = `${path}.${randomUUID().slice(0, 8)}${PARTIAL_SUFFIX}`;
  try {
    const file = await open(partial, 'wx', mode);
    try {
      // Some drives, such as memory sticks, keep no permissions.
      if (mode !== undefined) await file.chmod(mode).catch(() => undefined);
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw error;
  }
}

/**
 * Whatever happens, the file holds either all of its old content or all of the new. It keeps its permissions, and
 * a link to it stays a link. A pipe or a device is written to, and never replaced.
 */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const present = await stat(path).catch(() => undefined);
  if (!present) return replace(path, content);
  if (!present.isFile()) return writeFile(path, content);
  return replace(await realpath(path).catch(() => path), content, present.mode & 0o777);
}
