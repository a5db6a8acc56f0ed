// Judges new texts for a paper's formulas, with whichever checks read them.
import { type AmendmentVerdict, type Paper, verdictOn } from '#harness';
import type { Texts } from '#spec/formula';
import type { ListedFormula } from '#spec/schemas/formulas';
import { type CheckResult, KINDS } from '#spec/schemas/report';

export interface Amendment {
  readonly formula: string;
  readonly text: string;
}

export interface Court {
  readonly paper: Paper;
  /** The paper's formulas, with the checks that read each. */
  readonly formulas: readonly ListedFormula[];
  readonly runCheck: (id: string, amendments: Texts) => Promise<CheckResult>;
}

/**
 * The amendments are tried together, since a changed definition may be what makes another change true. One that gets
 * no verdict beside a false one is tried again without it, and so is a second text for the same formula.
 */
export async function verdictsOn(
  amendments: readonly Amendment[],
  court: Court,
): Promise<Map<Amendment, AmendmentVerdict>> {
  const verdicts = new Map<Amendment, AmendmentVerdict>();
  let standing = amendments;
  for (let open = amendments; open.length > 0;) {
    // Of several texts for one formula, the first that is still open comes last, and so counts.
    const texts = Object.fromEntries(
      [...standing, ...open.toReversed()].map(({ formula, text }) => [formula, text]),
    );
    const tried = open.filter(({ formula, text }) => texts[formula] === text);
    const found = await triedTogether(
      tried.map(({ formula }) => formula),
      texts,
      court,
    );
    const hasFalse = found.some(({ status }) => status === 'refuted');
    tried.forEach((one, k) => {
      if (!hasFalse || found[k].status !== 'not-judged') verdicts.set(one, found[k]);
    });
    open = open.filter((one) => !verdicts.has(one));
    standing = amendments.filter((one) => verdicts.get(one)?.status === 'holds');
  }
  return verdicts;
}

/** Proofs come first, and a check is left out once all that it reads is settled. */
async function triedTogether(
  names: readonly string[],
  texts: Texts,
  { paper, formulas, runCheck }: Court,
): Promise<AmendmentVerdict[]> {
  const listed = names.flatMap((name) => formulas.filter(({ id }) => id === name));
  const readers = await Promise.all(
    [...new Set(listed.flatMap(({ checks }) => checks))].map(async (id) => ({
      id,
      order: KINDS.indexOf((await paper.checks.load(id)).kind),
    })),
  );
  const results: CheckResult[] = [];
  for (const reader of readers.sort((one, other) => one.order - other.order)) {
    const isNeeded = listed.some(
      ({ id, role, checks }) => checks.includes(reader.id) && !verdictOn(id, role, results).isFinal,
    );
    if (isNeeded) results.push(await runCheck(reader.id, texts));
  }
  return listed.map(({ id, role }) => verdictOn(id, role, results));
}
