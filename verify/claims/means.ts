// How a claim depends on the expectation E.
import { type Node, nodesOf, partsOf } from '#algebra';
import { greatest, total } from '#arrays';
import type { Equation, Link } from './equation.js';

/** A link without E is, and so is one that is linear in E: if it holds for every field, it holds in the mean. */
export function isDecidedByOneState({ left, right }: Link, equation: Equation): boolean {
  const degree = greatest([left, right].map((side) => degreeInMeans(side, equation)));
  return degree === 0 || (degree === 1 && ![left, right].some((side) => isRandom(side, equation)));
}

/** How many means a term of the tree multiplies at most. It is NaN for a mean inside a function, another mean or a definition. */
export function degreeInMeans(node: Node, equation: Equation): number {
  if (node.type === 'symbol') {
    const { quantities } = equation;
    const definitions = [...quantities.reach(node)].flatMap(
      (name) => quantities.explicit.get(name) ?? quantities.implicit.get(name)?.residuals ?? [],
    );
    return definitions.flatMap(nodesOf).some((part) => part.type === 'call' && part.name === 'E') ? NaN : 0;
  }
  const degrees = partsOf(node).map((part) => degreeInMeans(part, equation));
  const name = node.type === 'call' ? node.name : node.type === 'operation' ? node.operator : '+';
  if (name === 'E') return degrees[0] === 0 ? 1 : NaN;
  if (['*', 'l2', 'h1', 'dx', 'Λ', 'integral'].includes(name)) return total(degrees);
  if (name === '+' || name === '-') return greatest([0, ...degrees]);
  return degrees.slice(name === '/' ? 1 : 0).every((degree) => degree === 0) ? total(degrees) : NaN;
}

/** Whether it depends on the state outside every mean. */
export function isRandom(node: Node, equation: Equation): boolean {
  if (node.type === 'call' && node.name === 'E') return false;
  if (node.type !== 'symbol') return partsOf(node).some((part) => isRandom(part, equation));
  const random = [...equation.motion.states, ...equation.noises.map(({ white }) => white)];
  return [...equation.quantities.reach(node)].some((name) => random.includes(name));
}
