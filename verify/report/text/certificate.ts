import type { Certificate, CertificateComparison, JudgedTheorem } from '#spec/schemas/certificates';
import { counted, printable } from '#text/format';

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
  if (coq === undefined) return `Coq is missing, so none of the ${theorems.length} theorems was checked.`;
  const having = (outcome: JudgedTheorem['outcome']): JudgedTheorem[] =>
    theorems.filter((theorem) => theorem.outcome === outcome);
  const [refused, unchecked] = [having('refused'), having('unchecked')];
  const passed = audit?.wrongVariants.filter(({ refused }) => !refused) ?? [];
  return [
    ...refused.map(({ name, reason = '' }) => `Refused: ${name}\n  ${printable(reason)}`),
    ...passed.map(({ file, wrong }) => `Not refused, though wrong: ${wrong} (${file})`),
    amended.length > 0 && `These formulas were amended, and are not the paper's: ${amended.join(', ')}.`,
    `Coq ${coq} accepted ${having('accepted').length} of ${counted(theorems.length, 'theorem')}.`,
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

/** What a run of `verify`, which never starts Coq, may say. */
export function standingOf({ theorems }: Pick<CertificateComparison, 'theorems'>): string {
  return Object.entries(STANDINGS)
    .map(([standing, words]) => [theorems.filter((one) => one.standing === standing).length, words] as const)
    .filter(([count]) => count > 0)
    .map(([count, words]) => `${counted(count, 'theorem')} ${words}`)
    .join('; ');
}
