// Which clause of a revision is which of the recorded manuscript.
import { diffArrays } from 'diff';
import { InputError } from '#errors';
import type { ManuscriptRecord, RecordedClause } from '#spec/schemas/manuscript-record';
import type { Manuscript } from '../manuscript.js';
import { referenceProblems, type ReferenceProblem } from '../references.js';
import type { Clause } from './clauses.js';

/** A clause that was added has no `before`, and one that was removed has no `now`. */
export interface Pair {
  readonly before?: RecordedClause;
  readonly now?: Clause;
  /** The last clause before it that both versions have, which says where it stands in the other. */
  readonly after?: { readonly before: RecordedClause; readonly now: Clause };
}

/** A stretch in which the versions differ. */
interface Hunk {
  readonly removed: RecordedClause[];
  readonly added: Clause[];
  readonly after: Pair['after'];
}

/** Papers on one equation share a few relations. A revision keeps far more than this share of them. */
const LEAST_SHARE = 0.2;

export const isChanged = ({ before, now }: Pair): boolean => before?.fingerprint !== now?.fingerprint;

/** Where a recorded clause would stand in the revision. */
export function lineNow({ line }: RecordedClause, after: Pair['after']): number {
  return Math.max(1, after ? line + after.now.line - after.before.line : line);
}

export function requireRevisionOf(
  title: string,
  record: ManuscriptRecord,
  clauses: readonly Clause[],
  file: string,
): void {
  const present = new Set(clauses.map(({ fingerprint }) => fingerprint));
  const known = record.clauses.filter(({ relations }) => relations.length > 0);
  const kept = known.filter(({ fingerprint }) => present.has(fingerprint)).length;
  if (kept < LEAST_SHARE * known.length)
    throw new InputError(
      `${file} is not a revision of "${title}": it has ${kept} of that paper's ${known.length} relations. ` +
        'For another paper, "wavecheck draft" starts a claims file.',
    );
}

/** Every clause of either version, once. A known name that comes or goes with a sentence is prose, and is left out. */
export function aligned(recorded: readonly RecordedClause[], clauses: readonly Clause[]): Pair[] {
  const { pairs, hunks } = compared(recorded, clauses);
  const taken = new Set<RecordedClause | Clause>();
  const pairUp = (fits: (before: RecordedClause, now: Clause, from: Hunk, to: Hunk) => boolean): void => {
    for (const from of hunks)
      for (const before of from.removed)
        for (const to of hunks) {
          const now =
            !taken.has(before) && to.added.find((it) => !taken.has(it) && fits(before, it, from, to));
          if (!now) continue;
          taken.add(before).add(now);
          pairs.push({ before, now, after: to.after });
        }
  };
  const isInPlace = ({ removed, added }: Hunk): boolean => removed.length === added.length;
  const sharesSide = (before: RecordedClause, now: Clause): boolean =>
    before.members[0] === now.members[0] || before.members.at(-1) === now.members.at(-1);
  // Two values that change places are two edits, and no move.
  pairUp(
    (before, now, from, to) =>
      before.fingerprint === now.fingerprint && (from === to || !isInPlace(from) || !isInPlace(to)),
  );
  pairUp(
    (before, now, from, to) =>
      from === to && isInPlace(to) && from.removed.indexOf(before) === to.added.indexOf(now),
  );
  pairUp((before, now, from, to) => from === to && sharesSide(before, now));
  pairUp(
    (before, now) => before.relations.length > 0 && before.place === now.place && sharesSide(before, now),
  );
  // One name in place of another is an edit. Where its neighbours are alike, the two fall into different hunks.
  pairUp(
    (before, now, from, to) =>
      before.isMention &&
      now.isMention &&
      (from === to || Math.abs(lineNow(before, from.after) - now.line) <= 2),
  );

  const known = new Set(recorded.map(({ fingerprint }) => fingerprint));
  const counts = (clause: RecordedClause | Clause): boolean =>
    !taken.has(clause) && !(clause.isMention && known.has(clause.fingerprint));
  return pairs.concat(
    hunks.flatMap(({ removed, added, after }) => [
      ...removed.filter(counts).map((before) => ({ before, after })),
      ...added.filter(counts).map((now) => ({ now, after })),
    ]),
  );
}

function compared(
  recorded: readonly RecordedClause[],
  clauses: readonly Clause[],
): { pairs: Pair[]; hunks: Hunk[] } {
  const [earlier, later] = [[...recorded], [...clauses]];
  const [one, other] = [earlier, later].map((all) => all.map(({ fingerprint }) => fingerprint));
  const pairs: NonNullable<Pair['after']>[] = [];
  const hunks: Hunk[] = [];
  for (const { added, removed, count } of diffArrays(one, other)) {
    const [gone, come] = [earlier.splice(0, added ? 0 : count), later.splice(0, removed ? 0 : count)];
    const [after, last] = [pairs.at(-1), hunks.at(-1)];
    if (!added && !removed) gone.forEach((before, k) => pairs.push({ before, now: come[k] }));
    else if (!last || last.after !== after) hunks.push({ removed: gone, added: come, after });
    else hunks.splice(-1, 1, { removed: last.removed.concat(gone), added: last.added.concat(come), after });
  }
  return { pairs, hunks };
}

/** A typed number that the author has changed is taken to be mended. */
export function faultyReferences(
  manuscript: Manuscript,
  record: ManuscriptRecord,
  pairs: readonly Pair[],
): ReferenceProblem[] {
  const typed = [...manuscript.typedNumbers];
  const untouched = diffArrays(
    record.typedNumbers,
    typed.map(({ number }) => number),
  ).flatMap(({ added, removed, count }) => typed.splice(0, removed ? 0 : count).filter(() => !added));
  return referenceProblems(manuscript, (one) => {
    const own = pairs.filter(({ before }) => before?.number === one.number);
    if (!untouched.includes(one) || own.length === 0) return undefined;
    const numbers = own.flatMap(({ now }) => now?.number ?? []);
    return numbers.includes(one.number) ? one.number : (numbers.at(0) ?? '');
  });
}
