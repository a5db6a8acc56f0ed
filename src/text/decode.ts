import { InputError } from '#errors';

const [LF, CR] = [10, 13];

const AS_TEXT = 'Save it as plain text in UTF-8';
const AS_MAT = 'Save it with -v7';

/** Files that hold numbers but are not text, by their first bytes, and what to do about them. */
const SIGNATURES: readonly (readonly [string, string, string?])[] = [
  ['PK\x03\x04', 'a zip archive, such as .xlsx or .npz'],
  ['\xd0\xcf\x11\xe0', 'an .xls workbook'],
  ['MATLAB 5.0 MAT', 'a MATLAB .mat file'],
  ['MATLAB 7.3 MAT', 'a MATLAB .mat file of version 7.3', AS_MAT],
  ['MATLAB 7.0 MAT', 'a MATLAB .mat file in HDF5, an early form of version 7.3', AS_MAT],
  ['Octave-1-', "in Octave's binary format", AS_MAT],
  ['\x89HDF', 'an HDF5 file'],
  ['\x1f\x8b', 'compressed with gzip'],
  ['\xfd7zXZ', 'compressed with xz', 'Unpack it'],
  ['BZh91AY', 'compressed with bzip2', 'Unpack it'],
  ['\x93NUMPY', 'a NumPy array'],
  ['\xff\xfe\0\0', 'in UTF-32'],
  ['\0\0\xfe\xff', 'in UTF-32'],
];

/**
 * The text of a file in UTF-8 or UTF-16, with "\n" for line ends and no byte-order mark.
 * Letters of an older code page become U+FFFD, which does no harm in a comment or a heading.
 */
export function decodeText(bytes: Buffer, name: string): string {
  const start = bytes.toString('latin1', 0, 16);
  const [, kind, advice = AS_TEXT] = SIGNATURES.find(([signature]) => start.startsWith(signature)) ?? [];
  if (kind) throw new InputError(`${name}: this file is ${kind}. ${advice}.`);

  if (bytes.toString('latin1', 257, 263).match(/^ustar[ \0]/) && bytes.includes(0))
    throw new InputError(`${name}: this file is a tar archive. Unpack it.`);

  const encoding = encodingOf(bytes);
  const utf8 = encoding === 'utf-8' ? bytes : Buffer.from(new TextDecoder(encoding).decode(bytes));
  const text = new TextDecoder()
    .decode(withPlainLineEnds(utf8))
    .replaceAll('\ufeff', '')
    // DOS ended a file with Ctrl-Z.
    // eslint-disable-next-line no-control-regex
    .replace(/\x1a\n?$/, '');
  // eslint-disable-next-line no-control-regex
  const control = text.search(/[\0-\x08\x0e-\x1f]/);
  if (control > 0 && !/[^\0]/.test(text.slice(control)))
    throw new InputError(
      `${name}: the text is followed by zero bytes, as when writing was interrupted. If it is complete, remove them.`,
    );
  if (control >= 0) throw new InputError(`${name}: this is a binary file, not text.`);
  if (text.trim() === '') throw new InputError(`${name}: the file is empty.`);
  return text;
}

/** Turns CR LF, with any number of CRs, and a lone CR into LF. On a string this would take four times the memory. */
function withPlainLineEnds(bytes: Buffer): Buffer {
  if (!bytes.includes(CR)) return bytes;
  const plain = Buffer.alloc(bytes.length, LF);
  let [size, pending] = [0, 0];
  for (let j = 0; j < bytes.length; j++) {
    if (bytes[j] === CR) pending++;
    else {
      if (bytes[j] !== LF) size += pending;
      plain[size++] = bytes[j];
      pending = 0;
    }
  }
  return plain.subarray(0, size + pending);
}

/** UTF-16 shows by its byte-order mark, or by the zero byte in its first character. */
function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}
