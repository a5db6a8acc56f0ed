// What a theorem takes for granted. It is read from the statement, so that the two cannot drift apart.
import type { Assumption } from '#algebra/coq/coq-file';

/** Each applies to the statements that hold its sign. */
const GENERAL: readonly { sign: RegExp; words: string; laws?: string }[] = [
  {
    sign: /: Calculus\}/,
    words: 'The fields are smooth and periodic, in the sense that they obey the laws of calculus.',
    laws: 'Library/Calculus.v',
  },
  {
    sign: /: Probability\}/,
    words: 'The expectation E is linear and monotone, and the mean of a constant is that constant.',
    laws: 'Library/Waves.v',
  },
  {
    sign: /ξ|\bdt [BZ]\b/,
    words:
      'The noise is differentiable in time, which a Wiener process is not: ξ is a smooth field that stands for Φ dW/dt.',
  },
  { sign: /independent_of_state \S+ ->\n/, words: 'The noise does not depend on the state.' },
  { sign: /ex_derive /, words: 'The unknown functions are differentiable.' },
  { sign: /(sum|for_each_index) 3 /, words: 'The method has three stages.' },
];

/** In a statement written by hand, each hypothesis follows a comment that says it in words. */
export const HYPOTHESIS = /\(\* ((?:(?!\*\))[^])*) \*\)\s+([^]*?)(?: ->|(?<=\)),)$/gm;

export function generalAssumptions(statement: string): Assumption[] {
  return GENERAL.filter(({ sign }) => sign.test(statement.replace(HYPOTHESIS, ''))).map(
    ({ words, laws }) => ({
      words,
      laws,
      formulas: [],
    }),
  );
}
