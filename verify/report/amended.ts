// What a report says of a run with --amend.
import type { Run } from '#harness';
import type { Provenance } from '#spec/schemas/report';
import { checksIn } from './results.js';

const listed = (names: readonly string[]): string => new Intl.ListFormat('en-GB').format(names);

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
