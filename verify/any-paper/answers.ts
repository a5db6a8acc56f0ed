// Reads each relation that a change touches, as an amendment or as a claim about the equation.
import { FormulaError, isSameClaim } from '#algebra';
import { range } from '#arrays';
import type { Change } from '#harness';
import type { Manuscript as Tex } from '#manuscript/manuscript';
import type { Pair } from '#manuscript/revision/alignment';
import { judgedAsClaim, mayBeSupposed } from '#manuscript/revision/claims';
import type { EditionReader } from '#manuscript/revision/edition-reader';
import { withReading } from '#manuscript/revision/record';
import type { Tie } from '#spec/schemas/manuscript-record';
import type { Manuscript, Profile } from '#spec/schemas/report';
import { requireAmendment } from './amendments.js';
import type { Amendment, Court } from './trial.js';

/** What became of the relation between two members of a changed clause. */
export interface Answer {
  readonly from: number;
  readonly to: number;
  readonly read?: string;
  readonly amendment?: Amendment;
  readonly status: Change['status'];
  readonly reason?: string;
  readonly check?: string;
  /** It was proved or refuted. */
  readonly isFinal?: boolean;
}

/** A revision, aligned with the record. */
export interface Alignment {
  readonly tex: Tex;
  readonly pairs: readonly Pair[];
  readonly reader: EditionReader;
  readonly references: Manuscript['references'];
}

export type Sampling = { readonly seed: number; readonly profile: Profile };

/** One answer for each relation that the change touches. Those with an amendment still await the checks. */
export function answersTo(
  { before, now, after }: Pair,
  { reader, tex }: Alignment,
  { paper }: Pick<Court, 'paper'>,
  sampling: Sampling,
): Answer[] {
  const unjudged = (reason: string, from = 0): Answer => ({
    from,
    to: from + 1,
    status: 'not-judged',
    reason,
  });
  if (!now) return [unjudged('It was removed, and stood here.')];
  if (now.relations.length === 0) return [unjudged('It is no relation, so it is neither true nor false.')];
  const asClaim = (from: number, passage: number, read: string): Answer => {
    const { status, reason } = judgedAsClaim(read, passage, reader.edition, sampling);
    const ours = status === 'refuted' ? status : status === 'undecided' ? 'not-judged' : 'holds';
    return { from, to: from + 1, read, reason, status: ours };
  };
  const links = range(now.relations.length);

  if (before?.members.length !== now.members.length) {
    const passages = reader
      .passagesAt((before ?? after?.before)?.line ?? 1)
      .filter((k) => reader.edition.passages[k].ofTheEquation);
    return links.map((from) => {
      const readings = passages.map((passage) => ({
        passage,
        ...reader.read(now, { from, to: from + 1, passage }),
      }));
      const best = readings.find(({ text }) => text !== undefined) ?? readings.at(0);
      if (best?.text === undefined)
        return unjudged(`It is new. ${best?.refusal ?? 'No check reads it.'}`, from);
      const answer = asClaim(from, best.passage, best.text);
      return answer.status === 'refuted' && mayBeSupposed(now, tex)
        ? {
            ...answer,
            status: 'not-judged',
            reason: 'It is not true of every solution, but may be meant as a definition or a condition.',
          }
        : answer;
    });
  }

  const isTouched = (from: number, to: number): boolean =>
    [from, to].some((k) => before.members[k] !== now.members[k]) ||
    before.relations.slice(from, to).join() !== now.relations.slice(from, to).join();
  const answerTo = (tie: Tie): Answer => {
    const { from, to, passage, formula } = tie;
    const { text: read, fingerprint, refusal } = reader.read(now, tie);
    if (read === undefined) return { ...unjudged(refusal, from), to };
    if (fingerprint === tie.reading)
      return {
        ...unjudged(
          'What changed is a part that the reading leaves out, such as an argument or a range.',
          from,
        ),
        to,
        read,
      };
    return formula === undefined
      ? asClaim(from, passage, read)
      : { from, to, read, ...asAmendment(formula, tie, read, paper) };
  };
  const answers = before.ties.filter(({ from, to }) => isTouched(from, to)).map(answerTo);
  const isProved = ({ from, to }: Answer): boolean =>
    answers.some((one) => one.from === from && one.to === to && one.status === 'holds');
  const untied = links.filter(
    (k) => isTouched(k, k + 1) && !answers.some(({ from, to }) => from === k && to === k + 1),
  );
  const why =
    before.formulas.length > 0
      ? 'Our formula is not this relation word for word.'
      : 'No check reads this relation.';
  return [
    ...answers.filter((one) => one.status === 'holds' || !isProved(one)),
    ...untied.map((k) => unjudged(why, k)),
  ];
}

function asAmendment(
  formula: string,
  tie: Tie,
  read: string,
  { formulary }: Court['paper'],
): Omit<Answer, 'from' | 'to'> {
  const printed = formulary.texts[formula];
  const text = withReading(printed, tie, read);
  try {
    requireAmendment(formula, text, formulary);
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { status: 'not-judged', reason: `It cannot be judged: ${error.message}` };
  }
  return isSameClaim(printed, text, formulary)
    ? { status: 'holds', reason: 'It says the same as before.' }
    : { status: 'not-judged', amendment: { formula, text } };
}
