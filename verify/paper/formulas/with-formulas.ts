// Running a check on the texts that a run judges.
import { Doubts, FormulaBook, FormulaError, Reading } from '#algebra';
import { NoAnswerError } from '#errors';
import { isWithin, type Outcome, type Run } from '#harness';
import { FORMULARY, type FormulaName, FORMULAS, type Formulas } from '#spec/formulas/index';
import { type Context, formulasOf, type PaperCheck } from '../context.js';
import { pointedOut } from './amendments.js';

const UNREADABLE = 'The amendment cannot be judged';

/**
 * A control shows that the check sees a near miss of the paper. Beside an amended text it need not be one,
 * so the controls are taken from a run on the paper's texts.
 */
export async function outcomeOn(
  amendments: Partial<Formulas>,
  check: PaperCheck,
  contextWith: (formulas: FormulaBook<FormulaName>) => Context,
  reading: Reading,
): Promise<Outcome> {
  const names = formulasOf(check);
  const run = async (texts: Formulas, record: Reading): Promise<Outcome> =>
    check.run(contextWith(new FormulaBook(FORMULARY, names, texts, record)));
  const amended = names.filter((name) => name in amendments);
  if (amended.length === 0) return run(FORMULAS, reading);

  const texts = { ...FORMULAS, ...amendments };
  reading.doubts = new Doubts();
  const outcome = await run(texts, reading).catch((error: unknown) => {
    throw error instanceof FormulaError ? unreadable(error, [...amended, ...names], texts) : error;
  });
  const doubt = reading.doubts.first();
  if (doubt && outcome.measurements.every(({ value, bound }) => isWithin(value, bound)))
    throw unreadable(doubt, [...amended, ...names], texts);
  const { controls } = await run(FORMULAS, new Reading()).catch(() => outcome);
  return { ...outcome, controls };
}

function unreadable(error: FormulaError, names: readonly FormulaName[], texts: Formulas): NoAnswerError {
  const name = names.find((candidate) => texts[candidate] === error.text) ?? names[0];
  const subject = texts[name] === FORMULAS[name] ? `with "${names[0]}" amended, "${name}"` : `"${name}"`;
  return new NoAnswerError(`${UNREADABLE}: ${subject}, ${pointedOut(error, texts[name])}`);
}

/** Why a check could not read an amendment, unless another refuted one all the same. */
export function unreadableIn({ summary, statements }: Run): string | undefined {
  if (summary.verdict === 'fail') return undefined;
  const checks = statements.flatMap((statement) => statement.checks);
  return checks.find(({ explanation }) => explanation?.startsWith(UNREADABLE))?.explanation;
}
