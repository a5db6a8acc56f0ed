import type { Certificate, CertificateComparison, JudgedTheorem } from '#spec/schemas/certificates';
import { counted, printable } from '#text/format';

export const WHAT_COUNTS =
  'Only theorems with content are counted. A theorem is a routine step if Coq can also prove it by unfolding its ' +
  'abbreviations, sums and matrices, multiplying out, taking derivatives and projections term by term, and adding ' +
  'multiples of its hypotheses. An example shows that hypotheses can be met.';

export function isSound({ theorems, audit }: Certificate): boolean {
  const passedAudit = !audit || (audit.rechecked && audit.wrongVariants.every(({ refused }) => refused));
  return passedAudit && theorems.every(({ accepted }) => accepted);
}

export function fileLine(path: string, theorems: readonly JudgedTheorem[]): string {
  const accepted = theorems.filter((theorem) => theorem.accepted).length;
  const word = accepted === theorems.length ? 'accepted' : 'REFUSED ';
  return `${word}  ${path.padEnd(52)} ${accepted} of ${theorems.length}`;
}

export function certificateText({ coq, amended, theorems, audit }: Certificate): string {
  if (coq === undefined) return 'Coq or a library is missing, so nothing was checked.';
  const having = (outcome: JudgedTheorem['outcome']): JudgedTheorem[] =>
    theorems.filter((theorem) => theorem.outcome === outcome);
  const [refused, unchecked] = [having('refused'), having('unchecked')];
  const passed = audit?.wrongVariants.filter(({ refused }) => !refused) ?? [];
  return [
    ...refused.map(({ name, reason = '' }) => `Refused: ${name}\n  ${printable(reason)}`),
    ...passed.map(({ file, wrong }) => `Not refused, though wrong: ${wrong} (${file})`),
    amended.length > 0 && `These formulas were amended, and are not the paper's: ${amended.join(', ')}.`,
    `Coq ${coq} accepted ${having('accepted').length} of ${counted(theorems.length, 'statement')}: ${kindsOf(having('accepted'))}.`,
    'Each holds under its assumptions, which the README of the project lists.',
    unchecked.length > 0 && `It stops at a refusal, and did not reach ${unchecked.length} of them.`,
    refused.length > 0 &&
      'A refusal says that the proof fails, not that the formula is false: "wavecheck verify --amend" looks for a counterexample.',
    audit && `coqchk ${audit.rechecked ? 'agrees' : 'DOES NOT agree'}.`,
    audit &&
      `Coq refused ${audit.wrongVariants.length - passed.length} of ${counted(audit.wrongVariants.length, 'wrong variant')}.`,
  ]
    .filter((line) => line)
    .join('\n');
}

export const STANDINGS = { unchanged: 'accepted earlier, sources unchanged', stale: 'stale' };

type Kinded = readonly Pick<JudgedTheorem, 'kind'>[];

export function withContent(theorems: Kinded): number {
  return theorems.filter(({ kind }) => kind === 'content').length;
}

/** In a file that it refuses, Coq does not come to classify the theorems. */
export function kindsOf(theorems: Kinded): string {
  const count = (wanted: JudgedTheorem['kind']): number =>
    theorems.filter(({ kind }) => kind === wanted).length;
  return [
    `${counted(withContent(theorems), 'theorem')} with content`,
    count('routine') > 0 && counted(count('routine'), 'routine step'),
    count('example') > 0 && counted(count('example'), 'example'),
    count(undefined) > 0 && `${count(undefined)} not classified`,
  ]
    .filter((part) => part)
    .join(', ');
}

/** What a run of `verify`, which never starts Coq, may say. Routine steps and examples are not counted. */
export function standingOf({ theorems }: Pick<CertificateComparison, 'theorems'>): string {
  const stale = theorems.filter(({ standing }) => standing === 'stale').length;
  const accepted =
    withContent(theorems) > 0
      ? `${counted(withContent(theorems), 'theorem')} with content`
      : 'only routine steps or examples';
  return [
    stale < theorems.length && `${accepted} ${STANDINGS.unchanged}`,
    stale > 0 && `${counted(stale, 'statement')} ${STANDINGS.stale}`,
  ]
    .filter((part) => part)
    .join('; ');
}
