import { type ClaimMatrix, type Fate, FATES, type Mutant } from '#spec/schemas/claims';
import type { Verdict } from '#spec/schemas/report';
import { counted } from '#text/format';

export const FATE_WORDS: Readonly<Record<Fate, { name: string; meaning: string }>> = {
  refuted: { name: 'refuted', meaning: 'A check failed on it.' },
  same: { name: 'the same claim', meaning: 'The algebra shows that it says what the formula says.' },
  weaker: {
    name: 'weaker',
    meaning: 'In every case that was tried it is at least as far from failing as the formula.',
  },
  assumed: {
    name: 'another hypothesis, or without a value',
    meaning:
      'It is a changed hypothesis under which the checks pass too, or it is infinite or not a number on some data, which is no evidence either way.',
  },
  stronger: {
    name: 'stronger and not refuted',
    meaning:
      'In some case it asserts more than the formula, and no case contradicts it. Either the estimate is not sharp, or no check has data that come close enough to equality.',
  },
  survived: {
    name: 'not noticed',
    meaning: 'It says something else, and no check noticed. That is a hole in the checks.',
  },
  'no-answer': { name: 'without an answer', meaning: 'No check could evaluate it.' },
};

export function mutantsWith(fate: Fate, { formulas }: ClaimMatrix): (Mutant & { id: string })[] {
  return formulas.flatMap(({ id, mutants }) =>
    mutants.filter((one) => one.fate === fate).map((one) => ({ ...one, id })),
  );
}

export function claimHeadline(matrix: ClaimMatrix): { verdict: Verdict; headline: string } {
  const tried = matrix.formulas.flatMap(({ mutants }) => mutants).length;
  const counts = FATES.map((fate) => ({ fate, count: mutantsWith(fate, matrix).length })).filter(
    ({ count }) => count > 0,
  );
  const has = (wanted: Fate): boolean => counts.some(({ fate }) => fate === wanted);
  const sample = tried < matrix.population ? `, drawn from ${matrix.population}` : '';
  return {
    verdict: has('survived') ? 'fail' : has('no-answer') ? 'inconclusive' : 'pass',
    headline: `Of ${counted(tried, 'changed formula')}${sample}: ${counts.map(({ fate, count }) => `${count} ${FATE_WORDS[fate].name}`).join(', ')}`,
  };
}

/** The mutants that need a look, and then the tally. */
export function claimMatrixText(matrix: ClaimMatrix): string {
  const lists = (['stronger', 'no-answer', 'survived'] as const).flatMap((fate) => {
    const lines = mutantsWith(fate, matrix).map(
      ({ id, text, check }) => `    ${id}: ${text}${check ? `   (${check})` : ''}`,
    );
    return lines.length > 0
      ? [`${lines.length} ${FATE_WORDS[fate].name}. ${FATE_WORDS[fate].meaning}`, ...lines, '']
      : [];
  });
  return [...lists, `${claimHeadline(matrix).headline}.`].join('\n');
}
