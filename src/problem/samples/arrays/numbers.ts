// Numbers as they lie in memory.
import { InputError } from '#errors';
import type { Table } from '../table.js';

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

export interface Numbers {
  readonly count: number;
  readonly at: (index: number) => number;
}

export function numbersOf(bytes: Buffer, type: string, littleEndian: boolean): Numbers | undefined {
  const [read, width] = [READERS.get(type), Number(type.slice(1))];
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return read && { count: bytes.length / width, at: (index) => read(view, width * index, littleEndian) };
}

export interface Layout {
  readonly shape: readonly number[];
  readonly byColumns: boolean;
  readonly real: Numbers['at'];
  readonly imaginary?: Numbers['at'];
}

export function arrayTable({ shape, byColumns, real, imaginary }: Layout, file: string): Table {
  const [rows = 1, columns = 1, ...further] =
    shape.length > 2 ? shape.filter((extent) => extent !== 1) : shape;
  if (further.length > 0)
    throw new InputError(`${file}: the array has shape (${shape.join(', ')}). Save a vector or a matrix.`);
  const index = (row: number, column: number): number =>
    byColumns ? column * rows + row : row * columns + column;
  return {
    rows,
    columns,
    at: (row, column) => real(index(row, column)),
    imaginaryAt: imaginary && ((row, column) => imaginary(index(row, column))),
    rowName: (row) => `row ${row + 1}`,
  };
}
