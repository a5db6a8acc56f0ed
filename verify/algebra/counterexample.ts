// Terms that a proof leaves over refute nothing by themselves. This looks for data on which they are not zero.
import { audited } from './audit.js';
import { Polynomial } from './polynomial.js';
import { type Deduction, premisesOf, residualsOf, type Result, type Setting } from './prove.js';
import { rewrite, type Rule, solve } from './rules.js';
import { dx } from './space.js';
import { isNonlocal, TrialData } from './trial-data.js';
import { withDerivatives } from './variable.js';
import { dt } from './variation.js';

const TRIALS = 200;
const MOST_RULES = 24;

export interface Counterexample {
  /** What is not zero, or what a logarithm needs to be positive and is not. */
  readonly expression: string;
  readonly value: number;
  /** Numbers and Fourier series that meet all that the step assumes. */
  readonly data: Readonly<Record<string, unknown>>;
}

/** Undefined if none is found: the formula may then be true. */
export function counterexampleTo(
  { remainders, unmet }: Omit<Result, 'formula'>,
  deduction: Deduction,
  setting: Setting,
): Counterexample | undefined {
  const { result: reader } = premisesOf(deduction, setting);
  const search = (): Counterexample | undefined => {
    const rules = completed(withinSpace(reader.rules));
    const reduced = (all: Polynomial[]): Polynomial[] =>
      all.map((f) => rewrite(f, rules)).filter((f) => !f.isZero());
    const rests = reduced(remainders.map(({ left }) => left));
    const logarithms = unmet.filter(({ needs }) => needs === 'positive').map(({ of }) => of);
    const positives = (deduction.provided ?? []).flatMap((name) => reader.positives(setting.texts[name]));
    const zeros = reduced(residualsOf(deduction, setting));
    const onFields = [...rests, ...zeros].some(isNonlocal);
    // Derivatives at a point can be chosen freely, but a periodic field cannot have just any derivative.
    if (onFields) zeros.push(...rules.map(({ unknown, value }) => Polynomial.of(unknown).minus(value)));

    for (let trial = 0; trial < TRIALS && rests.length + logarithms.length > 0; trial++) {
      const data = new TrialData(trial, rules, onFields);
      if (!positives.every((f) => data.valueOf(f) > 0) || zeros.some((f) => data.valueOf(f) !== 0)) continue;
      const broken =
        rests.find((f) => Number.isFinite(data.valueOf(f)) && data.valueOf(f) !== 0) ??
        logarithms.find((f) => data.valueOf(f) < 0);
      if (broken) return { expression: broken.toString(), value: data.valueOf(broken), data: data.drawn };
    }
    return undefined;
  };
  try {
    return audited(search).result;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Where the rules know a field only by its projection, the data are taken in S_N, so that they determine the field. */
function withinSpace(rules: readonly Rule[]): Rule[] {
  const projections = rules
    .flatMap(({ value }) => value.variables())
    .flatMap((v) => {
      if (v.source.kind !== 'multiplier' || v.source.operator !== 'P_N') return [];
      const [{ factors }] = v.source.argument.terms;
      const isPlain =
        factors.length === 1 && factors[0].source.kind === 'field' && !factors[0].source.isNoise;
      return isPlain ? [{ unknown: withDerivatives(v, { x: 0 }), value: v.source.argument }] : [];
    });
  const distinct = new Map(projections.map((rule) => [rule.unknown.name, rule]));
  return [
    ...rules.map(({ unknown, value }) => ({ unknown, value: rewrite(value, projections) })),
    ...distinct.values(),
  ];
}

/** Rules for φₓ and for φₜ must give the same φₓₜ. That is a further equation, which the data have to meet too. */
function completed(given: readonly Rule[]): Rule[] {
  const rules = [...given];
  for (const [k, one] of rules.entries()) {
    for (const other of rules.slice(0, k).filter(({ unknown }) => unknown.stem === one.unknown.stem)) {
      const [x, t] = (['x', 't'] as const).map((by) => Math.max(one.unknown[by], other.unknown[by]));
      const mixed = ({ unknown, value }: Rule): Polynomial => dt(dx(value, x - unknown.x), t - unknown.t);
      const gap = rewrite(mixed(one).minus(mixed(other)), rules);
      if (gap.isZero()) continue;
      const rule = gap
        .variables()
        .filter(({ source }) => source.kind === 'field' && !source.isNoise)
        .sort((first, second) => second.t - first.t || second.x - first.x)
        .map((unknown) => solve(gap, unknown))
        .find((solved) => solved);
      if (!rule || rules.push(rule) > MOST_RULES) throw new RangeError('The assumptions cannot all be met.');
    }
  }
  return rules;
}
