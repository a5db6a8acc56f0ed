import { closest, distance } from 'fastest-levenshtein';

/** ` Did you mean "…"?` for the known word nearest to a mistyped one, or nothing if none is near. */
export function didYouMean(word: string, known: readonly string[]): string {
  const nearest = closest(word, [...known]) as string | undefined;
  const isNear = nearest !== undefined && distance(word, nearest) <= Math.max(2, word.length / 2);
  return isNear ? ` Did you mean "${nearest}"?` : '';
}
