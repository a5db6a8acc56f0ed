// The limit on a file's size holds for what it unpacks to, and unpacking stops there.
import { gunzipSync, inflateSync } from 'node:zlib';
import { errorCode, InputError, messageOf } from '#errors';
import { LIMITS } from '#text/limits';

/** What zlib returns when it is asked for `info`. */
interface Unpacked {
  readonly buffer: Buffer;
  readonly engine: { readonly bytesWritten: number };
}

/** The content of a .gz file, and any other file as it is. */
export function gunzipped(bytes: Buffer, file: string): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const parts: Buffer[] = [];
  // Tapes and block devices pad with zeros. zlib stops at them, although more may follow.
  for (let [at, left] = [0, LIMITS.fileBytes]; at < bytes.length;) {
    const options = { maxOutputLength: Math.max(1, left), info: true };
    const { buffer, engine } = unpacked(
      () => gunzipSync(bytes.subarray(at), options) as unknown as Unpacked,
      file,
    );
    left -= buffer.length;
    if (parts.push(buffer) > LIMITS.variables || left < 0) throw tooLarge(file);
    at += engine.bytesWritten;
    while (bytes[at] === 0) at++;
  }
  return parts.length === 1 ? parts[0] : Buffer.concat(parts);
}

/** Inflates the parts of one file, which share the limit. */
export function inflater(file: string): (bytes: Buffer) => Buffer {
  let left = LIMITS.fileBytes;
  return (bytes) => {
    const part = unpacked(() => inflateSync(bytes, { maxOutputLength: Math.max(1, left) }), file);
    left -= part.length;
    return part;
  };
}

export function unpacked<Content>(unpack: () => Content, file: string): Content {
  try {
    return unpack();
  } catch (error) {
    if (errorCode(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(file);
    throw new InputError(
      `${file}: the compressed data is damaged or cut short (${messageOf(error).replace(/\s+/g, ' ')}).`,
    );
  }
}

export function tooLarge(file: string): InputError {
  return new InputError(
    `${file}: unpacked, the file is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB.`,
  );
}

export function tooManyVariables(file: string): InputError {
  return new InputError(`${file}: the file has more variables than the limit of ${LIMITS.variables}.`);
}
