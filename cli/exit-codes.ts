export const EXIT = {
  /** Done; every check that applies holds. */
  done: 0,
  /** A check failed, or a result regressed against the baseline. */
  failed: 1,
  badInput: 2,
  /** A check was inconclusive, the stages could not be solved, or the outside solver broke down. */
  noAnswer: 3,
} as const;

export function exitCodeOf(verdict: 'pass' | 'fail' | 'inconclusive' | 'not-applicable'): number {
  if (verdict === 'fail') return EXIT.failed;
  return verdict === 'inconclusive' ? EXIT.noAnswer : EXIT.done;
}
