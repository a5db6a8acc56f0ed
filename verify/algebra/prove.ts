import type { Formulary, Texts } from '#spec/formula';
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

/**
 * An equation that a proof assumes. It is solved for one unknown, which is then replaced wherever it or a derivative
 * of it stands. By its id alone, it is solved for the first variable on the left of the paper's text.
 */
export type Assumption<Name extends string = string> =
  | Name
  | {
      readonly formula: Name;
      /** Another unknown, such as "w_x". A formula with a free index takes one for each value of the index. */
      readonly solvedFor: readonly string[];
      /** Whether the equation is differentiated in x first. */
      readonly differentiated?: boolean;
    };

/** What a deduction is made from. */
export interface Setting {
  readonly paper: Formulary;
  /** The paper's texts, or amended ones. */
  readonly texts: Texts;
  /** The ids of the definitions that hold throughout. */
  readonly where: readonly string[];
  /** Indices run from 1 to this. */
  readonly size: number;
}

export interface Deduction<Name extends string = string> {
  readonly given?: readonly Assumption<Name>[];
  /** Strict inequalities, from which the side conditions of logarithms and quotients have to follow. */
  readonly provided?: readonly Name[];
  readonly shows: readonly Name[];
}

/** What is left of each case of a formula. It is proved if all are zero and no side condition is unmet. */
export interface Result {
  readonly formula: string;
  readonly remainders: readonly { readonly indices: Indices; readonly left: Polynomial }[];
  readonly unmet: readonly SideCondition[];
}

/** Subtracts the sides of each formula to be shown and rewrites the difference by the assumptions. */
export function prove(deduction: Deduction, setting: Setting): Result[] {
  const { texts } = setting;
  const { result: reader, conditions: presumed } = premisesOf(deduction, setting);
  const { result: signs } = audited(
    () => new Signs((deduction.provided ?? []).flatMap((name) => reader.positives(texts[name]))),
  );
  return deduction.shows.map((formula) =>
    blaming(texts[formula], () => {
      const { result: remainders, conditions } = audited(() =>
        reader.instances(texts[formula]).map(({ indices, left, right }) => ({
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
export function premisesOf({ given = [] }: Deduction, setting: Setting): Audited<Reader> {
  const { paper, texts, where, size } = setting;
  const abbreviations = where.map((name) => texts[name]);
  const key = JSON.stringify([
    paper.constants,
    abbreviations,
    size,
    given,
    given.map((one) => texts[nameOf(one)]),
  ]);
  if (lastPremises?.key === key) return lastPremises.premises;
  const premises = audited(() => {
    const reader = new Reader(paper, abbreviations, size);
    for (const assumption of given)
      blaming(texts[nameOf(assumption)], () => assume(reader, assumption, setting));
    return reader;
  });
  lastPremises = { key, premises };
  return premises;
}

/** An equation that cannot be solved goes unused, so that what rests on it leaves a remainder. */
function assume(reader: Reader, assumption: Assumption, { paper, texts }: Setting): void {
  const name = nameOf(assumption);
  const how = typeof assumption === 'string' ? undefined : assumption;
  const instances = reader.instances(texts[name]);
  const unknowns =
    how?.solvedFor.map((unknown) => onlyVariable(reader.read(unknown))) ??
    (texts[name] === paper.texts[name] ? instances : reader.instances(paper.texts[name])).map(({ left }) =>
      left.variables().at(0),
    );
  instances.forEach(({ left, right }, row) => {
    const unknown = unknowns.at(row);
    const residual = dx(left.minus(right), how?.differentiated ? 1 : 0);
    const rule = unknown && solve(reader.known(residual), unknown);
    if (rule) reader.rules.push(rule);
  });
}

/** Left less right, for each equation that is given. */
export function residualsOf(deduction: Deduction, setting: Setting): Polynomial[] {
  const { result: reader } = premisesOf(deduction, setting);
  return (deduction.given ?? []).flatMap((one) =>
    reader
      .instances(setting.texts[nameOf(one)])
      .map(({ left, right }) => dx(left.minus(right), typeof one !== 'string' && one.differentiated ? 1 : 0)),
  );
}

export function nameOf<Name extends string>(assumption: Assumption<Name>): Name {
  return typeof assumption === 'string' ? assumption : assumption.formula;
}
