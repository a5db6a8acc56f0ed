// The texts of a check are plain, because baselines match on them and terminals print them. Some quote a piece of a formula.
import { tex } from '#algebra/language/tex';
import { FormulaError } from '#algebra/language/tree';
import { type Content, formula, type Markup, notation, table } from '#pages';
import type { Table } from '#spec/schemas/report';

/** A name with its arguments, in brackets up to four deep. */
const CALL = String.raw`[a-z][a-zA-Z\d]+${'\\((?:[^()]|'.repeat(3)}\([^()]*\)${')*\\)'.repeat(3)}`;
/** Chat, Ubar, Xnext, Tstar and calR, but not the words "that" and "what". */
const ACCENTED = String.raw`(?![TtWw]hat|chat)(?:\p{L}(?:hat|bar|next|star)|cal\p{Lu})(?:_[\p{L}\d]+)?`;
const QUOTED = new RegExp(
  String.raw`(?<![\p{L}\d_/.-])((?:${CALL}|${ACCENTED})(?:\^\d+)?)(?![\p{L}\d_/-]|\.\w)`,
  'u',
);

/** A check's own text, with what it quotes of the language of formulas typeset, and indices raised or lowered. */
export function words(text: string): Content {
  return text.split(QUOTED).map((part, j) => (j % 2 === 1 && typeset(part)) || notation(part));
}

/** Undefined for what only looks like a formula, such as "path(s)". */
function typeset(quoted: string): Markup | undefined {
  try {
    return formula(tex(quoted));
  } catch (error) {
    if (error instanceof FormulaError) return undefined;
    throw error;
  }
}

export function checkTable(content: Table): Markup {
  const rows = content.rows.map((row) => row.map((cell) => (typeof cell === 'string' ? words(cell) : cell)));
  return table({ ...content, rows });
}
