// The user's table from TeX to our language.
import { refusal, type Entry } from '#claims/source';
import type { Macros } from '../macros.js';
import { mathTokens } from '../manuscript.js';
import type { MathToken } from '../normalise.js';
import { Cursor, texOf } from './cursor.js';
import { asAtom, madeOf, type Term } from './terms.js';

export interface Rule {
  readonly tex: string;
  readonly pattern: readonly string[];
  /** In our language. "period" names a domain, and "ignore" drops a side condition. */
  readonly meaning: string;
}

export const isHole = (text = ''): boolean => /^#\d$/.test(text);

/** The longest pattern comes first, and so wins. */
export function rulesOf(
  entries: readonly (Entry & { readonly value: Pick<Entry, 'text'> })[],
  macros?: Macros,
): Rule[] {
  const rules = entries.map((entry): Rule => {
    const tokens = mathTokens(entry.text.replace(/^\$(.*)\$$/s, '$1'), entry.place, macros);
    const pattern = tokens.map(({ text }) => text);
    const meaning = entry.value.text.trim();
    const missing = meaning.match(/#\d/g)?.find((hole) => !pattern.includes(hole));
    if (missing) throw refusal(entry, `the meaning has ${missing}, and the TeX before it has none.`);
    if (pattern.every(isHole) || pattern.some((text, index) => isHole(text) && isHole(pattern[index + 1])))
      throw refusal(entry, 'a notation needs some TeX of its own, and some between any two arguments.');
    if (new Set(pattern.filter(isHole)).size < pattern.filter(isHole).length)
      throw refusal(entry, 'each argument may stand only once in the TeX of a notation.');
    return { tex: texOf(tokens), pattern, meaning };
  });
  const length = ({ pattern }: Rule): number => pattern.filter((text) => !isHole(text)).length;
  return rules.sort((a, b) => length(b) - length(a));
}

/** Takes what fits the pattern, and gives its arguments. A hole at the end is left to the caller. */
export function match(cursor: Cursor, pattern: readonly string[]): Map<string, MathToken[]> | undefined {
  if (cursor.next !== pattern[0]) return undefined;
  const trial = new Cursor(cursor.tokens, cursor.place);
  trial.at = cursor.at;
  const holes = new Map<string, MathToken[]>();
  for (const [index, text] of pattern.entries()) {
    if (!isHole(text)) {
      if (!trial.accept(text)) return undefined;
    } else if (index + 1 < pattern.length) {
      const end = trial.find((next) => next === pattern[index + 1] || /^(,|=|<|>|\\le|\\ge)$/.test(next));
      if (end === trial.at) return undefined;
      holes.set(text, trial.upTo(end));
    }
  }
  // A rule for u says nothing of u_0, nor one for a bare norm of a norm with its space.
  if (trial.next === '_' && !/^[xt]$/.test(trial.peek(2))) return undefined;
  cursor.at = trial.at;
  return holes;
}

export function filled(meaning: string, parts: ReadonlyMap<string, Term>): Term {
  const text = meaning.replace(/#\d/g, (hole, at: number) => {
    const part = parts.get(hole);
    const isAlone = /[(,]\s*$/.test(meaning.slice(0, at)) && /^\s*[),]/.test(meaning.slice(at + 2));
    // The space keeps "u#1" from becoming a call or a longer name.
    const space = /[\p{L}\d]$/u.test(meaning.slice(0, at)) ? ' ' : '';
    return part ? space + (isAlone ? part.text : asAtom(part)) : hole;
  });
  const isAtom = /^[\p{L}\d_]+(\([^()]*\))?$/u.test(meaning);
  return {
    ...madeOf(text, isAtom ? 'atom' : 'sum', [...parts.values()]),
    varies: !/^[\d\s./*+^()π-]+$/.test(text),
  };
}
