// Running a check on the paper's formulas, or on amended ones.
import { Doubts, FormulaBook, FormulaError, FormulaLog } from '#algebra';
import { NoAnswerError } from '#errors';
import { isWithin, type Outcome, type Run } from '#harness';
import type { Formulary, Texts } from '#spec/formula';
import { pointedOut } from './amendments.js';

const UNREADABLE = 'The amendment cannot be judged';

/**
 * Runs `measure` on the named formulas, as amended. A control is a slightly wrong form of the paper's formula, and
 * may happen to agree with an amended one. So the controls are always taken from a run on the paper's own texts.
 */
export async function outcomeWith(
  amendments: Texts,
  formulary: Formulary,
  names: readonly string[],
  measure: (formulas: FormulaBook) => Promise<Outcome>,
  log: FormulaLog,
): Promise<Outcome> {
  const amended = names.filter((name) => Object.hasOwn(amendments, name));
  if (amended.length === 0) return measure(new FormulaBook(formulary, names, formulary.texts, log));

  const texts = { ...formulary.texts, ...amendments };
  const unreadable = (error: FormulaError): NoAnswerError => {
    const name = [...amended, ...names].find((candidate) => texts[candidate] === error.text) ?? amended[0];
    const subject = amended.includes(name) ? `"${name}"` : `with "${amended[0]}" amended, "${name}"`;
    return new NoAnswerError(`${UNREADABLE}: ${subject}, ${pointedOut(error, texts[name])}`);
  };
  log.doubts = new Doubts();
  const outcome = await measure(new FormulaBook(formulary, names, texts, log)).catch((error: unknown) => {
    throw error instanceof FormulaError ? unreadable(error) : error;
  });
  const doubt = log.doubts.first();
  if (doubt && outcome.measurements.every(({ value, bound }) => isWithin(value, bound)))
    throw unreadable(doubt);
  const { controls } = await measure(new FormulaBook(formulary, names)).catch(() => outcome);
  return { ...outcome, controls };
}

/** Why a check could not read an amendment, unless another refuted one all the same. */
export function unreadableIn({ summary, statements }: Run): string | undefined {
  if (summary.verdict === 'fail') return undefined;
  const checks = statements.flatMap((statement) => statement.checks);
  return checks.find(({ explanation }) => explanation?.startsWith(UNREADABLE))?.explanation;
}
