import { endianness } from 'node:os';
import type { Content } from './content.js';

const MAGIC_AND_VERSION = '\x93NUMPY\x01\x00';

/** The data starts at a multiple of 64 bytes, and this much has room for any shape. */
const HEADER_BYTES = 128;

/** A vector, or a matrix row after row, as doubles in NumPy's format 1.0. */
export function npyFile(values: Float64Array, shape: readonly number[] = [values.length]): Content {
  const sizes = shape.length === 1 ? `${shape[0]},` : shape.join(', ');
  const description = `{'descr': '<f8', 'fortran_order': False, 'shape': (${sizes}), }`;
  const descriptionBytes = HEADER_BYTES - MAGIC_AND_VERSION.length - 2;
  const header = Buffer.alloc(HEADER_BYTES);
  const at = header.writeUInt16LE(descriptionBytes, header.write(MAGIC_AND_VERSION, 'latin1'));
  header.write(`${description.padEnd(descriptionBytes - 1)}\n`, at, 'latin1');
  const data = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  return () => [header, endianness() === 'LE' ? data : Buffer.from(data).swap64()];
}
