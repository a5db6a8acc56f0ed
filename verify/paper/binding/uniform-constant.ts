// TRANSITIONAL: delete this file once no check imports it. forms/estimates.ts replaces it.
// "There is a C that depends on neither N nor τ": any one case has its C, so the claim is that C does not grow.
import type { FormulaBook, Scope } from '#algebra';
import { greatest } from '#arrays';
import { curveOf, exponentOf, type Measurement, measuredExponent, type Point } from '#harness';
import { type FormulaName, FORMULAS, type Formulas } from '#spec/formulas/index';
import type { Curve } from '#spec/schemas/plot';
import { type Field, times } from '#spectral';
import type { Context } from '../context.js';
import type { Evidence } from './try-claims.js';
import { DOES_NOT_GROW, isDecidedBy, type Need, needOf, pointsOf } from './open-constant.js';
import { linksIn, refutation, type Trial } from './trial.js';

/** Trials along which a constant might grow. */
export interface Refinement {
  /** What `x` is, such as "N" or "1/τ". */
  readonly of: string;
  readonly rungs: readonly (Trial & { readonly x: number })[];
}

export interface UniformClaim {
  readonly formula: FormulaName;
  readonly about: string;
  /** The controls, by name: each replaces a piece of the paper's text by one that claims a little too much. */
  readonly wrong: Readonly<Record<string, readonly [piece: string, replacement: string]>>;
}

export function refinedInModes(
  name: string,
  sizes: readonly number[],
  measure: (modes: number) => Omit<Trial, 'datum'>,
): Refinement {
  return {
    of: `N, on ${name}`,
    rungs: sizes.map((N) => ({ x: N, datum: `${name}, with N = ${N}`, ...measure(N) })),
  };
}

/** A constant that does not depend on the state serves all its multiples, up to where only the leading power counts. */
export function scaledUpAndDown(
  name: string,
  u: Field,
  measure: (u: Field) => Omit<Trial, 'datum'>,
): Refinement[] {
  return [1, -1].map((power) => ({
    of: power > 0 ? 'the size' : 'the inverse of the size',
    rungs: [256, 1024, 4096].map((x) => ({
      x,
      datum: `${x ** power} times ${name}`,
      ...measure(times(x ** power, u)),
    })),
  }));
}

function withSymbols({ scopes, ...trial }: Trial, symbols: Scope): Trial {
  const all = (f: FormulaBook): readonly Scope[] => (typeof scopes === 'function' ? scopes(f) : scopes);
  return { ...trial, scopes: (f) => all(f).map((scope) => ({ ...scope, ...symbols })) };
}

export function tryUniformly(
  { formulas }: Context,
  claims: readonly UniformClaim[],
  refinements: readonly Refinement[],
): Evidence & { curves: Curve[] } {
  const needsOf = (
    f: FormulaBook,
    { formula }: UniformClaim,
    { rungs }: Refinement,
  ): (Need & { x: number })[] =>
    rungs.map((rung) => ({
      x: rung.x,
      ...needOf((C) => linksIn(withSymbols(rung, { C, C_T: C }), f, formula)),
    }));
  const needed = (...which: Parameters<typeof needsOf>): Point[] => pointsOf(needsOf(...which));
  const measure = (f: FormulaBook, claim: UniformClaim, refinement: Refinement): Measurement[] => {
    const needs = needsOf(f, claim, refinement);
    if (!isDecidedBy(needs, f, claim.formula)) return [];
    const last = refinement.rungs.at(-1);
    const link = last && linksIn(withSymbols(last, { C: 1, C_T: 1 }), f, claim.formula).at(0);
    const quantity = `${claim.about}: the power by which its constant grows with ${refinement.of}`;
    const counterexample = last && link && { ...refutation(last, link), constant: 1 };
    return [{ ...measuredExponent(quantity, pointsOf(needs), DOES_NOT_GROW), counterexample }];
  };
  const fastestGrowth = (claim: UniformClaim, changes: Partial<Formulas>): number =>
    greatest(refinements.map((one) => exponentOf(needed(formulas.with(changes), claim, one))));
  const pairs = claims.flatMap((claim) =>
    refinements.map((refinement) => ({
      claim,
      refinement,
      points: needed(formulas.with(), claim, refinement),
    })),
  );

  return {
    measurements: claims.flatMap((claim) =>
      formulas.judged((f) => refinements.flatMap((refinement) => measure(f, claim, refinement))),
    ),
    controls: claims.flatMap((claim) =>
      Object.entries(claim.wrong).map(([wrong, [piece, replacement]]) => ({
        wrong: `${claim.about}, with ${wrong}`,
        value: fastestGrowth(claim, { [claim.formula]: FORMULAS[claim.formula].replace(piece, replacement) }),
        bound: DOES_NOT_GROW,
      })),
    ),
    tables: [
      {
        title: 'The constants that the paper leaves open',
        columns: ['estimate', 'with growing', 'least constant that would pass', 'the closest case'],
        rows: pairs.map(({ claim, refinement, points }) => {
          const most = greatest(points.map(({ y }) => y));
          const closest = refinement.rungs.find((_, k) => points[k].y === most);
          return [claim.about, refinement.of, most, closest?.datum ?? 'none'];
        }),
      },
    ],
    curves: pairs.map(({ claim, refinement, points }) =>
      curveOf(`${claim.about}, in ${refinement.of}`, points),
    ),
  };
}
