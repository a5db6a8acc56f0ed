import { closeSync, openSync, readSync } from 'node:fs';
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

/** The bytes of a user's file. It is read in chunks, so that the limit on its size holds for pipes too. */
export function readBytes(path: string): Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const chunk = Buffer.alloc(CHUNK_BYTES);
    for (let count; size <= LIMITS.fileBytes && (count = readSync(descriptor, chunk)) > 0; size += count) {
      chunks.push(Buffer.from(chunk.subarray(0, count)));
    }
  } catch (error) {
    const code = errorCode(error) ?? '';
    throw new InputError(`${path}: ${FAILURES[code] ?? `cannot be read (${messageOf(error)})`}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (size > LIMITS.fileBytes) {
    throw new InputError(`${path}: the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB.`);
  }
  return Buffer.concat(chunks);
}

/** A path that one file gives for another, with either kind of slash, as seen from the working folder. */
export function pathFrom(directory: string, written: string): string {
  return isAbsolute(written) ? written : join(directory, written.replaceAll('\\', '/'));
}
