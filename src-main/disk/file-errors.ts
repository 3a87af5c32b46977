import { getSystemErrorMap } from 'node:util';

const IN_USE = 'it is open in another program, or permission is denied';

const REASONS = new Map([
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EBUSY', IN_USE],
  ['EPERM', IN_USE],
  ['EROFS', 'its drive is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk is full'],
  ['EFBIG', 'it is larger than a file may be there'],
]);

/** Why a file could not be used, in a sentence. The system's own message would give away the whole path. */
export function describeFileError(name: string, action: 'read' | 'written', error: unknown): string {
  const { code = '', errno = 0, message } = error as NodeJS.ErrnoException;
  const reason =
    code === 'ENOENT'
      ? `there is no such ${action === 'read' ? 'file' : 'folder'}`
      : (REASONS.get(code) ?? getSystemErrorMap().get(errno)?.[1] ?? message);
  return `${name} cannot be ${action}: ${reason}.`;
}

/** For `catch`: throws the error again in plain words. */
export function inPlainWords(name: string, action: 'read' | 'written'): (cause: unknown) => never {
  return (cause) => {
    throw new Error(describeFileError(name, action, cause), { cause });
  };
}
