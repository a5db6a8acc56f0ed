// A relation of the manuscript as a claim about the paper's equation.
import { symbolsIn } from '#algebra';
import { readClaimsFile } from '#claims/file';
import { judgeClaims, type JudgingOptions } from '#claims/judge';
import { InputError } from '#errors';
import type { Edition } from '#spec/schemas/edition';
import type { JudgedClaim } from '#spec/schemas/judged-claims';
import type { Manuscript } from '../manuscript.js';
import { texOf } from '../reading/cursor.js';
import type { Clause } from './clauses.js';

export type ClaimVerdict = Pick<JudgedClaim, 'status' | 'reason'>;

export function judgedAsClaim(
  text: string,
  passage: number,
  { passages, equation }: Edition,
  options: JudgingOptions,
): ClaimVerdict {
  const { ofTheEquation = [] } = passages[passage];
  const stranger = symbolsIn(text).find((symbol) => !ofTheEquation.includes(symbol));
  if (!equation || stranger !== undefined)
    return {
      status: 'undecided',
      reason: `No check reads it, and the equation alone says nothing of ${stranger ?? 'it'}.`,
    };
  try {
    return judgeClaims(readClaimsFile({ ...equation, claims: { claim: text } }), options).claims[0];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      status: 'undecided',
      reason: `It cannot be judged: ${error.message.replace(/^.*?": | Did you mean.*/g, '')}`,
    };
  }
}

const SUPPOSING =
  /\b(if|when(ever)?|where|suppos\w+|assum\w+|let|set(ting)?|put|tak(e|ing)|choos\w+|consider\w*|defin\w+|denot\w+|such\s+that|satisf\w+|provided|unless|cases?|conditions?|no[rt]?|never|fails?|without|deterministic|at|for(?!\s+(all|every|any|each)))\b/i;
const RESTRICTING =
  /\b(if|when(ever)?|provided|unless|at|only|not|fails?|false|for(?!\s+(all|every|any|each)))\b/i;

/** Whether a new relation may be a definition or a hypothesis, or be restricted by its sentence, and so be no claim. */
export function mayBeSupposed({ piece, tokens, sides, relations }: Clause, { texts }: Manuscript): boolean {
  const text = texts.get(piece.file) ?? '';
  const [start, end] = [piece.tokens[0].from, piece.tokens.at(-1)?.to];
  const sentences = (part: string): string[] =>
    part.replace(/(?<!\\)%.*|\\(label|\w*ref)\{.*?\}/g, '').split(/\.(?![\w,])|\n\s*\n/);
  const before = sentences(text.slice(Math.max(0, start - 1000), start)).at(-1) ?? '';
  const [after] = sentences(text.slice(end).slice(0, 1000));
  const fixesAValue =
    sides.some((side) => /^-?[\d.]+$/.test(texOf(side))) &&
    sides.some((side) => /^\\?\p{L}+(_\w|_\{\w+\})?$/u.test(texOf(side)));
  const hasCompany =
    tokens.length < piece.tokens.length && /\\text\{|\\implies|\\iff|,[xt]=/.test(texOf(piece.tokens));
  return (
    relations.some((sign) => sign.includes(':')) ||
    fixesAValue ||
    hasCompany ||
    SUPPOSING.test(before) ||
    RESTRICTING.test(after)
  );
}
