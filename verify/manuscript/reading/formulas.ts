// From the tokens of a piece of mathematics to formulas in our language.
import type { MathToken } from '../normalise.js';
import { splitAt } from '../statements.js';
import type { Place } from '../tokens.js';
import { settledBy, texOf, Unreadable } from './cursor.js';
import { Reader } from './expressions.js';
import { isPeriod, type Vocabulary } from './names.js';
import type { Term } from './terms.js';

export interface ReadFormulas {
  readonly formulas: readonly string[];
  /** The TeX of side conditions that restrict nothing, such as "x ∈ 𝕋" and "t > 0". */
  readonly dropped: readonly string[];
}

const MOST_TOKENS = 4000;
const OUR_RELATIONS = new Map([
  ...['=', ':=', '=:', '\\equiv'].map((sign) => [sign, '='] as const),
  ...Object.entries({ '<': '<', '>': '>', '\\le': '<=', '\\ge': '>=' }),
]);
const QUANTIFIER = /^(\\forall|\\text\{(for(all|every|any|each|a\.e)?|in|on)\})$/;
const CONJUNCTION = /^(,|\\text\{(and|-?a\.[se]|almostsurely)\})$/;
const TIMES = String.raw`[[(]0,(T|\+?\\infty|[T\\]\w*[_^](\S|\{\\?\w+\})|\\tau)[\])]|\\mathbb\{R\}([_^]\{\+\})?`;
const ALL_TIMES = new RegExp(
  String.raw`^(t(>|\\ge ?)0|0(<|\\le )t(<|\\le ?)(T|\\infty)|(t\\in ?)?(${TIMES})|t|x|\(t,x\)|\(x,t\))$`,
);
/** u(0) = u_0, u(x, 0) = …, u|_{t=0} = … and u(t, x + L) = u(t, x). */
const INITIAL_OR_PERIODIC =
  /^[^=(|]+(\((0|0,(x|\\cdot)|(x|\\cdot),0|(t,)?x\+(L|1|2\\pi)(,t)?)\)|\|_\{t=0\})=/;

function restrictsNothing(tex: string, vocabulary: Vocabulary): boolean {
  const isEverywhere = (set: string): boolean => set === '\\mathbb{R}' || isPeriod(set, vocabulary);
  const sets = tex.replace(/^(x|\(t,x\)|\(x,t\))\\in ?/, '').split(/\\times ?/);
  if (sets.length === 2) return sets.some((set, k) => isEverywhere(set) && ALL_TIMES.test(sets[1 - k]));
  return ALL_TIMES.test(tex) || (sets.length === 1 && isEverywhere(sets[0]));
}

function relationIn(
  tokens: readonly MathToken[],
  near: Place,
  vocabulary: Vocabulary,
  follows: boolean,
): string {
  const reader = new Reader(tokens, near, { ...vocabulary, spellings: new Map(), atTime: [] });
  const sides: Term[] = [reader.term(reader.sum())];
  let text = sides[0].text;
  while (reader.next) {
    const start = reader.at;
    const relation =
      OUR_RELATIONS.get(reader.take()) ??
      reader.refuse(`${reader.since(start)} is not a relation of our language.`);
    sides.push(reader.term(reader.sum()));
    text += ` ${relation} ${sides.at(-1)?.text}`;
  }
  reader.requireAlike(sides);
  const [timed] = reader.context.atTime;
  if (timed && sides.some(({ differentials }) => differentials > 0))
    reader.refuse(
      `beside differentials, ${timed}_t may be the value at the time t. ${settledBy(`${reader.context.spellings.get(timed)}_t`, timed, `dt(${timed})`)}`,
    );
  const isBound =
    sides.every((side) => !side.varies || /^\p{L}$/u.test(side.text)) && sides.some((side) => !side.varies);
  if (follows && (isBound || sides.length === 1))
    reader.refuse(
      `${texOf(tokens)} may be a condition, or a formula of its own. ${settledBy(texOf(tokens), 'ignore', text)}`,
    );
  return text;
}

/**
 * Throws `Unreadable` where the TeX is unknown or ambiguous. With `isSystem`, initial values and periodicity are
 * dropped too, since every claim is about all periodic data.
 */
export function readFormulas(
  tokens: readonly MathToken[],
  near: Place,
  vocabulary: Vocabulary,
  isSystem = false,
): ReadFormulas {
  if (tokens.length > MOST_TOKENS) throw new Unreadable(near, `a formula has at most ${MOST_TOKENS} tokens.`);
  const [formulas, dropped]: string[][] = [[], []];
  const sure = (index: number): boolean => /a\.s/.test(texOf(tokens.slice(index + 1, index + 3)));
  const words = tokens.filter(({ text }, index) => !(/^(\\mathbb\{P\}|-)$/.test(text) && sure(index)));
  for (const part of splitAt(words, (text) => CONJUNCTION.test(text))) {
    for (const [index, clause] of splitAt(part, (text) => QUANTIFIER.test(text)).entries()) {
      const tex = texOf(clause);
      const noted = vocabulary.notation.find(
        (rule) => rule.tex === tex && /^ignore$|[=<>]/.test(rule.meaning),
      );
      const isAside = index > 0 || formulas.length > 0;
      if (tex === '') continue;
      if (noted?.meaning === 'ignore' || (isAside && restrictsNothing(tex, vocabulary))) dropped.push(tex);
      else if (noted) formulas.push(noted.meaning);
      else if (isSystem && INITIAL_OR_PERIODIC.test(tex)) dropped.push(tex);
      else if (index === 0) formulas.push(relationIn(clause, near, vocabulary, isAside));
      else
        throw new Unreadable(
          clause[0],
          `the condition ${tex} may restrict the formula. State it under "assume". ${settledBy(tex, 'ignore')}`,
        );
    }
  }
  if (formulas.length === 0) throw new Unreadable(near, 'there is no formula here.');
  return { formulas, dropped };
}
