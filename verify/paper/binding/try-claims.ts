// TRANSITIONAL: delete this file once no check imports it. forms/estimates.ts replaces it.
import { excessOf, type FormulaBook } from '#algebra';
import type { Bound, Measurement, Outcome } from '#harness';
import { type FormulaName, roleOf } from '#spec/formulas/index';
import type { Table } from '#spec/schemas/report';
import type { Context } from '../context.js';
import { NearMiss } from './near-miss.js';
import { type Family, search } from './search.js';
import { linksIn, refutation, type Trial } from './trial.js';

/** A formula that has to hold on every trial. */
export interface Claim {
  readonly formula: FormulaName;
  /** What it says, in a few words. */
  readonly about: string;
  /** Parts of its text, or RIGHT_SIDE, each with a factor that makes it false. These are the controls. */
  readonly nearMisses?: Readonly<Record<string, number>>;
  /** If not that of the other claims. */
  readonly bound?: Bound;
  readonly diagnosis?: string;
}

export type Evidence = Required<Pick<Outcome, 'measurements' | 'controls' | 'tables'>>;

/** Tries the claims on the given trials, and on the members of the families that come closest to refuting them. */
export function tryClaims(
  context: Context,
  bound: Bound,
  claims: readonly Claim[],
  data: { readonly families?: readonly Family[]; readonly trials?: readonly Trial[] },
): Evidence & { tightest: (formula: FormulaName, part: string) => number } {
  const { formulas } = context;
  const nearMisses = claims.flatMap((claim) =>
    Object.entries(claim.nearMisses ?? {}).flatMap(([part, factor]) => {
      const miss = NearMiss.of(formulas, claim.formula, part, factor);
      return miss ? [{ claim, miss }] : [];
    }),
  );
  const ofInequalities = nearMisses.filter(({ claim }) => roleOf(claim.formula) === 'inequality');
  const distances = ofInequalities.map(({ miss }) => miss.distance);
  const { families = [], trials: given = [] } = data;
  const { starts, all } = search(families, distances, context);
  const trials = [...all, ...given];

  const closest: Table = {
    title: 'How close each inequality came',
    columns: ['inequality', 'part', 'tightest factor on it that would pass', 'the closest case'],
    rows: ofInequalities.map(({ claim, miss }) => {
      const { example: trial, factor } = miss.tightest(trials);
      return [claim.about, miss.part, Number(factor.toPrecision(4)), trial.datum];
    }),
  };
  return {
    measurements: claims.flatMap((claim) => formulas.judged((f) => [measureClaim(f, claim, bound, trials)])),
    controls: nearMisses.map(({ claim, miss }) => ({
      wrong: `${claim.about}, with ${miss.factor} times ${miss.part}`,
      value: miss.excess([...starts, ...given]),
      bound: claim.bound ?? bound,
    })),
    tables: closest.rows.length > 0 ? [closest] : [],
    tightest: (formula, part) =>
      nearMisses
        .find(({ claim, miss }) => claim.formula === formula && miss.part === part)
        ?.miss.tightest(trials).factor ?? NaN,
  };
}

/** The greatest share of its terms by which the claim is missed. Slack is negative. */
export function measureClaim(
  formulas: FormulaBook,
  claim: Claim,
  bound: Bound,
  trials: readonly Trial[],
): Measurement {
  const found = trials.flatMap((trial) =>
    linksIn(trial, formulas, claim.formula).map((link) => ({ trial, link, excess: excessOf(link) })),
  );
  // A side that is no number is the worst of all.
  const isWorse = (one: number, other: number): boolean => !(one <= other) && !Number.isNaN(other);
  const worst = found.reduce((so, next) => (!so || isWorse(next.excess, so.excess) ? next : so), found.at(0));
  return {
    quantity: `${claim.about}: the excess, as a share of the terms`,
    // An amended premise that is never met asserts nothing.
    value: worst?.excess ?? -1,
    bound: claim.bound ?? bound,
    samples: trials.length,
    counterexample: worst && refutation(worst.trial, worst.link),
    diagnosis: claim.diagnosis,
  };
}

export function joinedEvidence(...parts: readonly Partial<Evidence>[]): Evidence {
  const tables = parts.flatMap((part) => part.tables ?? []);
  return {
    measurements: parts.flatMap((part) => part.measurements ?? []),
    controls: parts.flatMap((part) => part.controls ?? []),
    tables: tables
      .filter(({ title }, k) => tables.findIndex((other) => other.title === title) === k)
      .map((table) => ({
        ...table,
        rows: tables.flatMap(({ title, rows }) => (title === table.title ? rows : [])),
      })),
  };
}
