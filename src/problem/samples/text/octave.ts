// What Octave's save writes by default: variables one after another, each below comments that give its name and shape.
import { InputError } from '#errors';
import { LIMITS } from '#text/limits';
import { quoted, type Warn } from '#text/wording';
import { tooManyVariables } from '../arrays/compression.js';
import { arrayTable } from '../arrays/numbers.js';
import { entriesIn, type Table, type Variable } from '../table.js';
import { textTable } from './text-table.js';

const START = /^[#%] name: (\S+)[ \t]*\n[#%] type: (?:global )?(\w+(?: \w+)*)[ \t]*\n/gm;
const SIZE = /^[#%] rows: (\d+)\s+[#%] columns: (\d+)|^[#%] ndims: \d+ *\n([\d ]{1,200})$/m;
const NUMERIC = /^(?:float |u?int\d+ )?(?:complex )?(matrix|scalar)$/;

/** The variables, or undefined if Octave did not write the text. The fields of a struct count as variables. */
export function octaveVariables(text: string, file: string, warn: Warn): Variable[] | undefined {
  const starts: RegExpExecArray[] = [];
  for (const start of text.matchAll(START))
    if (starts.push(start) > LIMITS.variables) throw tooManyVariables(file);
  const variables = starts.map(({ index, 1: name, 2: type }, j): Variable => {
    const body = text.slice(index, starts[j + 1]?.index);
    const place = `${file}, variable ${quoted(name)}`;
    if (/^(?:double_)?range$/.test(type)) return { name, ...rangeIn(body, place) };
    const [kind, size] = [NUMERIC.exec(type)?.[1], SIZE.exec(body)];
    const extents = (size?.[3]?.trim().split(' ') ?? size?.slice(1, 3))?.map(Number);
    const shape = kind === 'scalar' ? [1] : kind === 'matrix' ? extents : undefined;
    const table = (): Table => {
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
  });
  // Other programs have comments such as "# name:" too.
  const isOctave =
    variables.some(({ shape }) => shape) || (starts.length > 0 && text.startsWith('# Created by Octave'));
  return isOctave ? variables : undefined;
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
