// NumPy's .npy format, versions 1 to 3: a magic string, a Python dictionary, and the array's bytes.
import { InputError } from '#errors';
import { quoted } from '#text/wording';
import { entriesIn, type Table, type Variable } from '../table.js';
import { arrayTable, numbersOf } from './numbers.js';

const MAGIC = '\x93NUMPY';

/** A complex number is two real ones. */
const PARTS: ReadonlyMap<string, string> = new Map([
  ['c16', 'f8'],
  ['c8', 'f4'],
]);

export function isNpy(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, MAGIC.length) === MAGIC;
}

export function npyArray(bytes: Buffer, file: string): Omit<Variable, 'name'> {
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
  const shape = (entry('shape', /\(([\d\s,L]*)\)/).match(/\d+/g) ?? []).map(Number);
  const [data, part] = [bytes.subarray(start + size), PARTS.get(type.slice(1))];
  const numbers = numbersOf(data, part ?? type.slice(1), !type.startsWith('>'));
  const table = (): Table => {
    if (!numbers) {
      const kind = type.startsWith('[') ? 'named fields' : `the type ${quoted(type)}`;
      throw refusal(`the array has ${kind}. Save real numbers: float64, float32 or integers`);
    }
    const promised = entriesIn(shape) * Number(type.slice(2));
    if (data.length !== promised)
      throw refusal(`the header promises ${promised} bytes of data, and there are ${data.length}`);
    const byColumns = entry('fortran_order', /(True|False)/) === 'True';
    const { at } = numbers;
    const parts = part
      ? { real: (j: number) => at(2 * j), imaginary: (j: number) => at(2 * j + 1) }
      : { real: at };
    return arrayTable({ shape, byColumns, ...parts }, file);
  };
  return { shape: numbers && shape, table };
}
