// MATLAB's .mat of version 4. Each variable is five integers, a name, and its numbers by columns.
import { range } from '#arrays';
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';
import { quoted } from '#text/wording';
import type { Variable } from '../table.js';
import { CONTENTS, withoutNumbers } from '../variables.js';
import { tooManyVariables } from './compression.js';
import { arrayTable, type Numbers, numbersOf } from './numbers.js';

const HEADER_BYTES = 20;
const NUMBER_TYPES = ['f8', 'f4', 'i4', 'i2', 'u2', 'u1'];

export function isMat4(bytes: Buffer): boolean {
  return firstVariable(bytes, '') !== undefined;
}

export function mat4Variables(bytes: Buffer, file: string): Variable[] {
  const variables: Variable[] = [];
  for (let at = 0; at < bytes.length;) {
    const next = firstVariable(bytes.subarray(at), file);
    if (!next || at + next.size > bytes.length)
      throw new InputError(`${file}: the .mat file of version 4 is damaged or cut short.`);
    if (variables.push(next.variable) > LIMITS.variables) throw tooManyVariables(file);
    at += next.size;
  }
  return variables;
}

function firstVariable(bytes: Buffer, file: string): { variable: Variable; size: number } | undefined {
  if (bytes.length <= HEADER_BYTES) return undefined;
  const littleEndian = bytes.readUInt32LE(0) < 1000;
  const [code, rows, columns, isComplex, nameBytes] = range(5).map((j) =>
    littleEndian ? bytes.readUInt32LE(4 * j) : bytes.readUInt32BE(4 * j),
  );
  // The decimal digits of the code give the byte order, the type of the numbers, and what they stand for.
  const [, precision, kind] = /^[01]0([0-5])([0-2])$/.exec(String(code).padStart(4, '0')) ?? [];
  const start = HEADER_BYTES + nameBytes;
  const name = /^([ -~]+)\0$/.exec(bytes.toString('latin1', HEADER_BYTES, Math.min(start, 256)))?.[1];
  if (!kind || isComplex > 1 || !name) return undefined;

  const [type, shape] = [NUMBER_TYPES[Number(precision)], [rows, columns]];
  const { at } = numbersOf(bytes.subarray(start), type, littleEndian) as Numbers;
  const imaginary = isComplex ? (j: number): number => at(rows * columns + j) : undefined;
  const layout = { shape, byColumns: true, real: at, imaginary };
  const variable: Variable =
    kind === '0'
      ? { name, shape, table: () => arrayTable(layout, `${file}, variable ${quoted(name)}`) }
      : withoutNumbers(name, kind === '1' ? CONTENTS.text : CONTENTS.sparse);
  return { variable, size: start + rows * columns * Number(type[1]) * (1 + isComplex) };
}
