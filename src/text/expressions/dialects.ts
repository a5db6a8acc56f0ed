// Two operations have other values in other languages, but only for some arguments. To learn whether that matters, the
// expression is evaluated under each meaning.
import type { MathNode } from 'mathjs';
import { formulaOf, type Meaning, type Symbols } from './compile.js';
import { ROUNDINGS } from './vocabulary.js';

const DIALECTS: readonly (Meaning & { readonly doubt: string })[] = [
  ...ROUNDINGS.map((apply) => ({
    written: 'round',
    arity: 1,
    apply,
    doubt:
      'rounds an exact half, which MATLAB and C round away from zero, and NumPy, R and Julia to the even neighbour. ' +
      'Write floor(a + 1/2) to round it up, as a bare round does here, or ceil(a - 1/2) to round it down.',
  })),
  {
    written: '%',
    arity: 2,
    apply: (a, b) => a - b * Math.trunc(a / b),
    doubt:
      'has a "%" between numbers of opposite signs. The remainder has the sign of the divisor in Python, and the other ' +
      'sign in Julia and C. Write mod(a, b) for the first, which is what "%" does here, or sign(a)*mod(abs(a), abs(b)) for the second.',
  },
];

/** Why the value at one of these places depends on the language, if it does. */
export function doubtAbout(tree: MathNode, symbols: Symbols, places: readonly number[]): string | undefined {
  const ours = formulaOf(tree, symbols);
  return DIALECTS.find((dialect) => {
    const theirs = formulaOf(tree, symbols, dialect);
    return places.some((x) => !Object.is(ours(x) + 0, theirs(x) + 0));
  })?.doubt;
}
