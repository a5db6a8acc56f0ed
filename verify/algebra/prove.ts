import { type FormulaName, FORMULAS, type Formulas } from '#spec/formulas/index';
import { audited, type Audited, type SideCondition } from './audit.js';
import { onlyVariable } from './calls.js';
import { withoutDenominators } from './elementary.js';
import type { Indices } from './language/symbols.js';
import { blaming } from './language/tree.js';
import type { Polynomial } from './polynomial.js';
import { Reader } from './reader.js';
import { solve } from './rules.js';
import { Signs } from './signs.js';
import { dx } from './space.js';

/** An equation to assume. By its name alone, it is solved for the first variable on the left of the paper's text. */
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
  /** Strict inequalities, from which the side conditions of logarithms and quotients have to follow. */
  readonly provided?: readonly FormulaName[];
  readonly shows: readonly FormulaName[];
}

/** What is left of each case of a formula. It is proved if all are zero and no side condition is unmet. */
export interface Result {
  readonly formula: FormulaName;
  readonly remainders: readonly { readonly indices: Indices; readonly left: Polynomial }[];
  readonly unmet: readonly SideCondition[];
}

/** Subtracts the sides of each formula to be shown and rewrites the difference by the assumptions. */
export function prove(
  deduction: Deduction,
  definitions: readonly FormulaName[],
  size: number,
  formulas: Formulas,
): Result[] {
  const { result: reader, conditions: presumed } = premisesOf(deduction, definitions, size, formulas);
  const { result: signs } = audited(
    () => new Signs((deduction.provided ?? []).flatMap((name) => reader.positives(formulas[name]))),
  );
  return deduction.shows.map((formula) =>
    blaming(formulas[formula], () => {
      const { result: remainders, conditions } = audited(() =>
        reader.instances(formulas[formula]).map(({ indices, left, right }) => ({
          indices,
          left: withoutDenominators(reader.known(left.minus(right))),
        })),
      );
      const distinct = new Map([...presumed, ...conditions].map((one) => [one.needs + String(one.of), one]));
      const { result: unmet } = audited(() => [...distinct.values()].filter((one) => !signs.meets(one)));
      return { formula, remainders, unmet };
    }),
  );
}

/** The lines of a step share these, and solving them is most of the work. */
let lastPremises: { key: string; premises: Audited<Reader> } | undefined;

/** A reader that has assumed what is given. */
export function premisesOf(
  { given = [] }: Deduction,
  definitions: readonly FormulaName[],
  size: number,
  formulas: Formulas,
): Audited<Reader> {
  const abbreviations = definitions.map((name) => formulas[name]);
  const key = JSON.stringify([abbreviations, size, given, given.map((one) => formulas[nameOf(one)])]);
  if (lastPremises?.key === key) return lastPremises.premises;
  const premises = audited(() => {
    const reader = new Reader(abbreviations, size);
    for (const assumption of given)
      blaming(formulas[nameOf(assumption)], () => assume(reader, assumption, formulas));
    return reader;
  });
  lastPremises = { key, premises };
  return premises;
}

/** An equation that cannot be solved goes unused, so that what rests on it leaves a remainder. */
function assume(reader: Reader, assumption: Assumption, formulas: Formulas): void {
  const name = nameOf(assumption);
  const how = typeof assumption === 'string' ? undefined : assumption;
  const instances = reader.instances(formulas[name]);
  const unknowns =
    how?.solvedFor.map((unknown) => onlyVariable(reader.read(unknown))) ??
    (formulas[name] === FORMULAS[name] ? instances : reader.instances(FORMULAS[name])).map(({ left }) =>
      left.variables().at(0),
    );
  instances.forEach(({ left, right }, row) => {
    const unknown = unknowns.at(row);
    const residual = dx(left.minus(right), how?.differentiated ? 1 : 0);
    const rule = unknown && solve(reader.known(residual), unknown);
    if (rule) reader.rules.push(rule);
  });
}

/** The amended assumptions that a proof cannot use in full: they have more equations than the paper's, or other unknowns. */
export function partlyUsed(
  deduction: Deduction,
  definitions: readonly FormulaName[],
  size: number,
  formulas: Formulas,
): FormulaName[] {
  const amended = (deduction.given ?? []).filter((one) => formulas[nameOf(one)] !== FORMULAS[nameOf(one)]);
  const isUsedUp = (assumption: Assumption, texts: Formulas): boolean => {
    const [{ remainders }] = prove({ ...deduction, shows: [nameOf(assumption)] }, definitions, size, texts);
    const times = typeof assumption !== 'string' && assumption.differentiated ? 1 : 0;
    const { result: reader } = premisesOf(deduction, definitions, size, texts);
    return audited(() => remainders.every(({ left }) => reader.known(dx(left, times)).isZero())).result;
  };
  return amended.filter((one) => !isUsedUp(one, formulas) && isUsedUp(one, FORMULAS)).map(nameOf);
}

export function nameOf(assumption: Assumption): FormulaName {
  return typeof assumption === 'string' ? assumption : assumption.formula;
}
