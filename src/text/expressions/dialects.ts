// A few operations have other values in other languages, but only for some arguments. To learn whether that matters, the
// expression is evaluated under each meaning.
import type { MathNode } from 'mathjs';
import { formulaOf, type Meanings, type Symbols } from './compile.js';
import { operations, ROUNDINGS } from './vocabulary.js';

const DIALECTS: readonly { readonly meanings: Meanings; readonly doubt: string }[] = [
  ...ROUNDINGS.map((round) => ({
    meanings: new Map(operations(1, { round })),
    doubt:
      'rounds an exact half, which MATLAB and C round away from zero, and NumPy, R and Julia to the even neighbour. ' +
      'Write floor(a + 1/2) to round it up, as a bare round does here, or ceil(a - 1/2) to round it down.',
  })),
  {
    meanings: new Map(operations(2, { '%': (a, b) => a - b * Math.trunc(a / b) })),
    doubt:
      'has a "%" between numbers of opposite signs. The remainder has the sign of the divisor in Python, and the other ' +
      'sign in Julia and C. Write mod(a, b) for the first, which is what "%" does here, or sign(a)*mod(abs(a), abs(b)) for the second.',
  },
  {
    meanings: new Map(operations(2, { and: (a, b) => (a === 0 ? a : b), or: (a, b) => (a === 0 ? b : a) })),
    doubt:
      'joins numbers by "and" or "or", which gives 1 or 0 here, and one of its two sides in Python. For a choice, write c ? a : b.',
  },
];

/** Why the value at one of these places depends on the language, if it does. */
export function doubtAbout(
  text: string,
  tree: MathNode,
  symbols: Symbols,
  places: readonly number[],
): string | undefined {
  return DIALECTS.find(({ meanings }) => {
    if (![...meanings.keys()].some((written) => text.includes(written))) return false;
    const [ours, theirs] = [formulaOf(tree, symbols), formulaOf(tree, symbols, meanings)];
    return places.some((x) => !Object.is(ours(x) + 0, theirs(x) + 0));
  })?.doubt;
}
