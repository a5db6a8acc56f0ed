// The displays of a manuscript in order, each with what is known of it.
import type { Change, Display } from '#harness';
import type { Pair } from '#manuscript/revision/alignment';
import type { Answer, Alignment } from './answers.js';

export function annotated(
  { tex, pairs, reader }: Alignment,
  judged: readonly { pair: Pair; answers: readonly Answer[]; change: Change }[],
): Display[] {
  const partOf = (pair: Pair): Display['parts'] => {
    const { before, now } = pair;
    const { answers, change } = judged.find((one) => one.pair === pair) ?? {};
    // An aside such as "i = 1, …, s" needs no verdict.
    if (!now || (!change && !before?.formulas.length && !before?.ties.length)) return [];
    const readings =
      answers?.map(({ read }) => read) ?? before?.ties.map((tie) => reader.read(now, tie).text) ?? [];
    const links = before?.ties.filter(({ formula }) => formula === undefined) ?? [];
    return [
      {
        readings: [...new Set(readings.flatMap((text) => text ?? []))],
        formulas: before?.formulas ?? [],
        isProved: !change && links.length > 0 && links.length === now.relations.length,
        change,
        checks: answers?.flatMap(({ check }) => check ?? []) ?? [],
      },
    ];
  };
  return tex.mathematics
    .filter(({ displayed }) => displayed)
    .map((piece) => {
      const own = pairs.filter(({ now }) => now?.piece === piece);
      const order = ({ now }: Pair): number => (now ? piece.tokens.indexOf(now.tokens[0]) : 0);
      return {
        line: piece.line,
        place: piece.numbers.map((number) => `(${number})`).join(', ') || piece.place,
        written: piece.written,
        formerPlaces: own.flatMap(({ before }) => (before?.number ? [before.place] : [])),
        parts: own.sort((one, other) => order(one) - order(other)).flatMap(partOf),
      };
    });
}
