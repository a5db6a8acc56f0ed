// Judges what a revised manuscript has changed. docs/manuscripts.md gives the rules.
import { InputError } from '#errors';
import type { Display } from '#harness';
import { type Manuscript as Tex, readManuscript } from '#manuscript/manuscript';
import { texOf } from '#manuscript/reading/cursor';
import {
  aligned,
  faultyReferences,
  isChanged,
  lineNow,
  type Pair,
  requireRevisionOf,
} from '#manuscript/revision/alignment';
import { clausesOf, firstChangedLine } from '#manuscript/revision/clauses';
import { EditionReader } from '#manuscript/revision/edition-reader';
import type { Texts } from '#spec/formula';
import { ManuscriptRecord } from '#spec/schemas/manuscript-record';
import type { Manuscript } from '#spec/schemas/report';
import { readJsonFile } from '#text/json/parse';
import { annotated } from './annotation.js';
import { type Answer, answersTo, type Alignment, type Sampling } from './answers.js';
import { deciding, whyUnsafe } from './fairness.js';
import { type Court, verdictsOn } from './trial.js';

export interface Revision {
  readonly manuscript: Manuscript;
  /** The changed formulas that got a verdict. The run takes them for the paper's. */
  readonly amendments: Texts;
  readonly displays: readonly Display[];
}

/** Throws an `InputError` for a file that cannot be read, or is another paper. */
export function readRevision(file: string, { title, manuscript, formulary }: Court['paper']): Alignment {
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

export async function judgeRevision(reading: Alignment, court: Court, sampling: Sampling): Promise<Revision> {
  const asked = reading.pairs
    .filter(isChanged)
    .map((pair) => ({ pair, answers: answersTo(pair, reading, court, sampling) }));
  const verdicts = await verdictsOn(
    asked.flatMap(({ answers }) => answers.flatMap(({ amendment }) => amendment ?? [])),
    court,
  );
  const tried = asked.map(({ pair, answers }) => ({
    pair,
    answers: deciding(
      answers.map((answer) => ({ ...answer, ...(answer.amendment && verdicts.get(answer.amendment)) })),
      court,
    ),
  }));
  const judged = tried.map(({ pair, answers }) => {
    const others = tried.filter((other) => other.pair !== pair);
    const fair = answers.map((answer): Answer => {
      const reason = whyUnsafe(answer, others, reading, court);
      return reason ? { ...answer, status: 'not-judged', reason } : answer;
    });
    return { pair, answers: fair, change: changeOf(pair, fair, reading.tex) };
  });
  return {
    manuscript: {
      changes: judged.map(({ change }) => change).sort((a, b) => a.line - b.line),
      references: reading.references,
    },
    amendments: amendmentsFor(
      judged.flatMap(({ answers }) => answers),
      court,
    ),
    displays: annotated(reading, judged),
  };
}

/** An identity that is true as it was and as it is needs no place in the run. Of two texts, the refuted one is shown. */
function amendmentsFor(answers: readonly Answer[], { paper }: Court): Texts {
  const having = (wanted: Answer['status']): Answer[] =>
    answers.filter(({ status, amendment }) => amendment && status === wanted);
  const standAlone = having('holds').every(
    ({ amendment }) => paper.formulary.roles[amendment?.formula ?? ''] !== 'definition',
  );
  return Object.fromEntries(
    [...having('holds').filter(({ isFinal }) => !(isFinal && standAlone)), ...having('refuted')].flatMap(
      ({ amendment }) => (amendment ? [[amendment.formula, amendment.text]] : []),
    ),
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
  const evidence = {
    holds: ` It passes the check ${check}.`,
    refuted: ` It fails the check ${check}.`,
    'not-judged': '',
  }[status];
  return {
    line: before ? (now ? firstChangedLine(now, before.lines) : lineNow(before, after)) : (now?.line ?? 1),
    place: (now ?? before)?.place ?? '',
    formulas: before?.formulas ?? [],
    status,
    written: now && (now.tokens.length < now.piece.tokens.length ? texOf(now.tokens) : now.piece.written),
    read,
    reason:
      (
        inFile((now ?? after?.now)?.piece.file ?? tex.file, tex) +
        reason.split('\n')[0] +
        (check ? evidence : '')
      ).trim() || undefined,
    findings: before?.findings ?? [],
  };
}
