import type { Solver } from '#solver';
import type { Context } from '../context.js';
import type { Data } from '../forms/holds.js';
import { worstOf, worstValue } from '../measures/residuals.js';

/** Data that a check chooses itself. They are computed once, however many formulas are tried on them. */
export function examples<Datum>(
  chosen: (solver: Solver, context: Omit<Context, 'solver' | 'formulas'>) => readonly Datum[],
): Data<Datum, undefined> {
  return {
    draw(context) {
      const data = chosen(context.solver, context);
      return {
        inputs: {},
        size: undefined,
        measure: (bound, residualsOf) => worstOf(data.map(residualsOf), bound),
        control: (wrong, bound, residualsOf, solver) => ({
          wrong,
          bound,
          value: worstValue(chosen(solver, context).map(residualsOf)),
        }),
      };
    },
  };
}
