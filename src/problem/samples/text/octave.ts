// What Octave's save writes by default: variables one after another, each below comments that give its name and shape.
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';
import { quoted, type Warn } from '#text/wording';
import { tooManyVariables } from '../arrays/compression.js';
import { arrayTable } from '../arrays/numbers.js';
import { type Content, entriesIn, type Table, type Variable } from '../table.js';
import { cellArray, CONTENTS, structArray, withoutNumbers } from '../variables.js';
import { textTable } from './text-table.js';

const START = /^[#%] name: (\S(?:.{0,200}\S)?)[ \t]*\n[#%] type: (?:global )?(\w+(?: \w+)*)[ \t]*\n/gm;
const SIZE = /^[#%] rows: (\d+)\s+[#%] columns: (\d+)|^[#%] ndims: \d+ *\n([\d ]{1,200})$/m;
const NUMERIC = /^(?:float |u?int\d+ )?(?:complex )?(?:matrix|scalar)$/;
const LENGTH = /^[#%] length: (\d+)\n/m;

/** By a word in the name of the type. Any other type is an object. */
const OTHER_TYPES: readonly (readonly [RegExp, Content])[] = [
  [/string/, CONTENTS.text],
  [/bool/, CONTENTS.logical],
  [/function/, CONTENTS.function],
  [/sparse/, CONTENTS.sparse],
  [/diagonal|permutation/, { ...CONTENTS.sparse, kind: 'a diagonal or permutation matrix' }],
  [/null/, { kind: 'empty' }],
];

/** A heading and the text down to the next. The fields of a struct and the cells of an array have headings too. */
interface Block {
  readonly name: string;
  readonly type: string;
  readonly index: number;
  readonly body: string;
}

/** The variables, or undefined if Octave did not write the text. */
export function octaveVariables(text: string, file: string, warn: Warn): Variable[] | undefined {
  const blocks = blocksOf(text, file);
  // Other programs have comments such as "# name:" too.
  const hasNumbers = blocks.some(({ type }) => NUMERIC.test(type) || type.endsWith('range'));
  if (!hasNumbers && !(blocks.length > 0 && text.startsWith('# Created by Octave'))) return undefined;

  // From the end, so that whatever a block holds has been read, and lies on top of the stack.
  const stack: Variable[] = [];
  const take = (count: number): Variable[] => stack.splice(Math.max(0, stack.length - count)).reverse();
  for (const block of blocks.reverse())
    stack.push(containerIn(block, take) ?? arrayIn(block, text, file, warn));
  return stack.reverse();
}

function blocksOf(text: string, file: string): Block[] {
  const starts: RegExpExecArray[] = [];
  let string = { from: 0, bytes: 0 };
  for (const start of text.matchAll(START)) {
    const end = start.index + start[0].length;
    // A string may itself hold lines that look like a heading.
    if (end - string.from <= string.bytes && Buffer.byteLength(text.slice(string.from, end)) <= string.bytes)
      continue;
    if (starts.push(start) > LIMITS.variables) throw tooManyVariables(file);
    const length = start[2].endsWith('string') ? LENGTH.exec(text.slice(end, end + 60)) : null;
    if (length) string = { from: end + length.index + length[0].length, bytes: Number(length[1]) + 1 };
  }
  return starts.map(({ index, 1: name, 2: type }, j) => ({
    name,
    type,
    index,
    body: text.slice(index, starts[j + 1]?.index),
  }));
}

/** Anything but a plain array. `take` gives the variables that follow, which belong to it. */
function containerIn({ name, type, body }: Block, take: (count: number) => Variable[]): Variable | undefined {
  if (NUMERIC.test(type) || type.endsWith('range')) return undefined;
  if (type === 'lazy_index') return { ...(take(1)[0] ?? withoutNumbers(name, CONTENTS.object)), name };
  const entries = entriesIn(shapeIn(body) ?? [0]);
  const fields = /struct|class|function handle/.test(type) ? Number(LENGTH.exec(body)?.[1] ?? 0) : 0;
  const held = take(type === 'cell' ? entries : fields);
  if (type === 'cell') return cellArray(name, () => held);
  if (type === 'scalar struct') return structArray(name, 1, () => held);
  if (type !== 'struct')
    return withoutNumbers(name, OTHER_TYPES.find(([word]) => word.test(type))?.[1] ?? CONTENTS.object);
  // Each field of an array of structs is saved as a cell array.
  const cells = held.map((field) => field.parts?.() ?? [field]);
  return structArray(name, entries, (index) =>
    held.flatMap((field, j) => (cells[j][index] ? { ...cells[j][index], name: field.name } : [])),
  );
}

function shapeIn(body: string): number[] | undefined {
  const size = SIZE.exec(body);
  return (size?.[3]?.trim().split(' ') ?? size?.slice(1, 3))?.map(Number);
}

function arrayIn({ name, type, index, body }: Block, text: string, file: string, warn: Warn): Variable {
  const place = `${file}, variable ${quoted(name)}`;
  if (type.endsWith('range')) return { name, ...rangeIn(body, place) };
  const shape = type.endsWith('scalar') ? [1] : shapeIn(body);
  const table = (): Table => {
    const size = SIZE.exec(body);
    const from = size ? size.index + size[0].length : 0;
    const numbers = body.slice(from);
    const plain = type.includes('complex')
      ? numbers.replace(/\(([^,()\n]*),(-?)([^,()\n]*)\)/g, asSum)
      : numbers;
    return shaped(
      textTable(plain, file, warn, { skip: 0 }, linesBefore(text, index + from)),
      shape ?? [],
      place,
    );
  };
  return { name, shape, table };
}

function asSum(_pair: string, real: string, minus: string, imaginary: string): string {
  return `${real}${minus || '+'}${imaginary}i`;
}

function linesBefore(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** An array with "ndims" is written as one long column. */
function shaped(table: Table, shape: readonly number[], place: string): Table {
  const [found, promised] = [table.rows * table.columns, entriesIn(shape)];
  if (found !== promised)
    throw new InputError(`${place}: its header promises ${promised} values, and there are ${found}.`);
  if (table.columns > 1 || shape.includes(found)) return table;
  const imaginary = table.imaginaryAt && ((j: number): number => table.imaginaryAt?.(j, 0) ?? 0);
  return arrayTable({ shape, byColumns: true, real: (j) => table.at(j, 0), imaginary }, place);
}

/** 0:h:L is saved as its three numbers. */
function rangeIn(body: string, place: string): Omit<Variable, 'name'> {
  const [base, limit, step] = /^[^#%\n].*/m.exec(body)?.[0].trim().split(' ', 3).map(Number) ?? [];
  // The limit is reached if it is missed only by round-off.
  const count = Math.max(0, Math.floor(((limit - base) / step) * (1 + 3 * Number.EPSILON)) + 1);
  const shape = [Number.isFinite(count) ? count : 0];
  return { shape, table: () => arrayTable({ shape, byColumns: true, real: (j) => base + j * step }, place) };
}
