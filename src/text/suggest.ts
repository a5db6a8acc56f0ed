import { closest, distance } from 'fastest-levenshtein';

/** ` Did you mean "…"?` for the known word nearest to a mistyped one, or nothing if none is near. */
export function didYouMean(word: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const typed = word.toLowerCase();
  const candidates = known.map((candidate) => candidate.toLowerCase());
  const nearest = closest(typed, candidates);
  const isNear = distance(typed, nearest) <= Math.max(2, word.length / 2);
  return isNear ? ` Did you mean "${known[candidates.indexOf(nearest)]}"?` : '';
}
