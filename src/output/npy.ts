const MAGIC_AND_VERSION = '\x93NUMPY\x01\x00';

/** The data starts at a multiple of 64 bytes, and this much has room for any shape. */
const HEADER_BYTES = 128;

/** A matrix of doubles in NumPy's format 1.0. */
export function npyBytes(rows: readonly ArrayLike<number>[]): Uint8Array {
  const columns = rows[0]?.length ?? 0;
  const bytes = Buffer.alloc(HEADER_BYTES + 8 * rows.length * columns);
  const description = `{'descr': '<f8', 'fortran_order': False, 'shape': (${rows.length}, ${columns}), }`;
  const descriptionBytes = HEADER_BYTES - MAGIC_AND_VERSION.length - 2;
  let at = bytes.write(MAGIC_AND_VERSION, 'latin1');
  at = bytes.writeUInt16LE(descriptionBytes, at);
  at += bytes.write(`${description.padEnd(descriptionBytes - 1)}\n`, at, 'latin1');
  for (const row of rows) for (let j = 0; j < columns; j++) at = bytes.writeDoubleLE(row[j], at);
  return bytes;
}
