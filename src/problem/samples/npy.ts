// NumPy's .npy format, versions 1 to 3: a magic string, a Python dictionary, and the array's bytes.
import { InputError } from '#errors';
import { quoted } from '#text/wording';
import type { Table } from './table.js';

const MAGIC = '\x93NUMPY';

type Reader = (view: DataView, offset: number, littleEndian: boolean) => number;

/** By NumPy's code for a type: its kind, then its size in bytes. */
const READERS: ReadonlyMap<string, Reader> = new Map<string, Reader>([
  ['f8', (view, offset, little) => view.getFloat64(offset, little)],
  ['f4', (view, offset, little) => view.getFloat32(offset, little)],
  ['i8', (view, offset, little) => Number(view.getBigInt64(offset, little))],
  ['i4', (view, offset, little) => view.getInt32(offset, little)],
  ['i2', (view, offset, little) => view.getInt16(offset, little)],
  ['i1', (view, offset) => view.getInt8(offset)],
  ['u8', (view, offset, little) => Number(view.getBigUint64(offset, little))],
  ['u4', (view, offset, little) => view.getUint32(offset, little)],
  ['u2', (view, offset, little) => view.getUint16(offset, little)],
  ['u1', (view, offset) => view.getUint8(offset)],
]);

export function isNpy(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, MAGIC.length) === MAGIC;
}

export function npyTable(bytes: Buffer, file: string): Table {
  const refusal = (reason: string): InputError => new InputError(`${file}: ${reason}.`);
  if (bytes.length < 12) throw refusal('the .npy header is cut short');
  const version = bytes[6];
  if (version < 1 || version > 3) throw refusal(`version ${version} of the .npy format is not known`);
  const [start, size] = version === 1 ? [10, bytes.readUInt16LE(8)] : [12, bytes.readUInt32LE(8)];
  const header = bytes.toString('latin1', start, start + Math.min(size, 2 ** 16));
  const entry = (key: string, value: RegExp): string => {
    const match = new RegExp(`['"]${key}['"]\\s*:\\s*${value.source}`).exec(header);
    if (!match) throw refusal(`the .npy header is damaged: it gives no ${key}`);
    return match[1];
  };

  const type = entry('descr', /['"]?([^'"]*)/);
  const read = READERS.get(type.slice(1));
  if (!read) {
    const kind = type.startsWith('[') ? 'named fields' : `the type ${quoted(type)}`;
    throw refusal(`the array has ${kind}. Save real numbers: float64, float32 or integers`);
  }
  const shape = (entry('shape', /\(([\d\s,L]*)\)/).match(/\d+/g) ?? []).map(Number);
  const [rows = 1, columns = 1] = shape;
  if (shape.length > 2 || Math.min(rows, columns) > 2) {
    throw refusal(
      `the array has shape (${shape.join(', ')}). Give u as (n,), or x and u as (n, 2) or (2, n)`,
    );
  }
  const width = Number(type.slice(2));
  const data = bytes.subarray(start + size);
  if (data.length !== rows * columns * width) {
    throw refusal(
      `the header promises ${rows * columns * width} bytes of data, and there are ${data.length}`,
    );
  }
  const byColumns = entry('fortran_order', /(True|False)/) === 'True';
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  return {
    rows,
    columns,
    at: (i, j) => read(view, width * (byColumns ? j * rows + i : i * columns + j), !type.startsWith('>')),
    rowName: (row) => `row ${row + 1}`,
  };
}
