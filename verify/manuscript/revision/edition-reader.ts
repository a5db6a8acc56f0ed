// Reads a paper's relations in the notation of that paper.
import { symbolsIn } from '#algebra';
import { InputError } from '#errors';
import type { Edition } from '#spec/schemas/edition';
import type { Formulary } from '#spec/formula';
import type { Tie } from '#spec/schemas/manuscript-record';
import { fingerprintOf, mathTokens } from '../manuscript.js';
import { texOf, Unreadable } from '../reading/cursor.js';
import { readFormulas } from '../reading/formulas.js';
import { type Kind, plainName, type Vocabulary } from '../reading/names.js';
import { type Rule, rulesOf } from '../reading/notation.js';
import type { Clause } from './clauses.js';

export type Link = Pick<Tie, 'from' | 'to' | 'passage'>;

/** A formula in our language, with the fingerprint of its TeX after the conventions, or why there is none. */
export type Translation =
  | { readonly text: string; readonly fingerprint: string; readonly refusal?: undefined }
  | { readonly text?: undefined; readonly fingerprint?: undefined; readonly refusal: string };

const rulesFor = (entries: readonly (readonly [string, string])[]): Rule[] =>
  rulesOf(entries.map(([text, meaning]) => ({ text, place: 'the notation', value: { text: meaning } })));

/** What a chain with these signs says of its ends, if anything. */
function combined(signs: readonly string[]): string | undefined {
  const unequal = new Set(signs.filter((sign) => !/^(:?=:?|\\equiv)$/.test(sign)));
  if (unequal.size === 0) return '=';
  return [
    ['<', '\\le'],
    ['>', '\\ge'],
  ]
    .find((alike) => [...unequal].every((sign) => alike.includes(sign)))
    ?.find((sign) => unequal.has(sign));
}

export class EditionReader {
  private readonly vocabulary: Vocabulary;

  constructor(
    readonly edition: Edition,
    { texts }: Formulary,
  ) {
    const { notation, numbers, operators, lastIndex } = edition;
    const symbols = Object.values(texts)
      .flatMap(symbolsIn)
      .filter((name) => !/^(x|t|π|inf)$/.test(name));
    const as = (kind: Kind, names: readonly string[]): [string, Kind][] => names.map((name) => [name, kind]);
    const names = new Map([
      ...as('field', symbols),
      ...as('constant', numbers),
      ...as('operator', operators),
    ]);
    this.vocabulary = { names, notation: rulesFor(Object.entries(notation)), lastIndex };
  }

  /** The passages that hold this line of the recorded manuscript. */
  passagesAt(line: number): number[] {
    return this.edition.passages.flatMap(({ lines: [first, last] }, k) =>
      first <= line && line <= last ? [k] : [],
    );
  }

  /** The relation between two members of a chain, with the lesser side first. */
  read({ sides, relations, piece }: Clause, { from, to, passage }: Link): Translation {
    const sign = combined(relations.slice(from, to));
    if (!sign || to >= sides.length) return { refusal: 'It is not an equation or an inequality.' };
    const [left, right] = [from, to].map((k) => this.plain(sides[k]));
    const relation = {
      '>': `${right}<${left}`,
      '\\ge': `${right}\\le ${left}`,
      '\\le': `${left}\\le ${right}`,
    }[sign];
    const ours: [string, string][] = [];
    const commandFor = (text: string): string => {
      const command = `\\ours${'i'.repeat(ours.length)} `;
      ours.push([command, text]);
      return command;
    };
    const tex = this.edition.passages[passage].conventions
      .flat()
      .reduce(
        (text, [pattern, replacement]) => text.replace(pattern, replacement),
        relation ?? left + sign + right,
      )
      .replace(/⟦(.*?)⟧/g, (_, text: string) => commandFor(text))
      .replaceAll('‖', '\\|');
    try {
      const notation = [...rulesFor(ours), ...this.vocabulary.notation];
      const tokens = mathTokens(tex, piece.file);
      const { formulas } = readFormulas(tokens, piece, { ...this.vocabulary, notation });
      const text = formulas.join(' and ');
      return { text, fingerprint: fingerprintOf([...tokens, { ...tokens[0], text }]) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const cause = error instanceof Unreadable ? error.reason : error.message;
      return { refusal: `It cannot be read: ${cause.replace(/ (Declare it|To settle it).*/, '')}` };
    }
  }

  private plain(tokens: Clause['tokens']): string {
    return texOf(tokens)
      .replace(/\\([a-zA-Z]+) ?/g, (command, word: string) =>
        plainName(word) === word ? command : plainName(word),
      )
      .replace(/\\partial ?/g, '∂')
      .replaceAll('\\|', '‖')
      .replace(/([_^])\{(\p{L})\}/gu, '$1$2');
  }
}
