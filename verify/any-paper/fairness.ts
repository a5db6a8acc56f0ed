// Which verdicts on the changes of a manuscript may stand.
import { nodesOf, parse, spelling, symbolsIn } from '#algebra';
import { isChanged, type Pair } from '#manuscript/revision/alignment';
import type { Answer, Alignment } from './answers.js';
import type { Court } from './trial.js';
import { LATER_STEP } from './verdicts.js';

/** The checks see all changes together, and a claim sees none. So it counts only where they cannot tell, and never for a definition. */
export function deciding(answers: readonly Answer[], { paper }: Court): Answer[] {
  const overrules = (checked: Answer, claim: Answer): boolean =>
    checked.amendment !== undefined &&
    checked.from === claim.from &&
    checked.to === claim.to &&
    (checked.status !== 'not-judged' || paper.formulary.roles[checked.amendment.formula] === 'definition');
  return answers.filter((one) => one.amendment ?? !answers.some((other) => overrules(other, one)));
}

/** Why a verdict may be owed to the rest of the manuscript, and not to the change itself. */
export function whyUnsafe(
  { status, amendment, read = '', reason, check, isFinal }: Answer,
  others: readonly { pair: Pair; answers: readonly Answer[] }[],
  { pairs, reader }: Alignment,
  { paper: { formulary }, formulas }: Court,
): string | undefined {
  const isClaim = (id: string): boolean => /identity|inequality/.test(formulary.roles[id]);
  const { formula } = amendment ?? {};
  if (status === 'holds' && !isFinal && reason?.startsWith(LATER_STEP)) return reason;
  if (status === 'holds' && formula !== undefined && formulary.roles[formula] === 'definition') {
    const kept = pairs.find(
      (pair) => !isChanged(pair) && pair.before?.ties.some((tie) => tie.formula === formula),
    );
    return kept && `Nothing refutes it, but line ${kept.now?.line} still has the former definition.`;
  }
  if (status === 'holds' && formula !== undefined && formulary.roles[formula] === 'inequality') {
    const [was, is] = [formulary.texts[formula], amendment?.text ?? ''].map((text) =>
      scalingOf(text, reader.edition.numbers),
    );
    return was === is
      ? undefined
      : 'No check refutes it. But it has other powers or derivatives than their data were chosen for.';
  }
  if (status !== 'refuted') return undefined;
  // A check did not see a change that could not be read, and a claim is judged with the former equation and definitions.
  const underliesClaim = (text: string): boolean =>
    [reader.edition.equation?.equations].flat().includes(text) ||
    ([reader.edition.equation?.define].flat().includes(text) && symbolsIn(read).includes(symbolsIn(text)[0]));
  const isReadByCheck = (id: string): boolean =>
    formulas.some((one) => one.id === id && one.checks.includes(check ?? ''));
  const matters = (id: string): boolean =>
    formula === undefined
      ? underliesClaim(formulary.texts[id])
      : id !== formula && !(isClaim(id) && isClaim(formula)) && isReadByCheck(id);
  const unseen = others.find(
    ({ pair, answers }) =>
      pair.now &&
      (formula === undefined
        ? answers.some((one) => one.amendment ?? one.status !== 'holds')
        : answers.every((one) => !one.amendment && one.status !== 'holds')) &&
      pair.before?.formulas.some(matters),
  );
  return (
    unseen &&
    `It fails, but was tried without the change on line ${unseen.pair.now?.line}, on which it may depend.`
  );
}

/** What decides how an inequality grows with the size and the frequency of its fields. */
function scalingOf(text: string, numbers: readonly string[]): string {
  const exponents = nodesOf(parse(text)).flatMap((node) =>
    node.type === 'operation' && node.operator === '^' && !numbers.includes(spelling(node.parts[0]))
      ? [spelling(node.parts[1])]
      : [],
  );
  return [text.match(/dx\(|(?<=_x*)x/g)?.length, ...exponents.sort()].join();
}
