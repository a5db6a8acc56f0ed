import type { FormulaName, Formulas } from '#spec/formulas/index';
import { onlyVariable } from './calls.js';
import { withoutDenominators } from './elementary.js';
import type { Polynomial } from './polynomial.js';
import { Reader } from './reader.js';
import { solve } from './rules.js';
import { dx } from './space.js';
import type { Indices } from './language/symbols.js';

/** An equation to assume. By its name alone, it is solved for the first variable on its left. */
export type Assumption =
  | FormulaName
  | {
      readonly formula: FormulaName;
      /** One variable for each value of its free index. */
      readonly solvedFor: readonly string[];
      /** Whether it is differentiated in x first. */
      readonly differentiated?: boolean;
    };

export interface Deduction {
  readonly given?: readonly Assumption[];
  readonly shows: readonly FormulaName[];
}

/** What is left of each case of a formula. It is proved if all are zero. */
export interface Result {
  readonly formula: FormulaName;
  readonly remainders: readonly { readonly indices: Indices; readonly left: Polynomial }[];
}

/** Subtracts the sides of each formula to be shown and rewrites the difference by the assumptions. */
export function prove(
  { given = [], shows }: Deduction,
  definitions: readonly FormulaName[],
  size: number,
  formulas: Formulas,
): Result[] {
  const reader = new Reader(
    definitions.map((name) => formulas[name]),
    size,
  );
  for (const assumption of given) assume(reader, assumption, formulas);
  return shows.map((formula) => ({
    formula,
    remainders: reader.instances(formulas[formula]).map(({ indices, left, right }) => ({
      indices,
      left: withoutDenominators(reader.known(left.minus(right))),
    })),
  }));
}

/** An equation that cannot be solved goes unused, so that what rests on it leaves a remainder. */
function assume(reader: Reader, assumption: Assumption, formulas: Formulas): void {
  const how = typeof assumption === 'string' ? undefined : assumption;
  reader.instances(formulas[nameOf(assumption)]).forEach(({ left, right }, row) => {
    const unknown = how ? onlyVariable(reader.read(how.solvedFor[row])) : left.variables().at(0);
    const residual = dx(left.minus(right), how?.differentiated ? 1 : 0);
    const rule = unknown && solve(reader.known(residual), unknown);
    if (rule) reader.rules.push(rule);
  });
}

export function nameOf(assumption: Assumption): FormulaName {
  return typeof assumption === 'string' ? assumption : assumption.formula;
}
