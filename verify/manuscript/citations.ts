// Replaces the TeX in a claims file, cited or pasted, by what it says in our language.
import { refusal, type ClaimsSource, type Entry } from '#claims/source';
import { InputError } from '#errors';
import { didYouMean } from '#text/suggest';
import { mathTokens, readManuscript, type Manuscript, type Mathematics } from './manuscript.js';
import type { MathToken } from './normalise.js';
import { Cursor, texOf, Unreadable } from './reading/cursor.js';
import { readFormulas } from './reading/formulas.js';
import { plainName, stemAt, subscriptOf, type Kind, type Vocabulary } from './reading/names.js';
import { rulesOf, type Rule } from './reading/notation.js';
import { RELATIONS } from './spellings.js';
import { splitAt } from './statements.js';
import { placeText } from './tokens.js';

const TEX = /\\(?:eq)?ref\s*\{([^{}]*)\}|\$\$([^$]+)\$\$|\$([^$]+)\$|\\\((.+?)\\\)/gs;
const PASTED = 'the pasted TeX';
/** The words of our language that are not followed by a bracket, and calls. */
const NOT_A_NEW_NAME = /^(and|inf|pi|π|x|t|L)$|\($/;

/** The tokens that a label stands for: the formulas that reach into its row, or all if there is no other number. */
export function labelled({ rows, tokens, numbers }: Mathematics, label: string): readonly MathToken[] {
  const row = rows.findIndex(({ labels }) => labels.includes(label));
  if (row < 0 || numbers.length <= 1) return tokens;
  const inRow = (token: MathToken): boolean => token.row === row && token.text !== ',';
  const formulas = splitAt(tokens, (text) => text === ',').filter((formula) => formula.some(inRow));
  const start = tokens.indexOf(formulas[0]?.[0]);
  const own = tokens.slice(start, tokens.indexOf(formulas.at(-1)?.at(-1) as MathToken) + 1);
  // In a chain, the links with later numbers are not part of it.
  const later = splitAt(own, (text) => RELATIONS.has(text)).findIndex(
    ([first], k) => k > 1 && (first?.row ?? 0) > row,
  );
  if (later < 0 || !rows.slice(row + 1, (own.at(-1)?.row ?? 0) + 1).some(({ number }) => number)) return own;
  return own.slice(0, own.indexOf(splitAt(own, (text) => RELATIONS.has(text))[later][0]) - 1);
}

/** Λ is (1 − ∂ₓ²)⁻¹, as in our language, unless the manuscript defines it otherwise. */
export function hasOurLambda(manuscript?: Manuscript): boolean {
  const formulas = (manuscript?.mathematics ?? []).flatMap(({ tokens }) =>
    splitAt(tokens, (text) => text === ','),
  );
  if (formulas.some((formula) => /\^\{.*\}=:\\Lambda$/.test(texOf(formula.slice(-20))))) return false;
  return formulas
    .filter(([first]) => first?.text === '\\Lambda')
    .map(texOf)
    .filter((tex) =>
      /^\\Lambda(\^(\w|\{[^{}]*\})| ?\w|\(\w\))?:?=.*(\^\{?(\\frac|-?\w\/2)|\\sqrt|\|)|^\\Lambda(\^(\w|\{[^{}]*\}))?:?=/.test(
        tex,
      ),
    )
    .every((tex) =>
      /^\\Lambda:?=\((1|I|\\text\{[Ii]d\})-\\partial_(x\^2|\{xx\}(\^2)?)\)\^\{-1\}(:|$)/.test(tex),
    );
}

export class Citations {
  private readonly names = new Map<string, Kind>();
  private readonly notation: Rule[];
  private readonly vocabulary: Vocabulary;

  constructor(
    source: ClaimsSource,
    private readonly manuscript?: Manuscript,
  ) {
    const declare = (entries: readonly Entry[], kind: Kind): void =>
      entries.forEach(({ text }) => this.names.set(text.replace(/\(.*/, ''), kind));
    if (hasOurLambda(manuscript)) this.names.set('Λ', 'operator');
    declare(source.fields, 'field');
    declare(source.functions, 'function');
    declare(source.parameters, 'constant');
    for (const noise of source.noise) declare([noise], noise.sense);
    for (const { text } of source.define)
      for (const word of text.replace(TEX, ' ').match(/\p{L}[\p{L}\d]*(_[\p{L}\d]+)?\(?/gu) ?? []) {
        const name = word.replace(/_[xt]+$/, '');
        const isDeclared = [...this.names.keys()].some((known) => plainName(known) === plainName(name));
        if (!NOT_A_NEW_NAME.test(name) && !isDeclared && !/^[xt]+$/.test(name))
          this.names.set(name, 'defined');
      }
    this.notation = rulesOf(source.notation, manuscript?.macros);
    this.vocabulary = { names: this.names, notation: this.notation, length: source.length?.text };
  }

  /** One entry for each formula if the entry is a citation alone, and otherwise one entry. */
  read(entry: Entry, role?: 'define' | 'equations'): Entry[] {
    const citations = [...entry.text.matchAll(TEX)];
    if (citations.length === 0) {
      if (entry.text.includes('$')) throw refusal(entry, 'a $ is not closed.');
      return [entry];
    }
    try {
      const readings = citations.map((citation) => this.cited(entry, citation, role));
      if (citations[0][0] === entry.text.trim())
        return readings[0].formulas.map((text) => ({ ...entry, text, written: readings[0].written }));
      const replaced = (by: (reading: (typeof readings)[number]) => string): string => {
        let index = 0;
        return entry.text.replace(TEX, () => by(readings[index++]));
      };
      const text = replaced(({ formulas: [first, ...more] }) =>
        /[=<>]/.test(first) ? [first, ...more].join(' and ') : ` (${first})`,
      );
      return [
        { ...entry, text: text.replace(/ +/g, ' ').trim(), written: replaced(({ written }) => written) },
      ];
    } catch (error) {
      if (!(error instanceof InputError) || error.message.startsWith(entry.place)) throw error;
      throw refusal(entry, error.message.replace(new RegExp(`^${PASTED}, line \\d+: `), ''));
    }
  }

  private cited(
    entry: Entry,
    [whole, label, ...pasted]: string[],
    role?: string,
  ): { formulas: string[]; written: string } {
    const pieces = label === undefined ? [] : this.piecesWith(label.trim(), entry);
    const parts = pieces.map((piece) => ({ tokens: labelled(piece, label.trim()), near: piece }));
    const sources =
      parts.length > 0
        ? parts
        : [
            {
              tokens: mathTokens(pasted.join(''), PASTED, this.manuscript?.macros),
              near: { file: PASTED, line: 1 },
            },
          ];
    const formulas = sources.flatMap(({ tokens, near }) => {
      if (role === 'define')
        for (const formula of splitAt(tokens, (text) => text === ',')) this.noteArguments(formula);
      const undeclared = (name: string): Kind | undefined => {
        if (name === 'Λ')
          throw new Unreadable(
            near,
            `the manuscript's \\Lambda is not ours, which is (1 - ∂^2)^(-1). Say what it is under "notation", as in '\\Lambda^{-2} #1': 'Λ(#1)'.`,
          );
        return role === 'define' ? this.names.set(name, 'defined').get(name) : undefined;
      };
      return readFormulas(tokens, near, { ...this.vocabulary, undeclared }, role === 'equations').formulas;
    });
    return {
      formulas,
      written: parts.map(({ tokens, near }) => this.writtenOf(near, tokens)).join('\n') || whole,
    };
  }

  /** After "F(u) := …", F(u) is F. */
  private noteArguments(formula: readonly MathToken[]): void {
    const cursor = new Cursor(formula, { file: PASTED, line: 1 });
    const [stem, subscript] = [stemAt(cursor), subscriptOf(cursor.script('_') ?? [])];
    const name = subscript ? `${stem}_${subscript}` : stem;
    if (!stem || !name || this.names.has(name) || cursor.next !== '(') return;
    const isOfFields = cursor
      .bracketed()
      .every(({ text }) => text === ',' || this.names.get(plainName(text)) === 'field');
    if (!isOfFields || !/^(:?=|\\equiv)$/.test(cursor.next)) return;
    this.names.set(name, 'defined');
    this.notation.unshift({
      tex: cursor.since(0),
      pattern: formula.slice(0, cursor.at).map(({ text }) => text),
      meaning: name,
    });
  }

  private piecesWith(label: string, entry: Entry): Mathematics[] {
    if (!this.manuscript) throw refusal(entry, `\\eqref{${label}} needs a TeX file under "manuscript".`);
    const { file, labels, mathematics } = this.manuscript;
    const definitions = labels.filter(({ name }) => name === label);
    const pieces = mathematics.filter((piece) => piece.labels.includes(label));
    if (definitions.length > 1)
      throw refusal(
        entry,
        `the label ${label} is defined more than once: ${definitions.map(placeText).join('; ')}.`,
      );
    if (pieces.length > 0) return pieces;
    throw refusal(
      entry,
      `no formula of ${file} has the label ${label}.${didYouMean(
        label,
        mathematics.flatMap((piece) => piece.labels),
      )}`,
    );
  }

  /** The lines of the manuscript that hold these tokens. */
  private writtenOf(piece: Mathematics, tokens: readonly MathToken[]): string {
    const lines = tokens.flatMap(({ file, line }) => (file === piece.file ? [line] : []));
    if (tokens === piece.tokens || lines.length === 0) return piece.written;
    const text = this.manuscript?.texts.get(piece.file) ?? '';
    return text
      .split('\n')
      .slice(Math.min(...lines) - 1, Math.max(...lines))
      .join('\n')
      .trim();
  }
}

function manuscriptOf({ manuscript }: ClaimsSource): Manuscript | undefined {
  try {
    return manuscript && readManuscript(manuscript.text);
  } catch (error) {
    throw manuscript && error instanceof InputError ? refusal(manuscript, error.message) : error;
  }
}

/** The same claims with each `\eqref{LABEL}` and `$...$` in our language. `manuscript` spares a second reading. */
export function withTexRead(source: ClaimsSource, manuscript = manuscriptOf(source)): ClaimsSource {
  const citations = new Citations(source, manuscript);
  const joined = <Item extends Entry>(entry: Item): Item => {
    const parts = citations.read(entry);
    return { ...entry, ...parts[0], text: parts.map(({ text }) => text).join(' and ') };
  };
  return {
    ...source,
    define: source.define.flatMap((entry) => citations.read(entry, 'define')),
    functions: source.functions.map((entry) =>
      entry.value ? { ...entry, value: joined(entry.value) } : entry,
    ),
    assume: source.assume.flatMap((entry) => citations.read(entry)),
    equations: source.equations.flatMap((entry) => citations.read(entry, 'equations')),
    length: source.length && joined(source.length),
    claims: source.claims.map(joined),
  };
}
