import { InputError } from '#errors';

/** Files that hold numbers but are not text, by their first bytes. */
const SIGNATURES: readonly (readonly [string, string])[] = [
  ['PK\x03\x04', 'a zip archive, such as .xlsx or .npz'],
  ['\xd0\xcf\x11\xe0', 'an .xls workbook'],
  ['MATLAB 5.0 MAT', 'a MATLAB .mat file'],
  ['MATLAB 7.3 MAT', 'a MATLAB .mat file'],
  ['\x89HDF', 'an HDF5 file'],
  ['\x1f\x8b', 'compressed with gzip'],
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
  const kind = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (kind) throw new InputError(`${name}: this file is ${kind}. Save it as plain text in UTF-8.`);

  const text = new TextDecoder(encodingOf(bytes))
    .decode(bytes)
    .replaceAll('\ufeff', '')
    .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length)))
    // DOS ended a file with Ctrl-Z.
    // eslint-disable-next-line no-control-regex
    .replace(/\x1a\n?$/, '');
  // eslint-disable-next-line no-control-regex
  if (/[\0-\x08\x0e-\x1f]/.test(text)) throw new InputError(`${name}: this is a binary file, not text.`);
  if (text.trim() === '') throw new InputError(`${name}: the file is empty.`);
  return text;
}

/** UTF-16 shows by its byte-order mark, or by the zero byte in its first character. */
function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}
