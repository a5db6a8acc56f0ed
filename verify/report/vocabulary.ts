// The words for verdicts and kinds of evidence, the same in every output.
import type { Kind, Verdict } from '#spec/schemas/report';

export const VERDICTS: Record<Verdict, { readonly sign: string; readonly word: string }> = {
  pass: { sign: '✓', word: 'pass' },
  fail: { sign: '✗', word: 'fail' },
  inconclusive: { sign: '?', word: 'inconclusive' },
  'not-applicable': { sign: '–', word: 'not applicable' },
};

export const OWN_SECTION = 'Checks of wavecheck itself';

export const MEANINGS: Record<Kind, string> = {
  exact: 'A proof: the identity reduces to zero in exact arithmetic.',
  'round-off': 'Holds to round-off in every case that was generated.',
  rate: 'An error falls at the stated order.',
  statistical: 'An expectation, tested at a stated false-alarm rate.',
  observed: 'Seen on computed solutions. Evidence, not proof.',
};

/** "a, b and c" */
export function listed(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
