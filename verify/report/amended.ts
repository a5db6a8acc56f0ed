// What a report says of a run with --amend or --manuscript.
import { amendmentsIn, type Change, type Run } from '#harness';
import type { Manuscript, Provenance } from '#spec/schemas/report';
import { counted } from '#text/format';
import { checksIn } from './results.js';
import { listed } from './vocabulary.js';

export const STATUS_WORDS: Record<Change['status'], string> = {
  refuted: 'refuted',
  'not-judged': 'not judged',
  holds: 'upheld',
};

/** What differs from the paper that wavecheck knows, whether it came as a manuscript or as amendments. */
export function changesOf({ summary, statements, formulas }: Run): Change[] {
  return summary.manuscript?.changes ?? amendmentsIn(statements, formulas);
}

/** "3 changes to the mathematics (1 refuted and 2 upheld) and 1 faulty reference" */
export function manuscriptTally({ changes, references }: Manuscript): string {
  const counts = Object.entries(STATUS_WORDS).flatMap(([status, word]) => {
    const count = changes.filter((change) => change.status === status).length;
    return count > 0 ? `${count} ${word}` : [];
  });
  const changed =
    changes.length > 0
      ? `${counted(changes.length, 'change')} to the mathematics (${listed(counts)})`
      : 'no change to the mathematics';
  return references.length > 0 ? `${changed} and ${counted(references.length, 'faulty reference')}` : changed;
}

/** One line of plain text for each change, and then for each faulty reference. */
export function manuscriptLines({ changes, references }: Manuscript): string[] {
  return [
    ...changes.map(({ line, place, status, read, written, reason }) =>
      [`Line ${line}, ${place}: ${STATUS_WORDS[status]}.`, read ?? written, reason && `(${reason})`]
        .filter(Boolean)
        .join(' '),
    ),
    ...references.map(({ line, problem }) => `Line ${line}: ${problem}`),
  ];
}

export function amendedScope({ amended }: Provenance): string | undefined {
  if (!amended) return undefined;
  const names = Object.keys(amended.formulas);
  const subject = names.length === 1 ? `formula ${names[0]} is` : `formulas ${listed(names)} are`;
  return `This is a verdict on an amended paper, and not on the paper as printed: the ${subject} from ${amended.file}.`;
}

/** A pass says nothing of an amendment that no check of the run read. */
export function unjudgedAmendments({ statements, formulas = [] }: Run): string | undefined {
  const judges = checksIn(statements).filter(({ verdict }) => verdict === 'pass' || verdict === 'fail');
  const unjudged = formulas.filter(
    ({ amends, checks }) => amends && !judges.some(({ id }) => checks.includes(id)),
  );
  if (unjudged.length === 0) return undefined;
  const named = unjudged.map(({ id, statements: readers }) => `${id} (read under ${listed(readers)})`);
  return `No check of this run judged the amendment of ${listed(named)}.`;
}
