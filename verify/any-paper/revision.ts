// Judges what a revised manuscript has changed. docs/manuscripts.md gives the rules.
import { definitionIn, FormulaError, isSameClaim, symbolsIn } from '#algebra';
import { range } from '#arrays';
import type { Change, Display } from '#harness';
import { InputError } from '#errors';
import { type Manuscript as Tex, readManuscript } from '#manuscript/manuscript';
import { texOf } from '#manuscript/reading/cursor';
import {
  aligned,
  faultyReferences,
  isChanged,
  type Pair,
  requireRevisionOf,
} from '#manuscript/revision/alignment';
import { judgedAsClaim, mayBeSupposed } from '#manuscript/revision/claims';
import { clausesOf, firstChangedLine } from '#manuscript/revision/clauses';
import { EditionReader } from '#manuscript/revision/edition-reader';
import { fingerprintOfReading, withReading } from '#manuscript/revision/record';
import type { Texts } from '#spec/formula';
import { ManuscriptRecord, type Tie } from '#spec/schemas/manuscript-record';
import type { Manuscript, Profile } from '#spec/schemas/report';
import { readJsonFile } from '#text/json/parse';
import { requireAmendment } from './amendments.js';
import { annotated } from './annotation.js';
import { type Amendment, type Court, verdictsOn } from './trial.js';

export interface Revision {
  readonly manuscript: Manuscript;
  /** The changed formulas that got a verdict. The run takes them for the paper's. */
  readonly amendments: Texts;
  readonly displays: readonly Display[];
}

/** What became of the relation between two members of a changed clause. */
export interface Answer {
  readonly from: number;
  readonly to: number;
  readonly read?: string;
  readonly amendment?: Amendment;
  readonly status: Change['status'];
  readonly reason?: string;
  readonly check?: string;
}

export interface Reading {
  readonly tex: Tex;
  readonly pairs: readonly Pair[];
  readonly reader: EditionReader;
  readonly references: Manuscript['references'];
}

type Sampling = { readonly seed: number; readonly profile: Profile };

/** Throws an `InputError` for a file that cannot be read, or is another paper. */
export function readRevision(file: string, { title, manuscript, formulary }: Court['paper']): Reading {
  if (!manuscript) throw new InputError(`There is no record of the manuscript of "${title}".`);
  const tex = readManuscript(file);
  const [record, clauses] = [readJsonFile(manuscript.record).conformingTo(ManuscriptRecord), clausesOf(tex)];
  requireRevisionOf(title, record, clauses, file);
  const pairs = aligned(record.clauses, clauses);
  const references = faultyReferences(tex, record, pairs).map(({ file, line, problem }) => ({
    line,
    problem: inFile(file, tex) + problem,
  }));
  return { tex, pairs, references, reader: new EditionReader(manuscript.edition, formulary) };
}

const inFile = (file: string, tex: Tex): string => (file === tex.file ? '' : `The line is in ${file}. `);

export async function judgeRevision(reading: Reading, court: Court, sampling: Sampling): Promise<Revision> {
  const asked = reading.pairs
    .filter(isChanged)
    .map((pair) => ({ pair, answers: answersTo(pair, reading, court, sampling) }));
  const verdicts = await verdictsOn(
    asked.flatMap(({ answers }) => answers.flatMap(({ amendment }) => amendment ?? [])),
    court,
  );
  const tried = asked.map(({ pair, answers }) => ({
    pair,
    answers: answers.map((answer): Answer => ({
      ...answer,
      ...(answer.amendment && verdicts.get(answer.amendment)),
    })),
  }));
  const judged = tried.map(({ pair, answers }) => {
    const others = tried.filter((other) => other.pair !== pair);
    const fair = answers.map((answer): Answer => {
      const reason = whyUnsafe(answer, others, reading, court);
      return reason ? { ...answer, status: 'not-judged', reason } : answer;
    });
    return { pair, answers: fair, change: changeOf(pair, fair, reading.tex) };
  });
  // A refuted text comes last, so that it is the one of its formula that the run shows.
  const amendments = (['holds', 'refuted'] as const).flatMap((wanted) =>
    judged.flatMap(({ answers }) =>
      answers.flatMap(({ amendment, status }) => (status === wanted && amendment) || []),
    ),
  );
  return {
    manuscript: {
      changes: judged.map(({ change }) => change).sort((a, b) => a.line - b.line),
      references: reading.references,
    },
    amendments: Object.fromEntries(amendments.map(({ formula, text }) => [formula, text])),
    displays: annotated(reading, judged),
  };
}

