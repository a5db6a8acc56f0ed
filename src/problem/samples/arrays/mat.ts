// MATLAB's .mat of versions 5 to 7: a header, then one element for each variable, which version 7 compresses.
// An element is a type, a size and that many bytes. A variable's holds its class, shape, name and numbers as elements.
import { range } from '#arrays';
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';
import { quoted } from '#text/wording';
import { entriesIn, type Variable } from '../table.js';
import { cellArray, CONTENTS, structArray, withoutNumbers } from '../variables.js';
import { inflater, tooManyVariables } from './compression.js';
import { arrayTable, type Numbers, numbersOf } from './numbers.js';

const HEADER_BYTES = 128;
const [MATRIX, COMPRESSED] = [14, 15];
/** By the type of an element. MATLAB stores whole doubles in the smallest type that holds them. */
const NUMBER_TYPES = ['', 'i1', 'u1', 'i2', 'u2', 'i4', 'u4', 'f4', '', 'f8', '', '', 'i8', 'u8'];
/** The classes. The numeric ones go from double to uint64. An OPAQUE object, such as a string or a table, has no shape. */
const [CELL, STRUCT, CHAR, SPARSE, FIRST_NUMERIC, LAST_NUMERIC, FUNCTION, OPAQUE] = [
  1, 2, 4, 5, 6, 15, 16, 17,
];
const [LOGICAL, COMPLEX] = [0x200, 0x800];
const MOST_DIMENSIONS = 64;

interface Element {
  readonly type: number;
  readonly bytes: Buffer;
}

interface Source {
  readonly file: string;
  readonly littleEndian: boolean;
}

/** The version, 0x0100, and the letters MI, in either byte order. */
export function isMat(bytes: Buffer): boolean {
  return ['\0\x01IM', '\x01\0MI'].includes(bytes.toString('latin1', HEADER_BYTES - 4, HEADER_BYTES));
}

export function matVariables(bytes: Buffer, file: string): Variable[] {
  const source = { file, littleEndian: bytes.toString('latin1', HEADER_BYTES - 2, HEADER_BYTES) === 'IM' };
  const stored = elementsOf(bytes.subarray(HEADER_BYTES), source, LIMITS.variables + 1);
  if (stored.length > LIMITS.variables) throw tooManyVariables(file);
  const inflate = inflater(file);
  return stored
    .flatMap((element) =>
      element.type === COMPRESSED ? elementsOf(inflate(element.bytes), source, 1) : element,
    )
    .map((element) => variableOf(element, source))
    .filter(({ name }) => name !== ''); // The content of objects is kept in a variable without a name.
}

function elementsOf(bytes: Buffer, source: Source, most: number): Element[] {
  const word = (at: number): number =>
    source.littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
  const elements: Element[] = [];
  for (let at = 0; at < bytes.length && elements.length < most;) {
    if (at + 8 > bytes.length) throw damaged(source);
    // Up to four bytes may share one word with their type and size.
    const smallSize = word(at) >>> 16;
    const [start, size] = smallSize ? [at + 4, smallSize] : [at + 8, word(at + 4)];
    if (start + size > bytes.length) throw damaged(source);
    const type = word(at) & 0xffff;
    elements.push({ type, bytes: bytes.subarray(start, start + size) });
    at = type === COMPRESSED ? start + size : at + 8 * Math.ceil((start + size - at) / 8);
  }
  return elements;
}

function variableOf({ type, bytes }: Element, source: Source): Variable {
  const numbers = (element: Element | undefined, isCount: (count: number) => boolean): Numbers => {
    const read = element && numbersOf(element.bytes, NUMBER_TYPES[element.type] ?? '', source.littleEndian);
    if (read && Number.isInteger(read.count) && isCount(read.count)) return read;
    throw damaged(source);
  };
  if (type !== MATRIX) throw damaged(source);
  // An empty field or cell may have no bytes at all.
  if (bytes.length === 0) return withoutNumbers('', { kind: 'empty' });
  const flags = numbers(elementsOf(bytes, source, 1)[0], (count) => count === 2).at(0);
  const kind = flags & 0xff;
  const isNumeric = kind >= FIRST_NUMERIC && kind <= LAST_NUMERIC;
  const [, second, third, realPart, imaginaryPart] = elementsOf(
    bytes,
    source,
    isNumeric ? 5 : kind === OPAQUE ? 4 : 3,
  );
  const name = (kind === OPAQUE ? second : third)?.bytes.toString('utf8', 0, 256) ?? '';
  if (flags & LOGICAL) return withoutNumbers(name, CONTENTS.logical);
  const isString = kind === OPAQUE && realPart?.bytes.toString('latin1', 0, 256) === 'string';
  if (kind === CHAR || isString) return withoutNumbers(name, CONTENTS.text);
  if (kind === FUNCTION) return withoutNumbers(name, CONTENTS.function);
  if (!isNumeric && kind !== CELL && kind !== STRUCT)
    return withoutNumbers(name, kind === SPARSE ? CONTENTS.sparse : CONTENTS.object);

  const extents = numbers(second, (count) => count <= MOST_DIMENSIONS);
  const shape = range(extents.count).map(extents.at);
  let inner: Element[] | undefined;
  const held = (): Element[] => (inner ??= elementsOf(bytes, source, 2 * LIMITS.variables).slice(3));
  if (kind === CELL) return cellArray(name, () => held().map((cell) => variableOf(cell, source)));
  if (kind === STRUCT) {
    // The width of a field's name, all the names, and then the fields of one struct after another.
    return structArray(name, entriesIn(shape), (index) => {
      const [width, names] = [numbers(held()[0], (count) => count === 1).at(0), held()[1]?.bytes];
      const count = names && width > 0 ? Math.floor(names.length / width) : 0;
      return held()
        .slice(2 + index * count, 2 + (index + 1) * count)
        .map((field, j) => ({
          ...variableOf(field, source),
          name: names.toString('latin1', j * width, (j + 1) * width).split('\0')[0],
        }));
    });
  }
  return {
    name,
    shape,
    table() {
      if (!shape.every((extent) => extent >= 0)) throw damaged(source);
      const isSize = (count: number): boolean => count === entriesIn(shape);
      const real = numbers(realPart, isSize).at;
      const imaginary = flags & COMPLEX ? numbers(imaginaryPart, isSize).at : undefined;
      return arrayTable(
        { shape, byColumns: true, real, imaginary },
        name ? `${source.file}, variable ${quoted(name)}` : source.file,
      );
    },
  };
}

function damaged({ file }: Source): InputError {
  return new InputError(`${file}: the .mat file is damaged or cut short.`);
}
