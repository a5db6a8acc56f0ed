// The text of a formula, taken apart.
import type { MathNode } from 'mathjs';
import { range } from '#arrays';
import { mathjs } from '#mathjs';

/** The value of each index, counted from 1. */
export type Indices = Readonly<Record<string, number>>;

const trees = new Map<string, MathNode>();

export function parse(expression: string): MathNode {
  let tree = trees.get(expression);
  // The brackets make "1/2 u" mean u/2 wherever it stands, as it does when it is typeset.
  if (!tree) trees.set(expression, (tree = mathjs().parse(expression.replace(/\d+\/\d+/g, '($&)'))));
  return tree;
}

export function sidesOf(equation: string): [left: string, right: string] {
  const sides = equation.split(' = ');
  if (sides.length !== 2) throw new SyntaxError(`"${equation}" is not one equation.`);
  return [sides[0], sides[1]];
}

/** "a_ij" is the stem "a" with the subscripts "i" and "j". */
export function splitSymbol(symbol: string): { stem: string; subscripts: string[] } {
  const [stem, subscripts = ''] = symbol.split('_');
  return { stem, subscripts: [...subscripts] };
}

export function isIndex(subscript: string): boolean {
  return subscript === 'i' || subscript === 'j';
}

/** All values, from 1 to `size`, of the indices that the equation does not sum over. */
export function freeIndices(equation: string, size: number): Indices[] {
  const subscripts = [...(equation.match(/_[ij]+\b/g) ?? []).join('')];
  return [...new Set(subscripts)]
    .filter((index) => isIndex(index) && !equation.includes(`sum(${index},`))
    .reduce<Indices[]>(
      (partly, index) => partly.flatMap((bound) => range(size).map((k) => ({ ...bound, [index]: k + 1 }))),
      [{}],
    );
}

/** " for i = 1, j = 2", or nothing. */
export function describeIndices(indices: Indices): string {
  const values = Object.entries(indices).map(([index, value]) => `${index} = ${value}`);
  return values.length > 0 ? ` for ${values.join(', ')}` : '';
}
