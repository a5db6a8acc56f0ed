import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { errorCode, InputError, messageOf } from '#errors';
import { LIMITS } from './limits.js';

const CHUNK_BYTES = 2 ** 18;

const FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'there is no permission to read this file',
};

/** The bytes of a user's file. The limit on its size holds for pipes too, which tell no size. */
export function readBytes(path: string): Buffer {
  let bytes: Buffer | undefined;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    bytes = contentOf(descriptor);
  } catch (error) {
    const code = errorCode(error) ?? '';
    throw new InputError(`${path}: ${FAILURES[code] ?? `cannot be read (${messageOf(error)})`}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (bytes) return bytes;
  throw new InputError(`${path}: the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB.`);
}

/** Undefined if the file exceeds the limit. */
function contentOf(descriptor: number): Buffer | undefined {
  let size = 0;
  let bytes = Buffer.alloc(0);
  for (let expected = fstatSync(descriptor).size; expected <= LIMITS.fileBytes; expected = size) {
    if (size === bytes.length) bytes = Buffer.concat([bytes], Math.max(expected, 2 * size) + CHUNK_BYTES);
    const count = readSync(descriptor, bytes, size, bytes.length - size, null);
    if (count === 0) return bytes.subarray(0, size);
    size += count;
  }
  return undefined;
}

/** A path that one file gives for another, with either kind of slash, as seen from the working folder. */
export function pathFrom(directory: string, written: string): string {
  return isAbsolute(written) ? written : join(directory, written.replaceAll('\\', '/'));
}
