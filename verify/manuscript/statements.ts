// Tells a line break within a formula from one between two formulas.
import type { MathToken } from './normalise.js';
import { OPERATIONS, RELATIONS } from './spellings.js';

const OPENING = /^([([{]|\\\{|\\langle|\\begin\{.*)$/;
const CLOSING = /^([)\]}]|\\\}|\\rangle|\\end\{.*)$/;
const LAYOUT = /^(&|\\\\|\\quad)$/;

export const nesting = ({ text }: MathToken): number =>
  Number(OPENING.test(text)) - Number(CLOSING.test(text));

/** What stands between two gaps. */
interface Stretch {
  readonly before: MathToken[];
  readonly tokens: MathToken[];
  hasRelation: boolean;
  /** An alignment mark stands at its relation. */
  aligned: boolean;
}

/** Without the brace that holds a system together, which nothing closes. */
function withoutSystemBrace(tokens: readonly MathToken[]): readonly MathToken[] {
  const count = (brace: string): number => tokens.filter(({ text }) => text === brace).length;
  const visible = tokens.filter(({ text }) => !LAYOUT.test(text));
  const excess = count('\\{') - count('\\}');
  const brace = excess > 0 ? visible[0] : visible.findLast(({ text }) => !/^[.,]$/.test(text));
  return excess !== 0 && /^\\[{}]$/.test(brace?.text ?? '') ? tokens.filter((it) => it !== brace) : tokens;
}

function stretchesOf(tokens: readonly MathToken[]): Stretch[] {
  const stretches: Stretch[] = [];
  let before: MathToken[] = [];
  let [depth, tables] = [0, 0];
  tokens.forEach((token, index) => {
    const { text } = token;
    const [previous = '', next = ''] = [tokens[index - 1]?.text, tokens[index + 1]?.text];
    const isStop = text === '.' && !/^\d$/.test(next);
    const last = stretches.at(-1);
    if (text === '&' && tables === 0 && last && (RELATIONS.has(next) || RELATIONS.has(previous))) {
      if (before.length === 0) last.aligned = true;
      return;
    }
    if (LAYOUT.test(text) && tables === 0 && depth > 0) return;
    if (depth === 0 && (LAYOUT.test(text) || isStop || text === ',' || text === ';'))
      return void before.push(token);
    const stretch =
      last && before.length === 0 ? last : { before, tokens: [], hasRelation: false, aligned: false };
    if (stretch !== last) stretches.push(stretch);
    before = [];
    stretch.tokens.push(token);
    stretch.hasRelation ||= depth === 0 && RELATIONS.has(text);
    depth = Math.max(0, depth + nesting(token));
    tables += /^\\(begin|end)\{/.test(text) ? nesting(token) : 0;
  });
  return stretches;
}

/** Drops the layout and the closing punctuation, and leaves one comma between two formulas. */
export function punctuated(tokens: readonly MathToken[]): MathToken[] {
  const result: MathToken[] = [];
  let complete = false;
  for (const {
    before,
    tokens: [first, ...rest],
    hasRelation,
    aligned,
  } of stretchesOf(withoutSystemBrace(tokens))) {
    if (!first) continue;
    const last = result.at(-1);
    const gap = before.map(({ text }) => text).join('');
    const joins = (text: string): boolean => RELATIONS.has(text) || OPERATIONS.has(text);
    const mayBegin = complete && hasRelation && !joins(last?.text ?? '');
    const isSigned = mayBegin && first.text === '-';
    const isWord = [first, last].some((token) => token?.text.startsWith('\\text{'));
    const begins = /[,;.]/.test(gap) || (mayBegin && !joins(first.text)) || (isSigned && aligned);
    if (last && begins && !isWord) {
      result.push({ ...last, text: ',' }, first);
      complete = false;
    } else if (last)
      result.push({ ...first, gap: isSigned && !gap.endsWith('\\quad') ? 'doubtful' : 'wide' });
    else result.push(first);
    for (const token of rest) result.push(token);
    complete ||= hasRelation;
  }
  return result;
}

/** The parts between the separators that stand outside all brackets. */
export function splitAt(tokens: readonly MathToken[], separates: (text: string) => boolean): MathToken[][] {
  const parts: MathToken[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (depth === 0 && separates(token.text)) parts.push([]);
    else parts.at(-1)?.push(token);
    depth = Math.max(0, depth + nesting(token));
  }
  return parts;
}
