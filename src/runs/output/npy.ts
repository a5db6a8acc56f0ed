const MAGIC_AND_VERSION = '\x93NUMPY\x01\x00';

/** The data starts at a multiple of 64 bytes, and this much has room for any shape. */
const HEADER_BYTES = 128;

/** A vector, or a matrix by its rows, as doubles in NumPy's format 1.0. */
export function npyBytes(array: readonly number[] | readonly ArrayLike<number>[]): Uint8Array {
  const [first] = array;
  const shape = typeof first === 'object' ? `(${array.length}, ${first.length})` : `(${array.length},)`;
  const values = array.flatMap((entry) => (typeof entry === 'number' ? entry : Array.from(entry)));
  const description = `{'descr': '<f8', 'fortran_order': False, 'shape': ${shape}, }`;
  const descriptionBytes = HEADER_BYTES - MAGIC_AND_VERSION.length - 2;
  const bytes = Buffer.alloc(HEADER_BYTES + 8 * values.length);
  let at = bytes.write(MAGIC_AND_VERSION, 'latin1');
  at = bytes.writeUInt16LE(descriptionBytes, at);
  at += bytes.write(`${description.padEnd(descriptionBytes - 1)}\n`, at, 'latin1');
  for (const value of values) at = bytes.writeDoubleLE(value, at);
  return bytes;
}
