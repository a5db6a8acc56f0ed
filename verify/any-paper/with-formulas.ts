// Running a check on the paper's formulas, or on amended ones.
import { Doubts, FormulaBook, FormulaError, FormulaLog, NO_VALUE } from '#algebra';
import { type AmendmentVerdict, isWithin, type Measurement, ONLY_ASSUMED, type Outcome } from '#harness';
import type { Formulary, Texts } from '#spec/formula';
import { pointedOut } from './amendments.js';
import { CANNOT_BE_JUDGED, LATER_STEP } from './verdicts.js';

/** A value that is infinite or not a number misses every bound, and refutes nothing. */
export function refutes({ value, bound }: Measurement): boolean {
  return Number.isFinite(value) && !isWithin(value, bound);
}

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
  const worded = (error: FormulaError): string => {
    const name = [...amended, ...names].find((candidate) => texts[candidate] === error.text) ?? amended[0];
    const subject = amended.includes(name) ? `"${name}"` : `with "${amended[0]}" amended, "${name}"`;
    return `${CANNOT_BE_JUDGED}: ${subject}, ${pointedOut(error, texts[name])}`;
  };
  const doubts = (log.doubts = new Doubts());
  let outcome: Outcome;
  try {
    outcome = await measure(new FormulaBook(formulary, names, texts, log));
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    return { inputs: {}, measurements: [], controls: [], undecided: worded(error) };
  }
  const printed = await measure(new FormulaBook(formulary, names)).catch(() => undefined);
  const failsAnyway = ({ quantity }: Measurement): boolean =>
    printed?.measurements.some((one) => one.quantity === quantity && !isWithin(one.value, one.bound)) ??
    false;
  const misses = outcome.measurements.filter(({ value, bound }) => !isWithin(value, bound));
  if (misses.some((one) => !refutes(one))) amended.forEach((name) => doubts.raise(texts[name], NO_VALUE));

  const refutations = misses.filter((one) => refutes(one) && !failsAnyway(one));
  const alone = (name: string): FormulaBook =>
    new FormulaBook(
      formulary,
      names,
      { ...formulary.texts, [name]: texts[name] },
      new FormulaLog(undefined, new Doubts()),
    );
  const blamed = refutations.map((one) => blamedFor(one, amended, log, alone));
  const laterStep = (name: string): string | undefined =>
    doubts.uncarried.has(texts[name])
      ? `${LATER_STEP} from "${name}" as amended: ${doubts.uncarried.get(texts[name])}. That does not refute the amendment.`
      : undefined;

  const verdictOn = (formula: string): AmendmentVerdict => {
    const text = texts[formula];
    const refutation = refutations.find((_, k) => blamed[k].includes(formula));
    if (refutation)
      return {
        formula,
        status: 'refuted',
        reason: refutation.diagnosis ?? `It misses the bound on ${refutation.quantity}.`,
      };
    const isOthers = (doubt: FormulaError): boolean =>
      amended.some((name) => name !== formula && texts[name] === doubt.text);
    const doubt = doubts.all().find((one) => !isOthers(one));
    const isShared = misses.some((one) => readFor(one, amended, log).includes(formula));
    const reason =
      (doubt && worded(doubt)) ??
      (isShared ? 'The check fails for another reason.' : outcome.undecided) ??
      (doubts.assumed.has(text) && !doubts.shown.has(text)
        ? `${ONLY_ASSUMED} ${laterStep(formula) ?? ''}`.trim()
        : undefined);
    return reason
      ? { formula, status: 'not-judged', reason }
      : { formula, status: 'holds', reason: laterStep(formula) };
  };
  const open = [...doubts.all().map(worded), ...amended.flatMap((name) => laterStep(name) ?? [])];
  const fails = misses.some((one) => refutes(one) || failsAnyway(one));
  return {
    ...outcome,
    controls: (printed ?? outcome).controls,
    undecided: outcome.undecided ?? (fails ? undefined : open.at(0)),
    amendments: amended.map(verdictOn),
  };
}

/** The amended formulas on which a measurement depends. */
function readFor(measurement: Measurement, amended: readonly string[], log: FormulaLog): string[] {
  const judging = log.judgings.find(({ measurements }) => measurements.includes(measurement));
  return amended.filter((name) => !judging || judging.read.has(name) || log.read.has(name));
}

/** Of several amendments, those that fail without the others. If none does, they fail together. */
function blamedFor(
  measurement: Measurement,
  amended: readonly string[],
  log: FormulaLog,
  alone: (name: string) => FormulaBook,
): string[] {
  const suspects = readFor(measurement, amended, log);
  const judging = log.judgings.find(({ measurements }) => measurements.includes(measurement));
  if (suspects.length < 2 || !judging) return suspects;
  const guilty = suspects.filter((name) => {
    try {
      return judging.measure(alone(name)).some(refutes);
    } catch (error) {
      if (error instanceof FormulaError) return false;
      throw error;
    }
  });
  return guilty.length > 0 ? guilty : suspects;
}