/** One answer for each relation that the change touches. Those with an amendment still await the checks. */
export function answersTo(
  { before, now, after }: Pair,
  { reader, tex }: Reading,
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
    const passage = reader.passagesAt((before ?? after?.before)?.line ?? 1).at(0);
    return links.map((from) => {
      if (passage === undefined) return unjudged('It is new, and no check reads it.', from);
      const { text, refusal } = reader.read(now, { from, to: from + 1, passage });
      const answer =
        text === undefined ? unjudged(`It is new. ${refusal}`, from) : asClaim(from, passage, text);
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
    const { text: read, refusal } = reader.read(now, tie);
    if (read === undefined) return { ...unjudged(refusal, from), to };
    if (fingerprintOfReading(read) === tie.reading)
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

/** Why a verdict may be owed to the rest of the manuscript, and not to the change itself. */
function whyUnsafe(
  { status, amendment, read = '', check }: Answer,
  others: readonly { pair: Pair; answers: readonly Answer[] }[],
  { pairs }: Reading,
  { paper: { formulary }, formulas }: Court,
): string | undefined {
  const isClaim = (id: string): boolean => /identity|inequality/.test(formulary.roles[id]);
  const { formula } = amendment ?? {};
  if (status === 'holds' && formula !== undefined && formulary.roles[formula] === 'definition') {
    const kept = pairs.find(
      (pair) => !isChanged(pair) && pair.before?.ties.some((tie) => tie.formula === formula),
    );
    return kept && `Nothing refutes it, but line ${kept.now?.line} still has the former definition.`;
  }
  if (status !== 'refuted') return undefined;
  // A check did not see a change that could not be read, and a claim is judged with the former definitions.
  const matters = (id: string): boolean =>
    formula === undefined
      ? formulary.roles[id] === 'definition' &&
        symbolsIn(read).includes(definitionIn(formulary.texts[id])?.symbol ?? '')
      : !(isClaim(id) && isClaim(formula)) &&
        id !== formula &&
        formulas.some((one) => one.id === id && one.checks.includes(check ?? ''));
  const unseen = others.find(
    ({ pair, answers }) =>
      pair.now &&
      answers.some((one) => one.status !== 'holds') &&
      !(formula !== undefined && answers.some((one) => one.amendment)) &&
      pair.before?.formulas.some(matters),
  );
  return (
    unseen &&
    `It fails, but was tried without the change on line ${unseen.pair.now?.line}, on which it may depend.`
  );
}

/** A chain is refuted if one of its relations is, and holds if all do. */
function changeOf(
  { before, now, after }: Pair,
  answers: readonly Answer[],
  tex: Tex,
): Manuscript['changes'][number] {
  const having = (wanted: Answer['status']): Answer[] => answers.filter(({ status }) => status === wanted);
  const {
    status,
    read,
    reason = '',
    check,
  } = having('refuted').at(0) ?? having('not-judged').at(0) ?? answers[0];
  const shift = after ? after.now.line - after.before.line : 0;
  const evidence = {
    holds: ` It passes the check ${check}.`,
    refuted: ` It fails the check ${check}.`,
    'not-judged': '',
  }[status];
  return {
    line: now ? firstChangedLine(now, before?.lines ?? [[0, '']]) : Math.max(1, (before?.line ?? 1) + shift),
    place: (now ?? before)?.place ?? '',
    formulas: before?.formulas ?? [],
    status,
    written: now && (now.tokens.length < now.piece.tokens.length ? texOf(now.tokens) : now.piece.written),
    read,
    reason:
      (inFile((now ?? after?.now)?.piece.file ?? tex.file, tex) + reason + (check ? evidence : '')).trim() ||
      undefined,
    findings: before?.findings ?? [],
  };
}
