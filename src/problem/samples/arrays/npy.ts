// NumPy's .npy format, versions 1 to 3: a magic string, a Python dictionary, and the array's bytes.
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';
import { quoted } from '#text/wording';
import { entriesIn, LEAST_SAMPLES, type Table, type Variable } from '../table.js';
import { tooManyVariables } from './compression.js';
import { arrayTable, numbersOf } from './numbers.js';

const MAGIC = '\x93NUMPY';
const AS_NUMBERS = 'Save real numbers: float64, float32 or integers';

/** A complex number is two real ones. */
const PARTS: ReadonlyMap<string, string> = new Map([
  ['c16', 'f8'],
  ['c8', 'f4'],
]);

export function isNpy(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, MAGIC.length) === MAGIC;
}

/** np.save may write to one open file several times. The arrays then get the names that np.savez would give them. */
export function npyContent(bytes: Buffer, file: string): Table | Variable[] {
  const arrays: Variable[] = [];
  for (let rest = bytes; rest.length > 0;) {
    const { following, ...array } = npyArray(rest, file);
    if (arrays.push({ name: `arr_${arrays.length}`, ...array }) > LIMITS.variables)
      throw tooManyVariables(file);
    rest = following;
  }
  return arrays.length === 1 ? arrays[0].table() : arrays;
}

/** `following` are the bytes of any further arrays. */
export function npyArray(bytes: Buffer, file: string): Omit<Variable, 'name'> & { following: Buffer } {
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
  // A character of text takes four bytes.
  const promised = entriesIn(shape) * Number(type.slice(2)) * (type[1] === 'U' ? 4 : 1);
  const end =
    promised >= 0 && isNpy(bytes.subarray(start + size + promised)) ? start + size + promised : bytes.length;
  const [data, part] = [bytes.subarray(start + size, end), PARTS.get(type.slice(1))];
  const numbers = numbersOf(data, part ?? type.slice(1), !type.startsWith('>'));
  const objects = type.startsWith('|O') ? ', which holds pickled Python objects' : '';
  const kind = type.startsWith('[')
    ? 'an array with named fields'
    : `an array of the type ${quoted(type)}${objects}`;
  const table = (): Table => {
    if (!numbers) throw refusal(`this is ${kind}. ${AS_NUMBERS}`);
    if (data.length !== promised)
      throw refusal(`the header promises ${promised} bytes of data, and there are ${data.length}`);
    const byColumns = entry('fortran_order', /(True|False)/) === 'True';
    const { at } = numbers;
    const parts = part
      ? { real: (j: number) => at(2 * j), imaginary: (j: number) => at(2 * j + 1) }
      : { real: at };
    return arrayTable({ shape, byColumns, ...parts }, file);
  };
  // Text, truth values and dates are no samples, and neither is a single dictionary of settings.
  const mayHoldSamples = !/^.[USbMm]/.test(type) && entriesIn(shape) >= LEAST_SAMPLES;
  const content = numbers ? undefined : { kind, remedy: mayHoldSamples ? AS_NUMBERS : undefined };
  return { shape: numbers && shape, content, table, following: bytes.subarray(end) };
}
