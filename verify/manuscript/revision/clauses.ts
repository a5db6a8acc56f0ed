// The units in which two versions of a manuscript are compared. A display may hold several.
import { fingerprintOf, type Manuscript, type Mathematics } from '../manuscript.js';
import type { MathToken } from '../normalise.js';
import { texOf } from '../reading/cursor.js';
import { RELATIONS } from '../spellings.js';
import { splitAt } from '../statements.js';

/** What stands between two commas. */
export interface Clause {
  readonly piece: Mathematics;
  readonly line: number;
  readonly place: string;
  readonly number?: string;
  readonly tokens: readonly MathToken[];
  readonly fingerprint: string;
  /** What its relation signs separate, with their fingerprints. */
  readonly sides: readonly (readonly MathToken[])[];
  readonly members: string[];
  readonly relations: string[];
  /** It is a name within a sentence, and asserts nothing. */
  readonly isMention: boolean;
}

const NAME = /^(\\[a-zA-Z]+(\{[^{}]+\})?|\p{L})([_^](\w|\{[^{}]+\}))*(\([\w,]+\))?$/u;

export function clausesOf({ mathematics }: Manuscript): Clause[] {
  return mathematics.flatMap((piece) =>
    splitAt(piece.tokens, (text) => text === ',')
      .filter((tokens) => tokens.length > 0)
      .map((tokens) => clauseOf(piece, tokens)),
  );
}

function clauseOf(piece: Mathematics, tokens: readonly MathToken[]): Clause {
  const relations: string[] = [];
  const sides = splitAt(tokens, (text) => RELATIONS.has(text) && relations.push(text) > 0);
  const number = piece.rows.slice(tokens[0].row).find((row) => row.number)?.number ?? piece.numbers.at(-1);
  return {
    piece,
    line: tokens[0].line,
    place: number === undefined ? piece.place : `(${number})`,
    number,
    tokens,
    fingerprint: fingerprintOf(tokens),
    sides,
    members: sides.map(fingerprintOf),
    relations,
    isMention: !piece.displayed && NAME.test(texOf(piece.tokens)),
  };
}

/** For each line, the number of its tokens and their fingerprint. */
export function linesOf({ tokens }: Clause): [number, string][] {
  const starts = tokens.flatMap(({ line }, k) => (line === tokens[k - 1]?.line ? [] : [k]));
  return starts.map((start, k) => {
    const own = tokens.slice(start, starts[k + 1]);
    return [own.length, fingerprintOf(own)];
  });
}

/** The line on which a clause first departs from what `linesOf` gave for an earlier version. */
export function firstChangedLine({ tokens }: Clause, lines: readonly [number, string][]): number {
  let start = 0;
  for (const [count, fingerprint] of lines) {
    if (fingerprintOf(tokens.slice(start, start + count)) !== fingerprint) break;
    start += count;
  }
  return tokens[Math.min(start, tokens.length - 1)].line;
}
