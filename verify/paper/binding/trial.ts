import type { FormulaBook, Link, Scope, Value } from '#algebra';
import type { Scheme } from '#galerkin';
import type { FormulaName } from '#spec/formulas/index';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { toSeries, withModes } from '#spectral';
import { supremum } from '../measures/maxima.js';

/** What was measured on one datum, ready for any text of a formula to be evaluated on it. */
export interface Trial {
  /** In words. */
  readonly datum: string;
  /** One for each time or point. It is a function if a symbol is best taken from its definition once, beforehand. */
  readonly scopes: readonly Scope[] | ((formulas: FormulaBook) => readonly Scope[]);
  /** What it takes to run the datum again. */
  readonly run?: Pick<Scheme, 'initial'> & Partial<Scheme> & { readonly endTime?: number };
}

export function linksIn({ scopes }: Trial, formulas: FormulaBook, name: FormulaName): Link[] {
  return (typeof scopes === 'function' ? scopes(formulas) : scopes).flatMap((scope) =>
    formulas.links(name, scope),
  );
}

/** The report saves `problem` as a file. */
export function refutation({ datum, run }: Trial, { left, right }: Link): Record<string, unknown> {
  const sides = { datum, 'left side': String(left), 'right side': String(right) };
  if (!run) return sides;
  const { initial, sigma = [], dt, endTime = dt ?? 1 } = run;
  const problem: ProblemDefinition = {
    schemaVersion: 1,
    length: initial.length,
    ...(dt !== undefined && { modes: initial.modes, dt }),
    endTime,
    initial: toSeries(initial),
    ...(sigma.length > 0 && { noise: { sigma } }),
  };
  return { ...sides, problem };
}

/** A maximum over a grid is too low, and would refute an inequality that is attained. These err by 2e-8. */
export const TRUE_MAXIMA: Scope = {
  'normLinf()': (f: Value) => (typeof f === 'number' ? Math.abs(f) : supremum(withModes(f, 2 * f.modes))),
};
