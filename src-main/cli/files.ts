import { createReadStream } from 'node:fs';
import { hasTooManyEntries, LIMITS } from '../../src-shared/model/limits';
import type { Reading } from '../../src-shared/model/validate';
import { decodeJsonText } from '../../src-shared/storage/json-text';
import { writeAtomically } from '../disk/atomic-write';
import { describeFileError } from '../disk/file-errors';
import { Failure } from './failure';
import { bulleted, warn } from './output';

/** Reads a file, or standard input for `-`. */
export async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-'
      ? process.stdin
      : createReadStream(path, { highWaterMark: 2 ** 22 })) {
      size += (chunk as Buffer).length;
      if (size > LIMITS.fileBytes) throw new Error(`it is larger than ${LIMITS.fileBytes / 1e6} MB`);
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw new Failure(describeFileError(path, 'read', error));
  }
  return Buffer.concat(chunks);
}

export function looksLikeJson(path: string, bytes: Buffer): boolean {
  return /\.(json|shopwright)$/i.test(path) || /^\s*\{/.test(decodeJsonText(bytes.subarray(0, 1024)));
}

export function parseJson(path: string, bytes: Buffer): unknown {
  const text = decodeJsonText(bytes);
  if (text.trim() === '') throw new Failure(`${path} is empty.`);
  if (hasTooManyEntries(text)) {
    throw new Failure(
      `${path} is too large: it holds more than ${LIMITS.fileEntries} objects and lists, or ${LIMITS.fileValues} values.`,
    );
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message);
    const line = position ? ` near line ${text.slice(0, Number(position[1])).split('\n').length}` : '';
    throw new Failure(`${path} is not valid JSON${line}: ${message}`);
  }
}

/** Shows a reading's warnings, and gives its value or fails with its errors. */
export function accepted<Value>(
  path: string,
  value: Value | undefined,
  { errors, warnings }: Reading,
): Value {
  if (warnings.length > 0) warn(`Warnings for ${path}:\n${bulleted(warnings)}`);
  if (value === undefined) throw new Failure(`${path} cannot be used:\n${bulleted(errors)}`);
  return value;
}

export async function writeBytes(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await writeAtomically(path, content);
  } catch (error) {
    throw new Failure(describeFileError(path, 'written', error));
  }
}
