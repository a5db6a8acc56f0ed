// A quantity y that behaves like a power of x.
import { type Bound, exponentOf, measuredExponent, type Point } from '#harness';
import type { Context } from '../context.js';
import { type Evidence, extended } from './evidence.js';

export interface Rate<Given> {
  /** What the report calls the power. */
  readonly quantity: string;
  /** It is called again for each amended text of a formula that it reads, so long computations belong in `setUp`. */
  readonly points: (given: Given) => readonly Point[];
  /** Where the fitted power has to lie. */
  readonly within: Bound;
  /** Controls, by name: points from a wrong computation, whose power has to lie outside. */
  readonly wrongData?: Readonly<Record<string, (given: Given) => readonly Point[]>>;
}

export function tryRates<Given extends Context>(given: Given, rates: readonly Rate<Given>[]): Evidence {
  return {
    measurements: rates.flatMap(({ quantity, points, within }) =>
      given.formulas.judged((formulas) => [
        measuredExponent(quantity, points(extended(given, { formulas })), within),
      ]),
    ),
    wrongTexts: [],
    wrongData: rates.flatMap(({ within, wrongData = {} }) =>
      Object.entries(wrongData).map(([wrong, points]) => ({
        wrong,
        value: exponentOf(points(extended(given, { formulas: given.formulas.with() }))),
        bound: within,
      })),
    ),
    tables: [],
  };
}
