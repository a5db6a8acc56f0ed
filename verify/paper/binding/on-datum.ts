// One of the engine's data as an example, on which any text of a claim can be evaluated.
import { holds, type Link, linksOf, NO_VALUE } from '#algebra';
import { related } from '#algebra/language/build';
import { Evaluator } from '#algebra/numerical/evaluate';
import { Surroundings } from '#algebra/numerical/scope';
import { range } from '#arrays';
import { Admissible } from '#claims/admissible';
import { compared, missOf, pointsFor } from '#claims/comparison';
import type { Equation, Link as Sides } from '#claims/equation';
import { givenBy, Valuation } from '#claims/valuation';
import type { Datum } from '#spec/schemas/judged-claims';
import type { Measured } from './example.js';
import { type Setting, stated } from './stated.js';

/** Fields are compared at so many points, the same for every text, and wherever else they are out of order. */
const POINTS = 16;

export function onDatum(setting: Setting, given: Datum): Measured {
  const { u } = givenBy(given).states[0].fields;
  return {
    scopes: [],
    run: u && { initial: u },
    links(formulas, name, constants) {
      const { equation, obligations } = stated(setting, formulas, name);
      const datum = { ...given, parameters: { ...given.parameters, ...constants } };
      const assumed = equation.assumptions.flatMap(({ links }) => links).length;
      const links = obligations.flatMap(({ link, conditions }) => {
        const premises = conditions.slice(assumed).flatMap((one) => evaluated(one, equation, datum));
        if (!premises.every(holds)) return [];
        const found = evaluated(link, equation, datum);
        const isMissed = !constants && equation.fields.length > 0 && !found.every(holds);
        if (!isMissed) return found.slice(0, POINTS);
        // Only what exceeds the error of the computation is a miss.
        if (!new Admissible(equation, datum.states.length, conditions).surelyAdmits(datum)) return [];
        const { left, right, miss, error, size } = compared(equation.quantities, link, datum);
        const pointwise = found
          .slice(0, POINTS)
          .map((one) => ({ ...one, gap: Math.min(one.gap, miss) - error }));
        return [...pointwise, { ...found[0], left, right, gap: miss - error, size }].map((one) =>
          one.relation === '=' ? { ...one, gap: Math.max(0, one.gap) } : one,
        );
      });
      formulas.log.onLinks?.(links, 'claim');
      if (!formulas.log.doubts || !links.some(({ gap }) => Number.isNaN(gap))) return links;
      formulas.doubt(name, NO_VALUE);
      return [];
    },
  };
}

/** Numbers are compared beyond the range of floating point. Of fields, the last link is at the point of the greatest miss. */
function evaluated(sides: Sides, { quantities, fields }: Equation, datum: Datum): Link[] {
  const { relation } = sides;
  if (fields.length === 0) {
    const evaluator: Evaluator = new Evaluator((name, where) => {
      const value = quantities.explicit.get(name);
      return value && evaluator.amount(value, where);
    });
    return linksOf(related(sides.left, relation, sides.right), new Surroundings(datum.parameters), evaluator);
  }
  const valuation = new Valuation(quantities, givenBy(datum), pointsFor(datum));
  const amounts = [sides.left, sides.right].map((side) => valuation.amount(side));
  const [left, right] = amounts.map(({ value }) => valuation.sampled(value).values);
  const size = amounts[0].size + amounts[1].size;
  const gapAt = (j: number): number => (Number.isFinite(size) ? missOf(sides, left[j], right[j]) : NaN);
  const worst = left.reduce((so, _, j) => (gapAt(j) > gapAt(so) ? j : so), 0);
  return [...range(POINTS).map((k) => (k * left.length) / POINTS), worst].map((j) => ({
    left: left[j],
    right: right[j],
    relation,
    gap: gapAt(j),
    size,
    indices: {},
  }));
}
