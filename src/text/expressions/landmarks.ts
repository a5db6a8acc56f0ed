// A landmark is a place where an expression may have a narrow feature, because a part of it vanishes or nearly does. For
// example, exp(-1e12 (x - 1)^2) is zero at every sample, but x - 1 shows where to look.
import type { MathNode } from 'mathjs';
import { range } from '#arrays';
import { mathjs } from '#mathjs';
import { minimumBetween } from '#numerics/minimum';
import { type Formula, formulaOf } from './compile.js';
import { parseExpression, symbolsOf } from './expression.js';

const CELLS = 1024;
/** An expression with more has so many waves or kinks that samples see them. */
const MOST_LANDMARKS = 512;
/**
 * A divisor counts as zero if it is this much smaller than one cell away. Such a point is not a landmark, since the
 * quotient is all round-off there, like (1 - cos(x))/x^2 at 0.
 */
const VANISHES = 1e-20;

/** The x from `from` to `to` where an argument, a base, a divisor or the two sides of a comparison come closest to zero. */
export function landmarksOf(expression: string, length: number, from: number, to: number): number[] {
  const compile = (node: MathNode): Formula => formulaOf(node, symbolsOf(length));
  const inner: Formula[] = [];
  const divisors: Formula[] = [];
  parseExpression(expression).traverse((node) => {
    const {
      args = [],
      params = [],
      op = '',
    } = node as { args?: MathNode[]; params?: MathNode[]; op?: string };
    const isComparison =
      /[<>=]/.test(op) || (mathjs().isFunctionNode(node) && /^(?:min|max)$/.test(node.fn.name));
    const sides = (isComparison ? args : params).map(compile);
    inner.push(
      ...sides.slice(1).map(
        (right, j): Formula =>
          (x) =>
            right(x) - sides[j](x),
      ),
    );
    if (op.endsWith('/')) divisors.push(compile(args[1]));
    if (op === '' || op.endsWith('^')) inner.push(...args.map(compile));
  });

  const cell = (to - from) / CELLS;
  const found = new Set<number>();
  for (const g of [...inner, ...divisors]) {
    const size = (x: number): number => Math.abs(g(x));
    const sizes = range(CELLS + 3).map((j) => size(from + (j - 1) * cell));
    for (let j = 1; j <= CELLS + 1 && found.size < MOST_LANDMARKS; j++)
      if (sizes[j] < sizes[j - 1] && sizes[j] <= sizes[j + 1])
        found.add(minimumBetween(size, from + (j - 2) * cell, from + j * cell, Number.EPSILON).place);
  }
  const isPole = (x: number): boolean =>
    divisors.some((g) => {
      const [here, beside] = [g(x), g(x + cell)].map(Math.abs);
      const hair = 8 * Number.EPSILON * (Math.abs(x) + cell);
      return here <= VANISHES * beside || !(g(x - hair) * g(x + hair) > 0);
    });
  return [...found].filter((x) => !isPole(x));
}
