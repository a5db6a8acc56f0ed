// An inequality for all fields or numbers. The engine of verify/claims/ judges it, and a check says only where it binds.
import { type FormulaBook, spelling } from '#algebra';
import { Admissible } from '#claims/admissible';
import { inWords } from '#claims/counterexample';
import { NO_VALUE, randomData } from '#claims/identity';
import { Judge } from '#claims/verdict';
import { RandomStream } from '#galerkin';
import { atMost, type Measurement, roundOff } from '#harness';
import { FORMULAS } from '#spec/formulas/index';
import { refutation } from '../binding/example.js';
import { onDatum } from '../binding/on-datum.js';
import { randomStates, withOwnState } from '../binding/shapes.js';
import { datumOf, fieldsOf, type Setting, stated, type Values, withoutMeans } from '../binding/stated.js';
import type { Context } from '../context.js';
import type { Tried } from './evidence.js';
import type { Inequality } from './inequality.js';
import { hasOpenConstant } from './open-constant.js';

export interface Claim extends Tried, Pick<Inequality<Context>, 'nearMisses'> {
  readonly forAll: Setting;
  /** Data that attain it or nearly, by their descriptions. They make the near misses fail on every seed. */
  readonly bindsOn?: Readonly<Record<string, Values>>;
}

const ROUND_OFF = roundOff(16, 'numbers have a handful of terms, and for fields the error bar is taken off');
const NONE = atMost(0, 'the inequality is claimed for all data');

/** The claim on its binding data and on random ones. These settle most wrong texts without a search. */
export function asInequality(claim: Claim): Inequality<Context> {
  const { forAll, formula, bindsOn = {} } = claim;
  const fields = fieldsOf(forAll);
  const on: Inequality<Context>['on'] = (context) => {
    const { formulas, seed, sized } = context;
    const onState: Parameters<typeof randomStates>[1] = (u) =>
      onDatum(forAll, datumOf(forAll, Object.fromEntries(fields.map((name) => [name, u]))));
    if (hasOpenConstant(formulas.with(), formula))
      return fields.length > 0 ? [randomStates(seed, onState)] : [];
    const { equation } = stated(forAll, formulas.with(FORMULAS), formula);
    const assumed = equation.assumptions.flatMap(({ links }) => links);
    const stream = new RandomStream('claim', seed, formula);
    const drawn = randomData(
      new Admissible(equation, 1, assumed),
      stream,
      fields.length > 0 ? sized(4, 8) : 16,
    );
    return [
      ...Object.entries(bindsOn).map(([datum, values]) => ({
        datum,
        ...onDatum(forAll, datumOf(forAll, values)),
      })),
      ...drawn.map(withoutMeans).map((datum) => ({ datum: inWords(datum), ...onDatum(forAll, datum) })),
      ...(fields.includes('u') ? withOwnState(context, sized(1000, 5000), onState) : []),
    ];
  };
  return { ...claim, on, within: ROUND_OFF };
}

/**
 * The engine's whole search takes seconds. The paper's own text is attained by its binding data, which a search could
 * only approach. So the search is for changed texts, which may bind anywhere.
 */
export function searched(
  { forAll, formula, about }: Claim,
  formulas: FormulaBook,
  seed: number,
): Measurement[] {
  const claim = stated(forAll, formulas, formula);
  if (claim === stated(forAll, formulas.with(FORMULAS), formula) || hasOpenConstant(formulas, formula))
    return [];
  // Its cost grows with the square of the number of fields.
  const judge = new Judge(
    claim.equation,
    fieldsOf(forAll).length > 1 ? 'quick' : 'standard',
    seed,
    spelling(claim.tree),
  );
  const { status, reason, tried, bestConstant, counterexample } = formulas.within(formula, () =>
    judge.verdictOn(claim.tree),
  );
  // Whether a side has a value is decided on the claim's other data, which are compared in a wider range.
  if (status === 'undecided' && reason !== NO_VALUE) formulas.doubt(formula, reason);
  const best = bestConstant ? ` The best constant that was found is ${bestConstant.toPrecision(4)}.` : '';
  const measurement = {
    quantity: `${about}: the counterexamples that a search found`,
    value: Number(status === 'refuted'),
    bound: NONE,
    samples: tried?.count ?? 1,
  };
  if (!counterexample) return [measurement];
  const datum = withoutMeans(counterexample.datum);
  // The report saves u as a problem file, which then holds the whole datum.
  const isProblem = fieldsOf(forAll).join() === 'u';
  const example = { datum: inWords(datum), ...onDatum(forAll, datum) };
  return [
    {
      ...measurement,
      counterexample: { ...refutation(example, counterexample), ...(!isProblem && { values: datum }) },
      diagnosis: `${reason} That refutes ${about}.${best}`,
    },
  ];
}
