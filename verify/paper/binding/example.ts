import type { FormulaBook, Link, Scope, Value } from '#algebra';
import type { Scheme } from '#galerkin';
import type { FormulaName } from '#spec/formulas/index';
import type { ProblemDefinition } from '#spec/schemas/problem';
import { toSeries, withModes } from '#spectral';
import { supremum } from '../measures/maxima.js';

type Constants = Readonly<Record<string, number>>;

/** The values that a formula's symbols took in one computation. Any text of the formula can be evaluated on them. */
export interface Measured {
  /** One scope for each time or point. Give a function if some values come from a formula that may be amended. */
  readonly scopes: readonly Scope[] | ((formulas: FormulaBook) => readonly Scope[]);
  /** In place of the scopes, where the engine for claims evaluates. `constants` are values for the open ones. */
  links?(formulas: FormulaBook, name: FormulaName, constants?: Constants): Link[];
  /** What it takes to repeat the computation. */
  readonly run?: Pick<Scheme, 'initial'> & Partial<Scheme> & { readonly endTime?: number };
}

/** Data on which a formula is tried. If the formula fails there, this is the counterexample. */
export interface Example extends Measured {
  /** The data in words, such as "a peakon of height 100". */
  readonly datum: string;
  /** Set if the data solve only a truncation of the equation. They can then raise a doubt, and refute nothing. */
  readonly isTruncated?: boolean;
}

/** Both sides of each relation in the formula, in each scope, with `symbols` added to it. */
export function linksIn(
  example: Measured,
  formulas: FormulaBook,
  name: FormulaName,
  symbols?: Constants,
): Link[] {
  if (example.links) return example.links(formulas, name, symbols);
  const { scopes } = example;
  return (typeof scopes === 'function' ? scopes(formulas) : scopes).flatMap((scope) =>
    formulas.links(name, symbols ? { ...scope, ...symbols } : scope),
  );
}

/** The counterexample as the report shows it. The report saves `problem` as a file that can be run. */
export function refutation(
  { datum, run }: Example,
  { left, right, written }: Pick<Link, 'left' | 'right' | 'written'>,
): Record<string, unknown> {
  const sides = {
    datum,
    'left side': written?.[0] ?? String(left),
    'right side': written?.[1] ?? String(right),
  };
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

/** A maximum over a grid is too low, and would refute an inequality that is attained. This one errs by 2e-8. */
export const TRUE_MAXIMA: Scope = {
  'normLinf()': (f: Value) => (typeof f === 'number' ? Math.abs(f) : supremum(withModes(f, 2 * f.modes))),
};
