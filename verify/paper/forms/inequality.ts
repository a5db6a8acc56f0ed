// An inequality with a stated constant, tried where it binds.
import { excessOf, type FormulaBook } from '#algebra';
import { type Bound, isWithin, type Measurement } from '#harness';
import { type FormulaName, roleOf } from '#spec/formulas/index';
import type { Table } from '#spec/schemas/report';
import { type Example, linksIn, refutation } from '../binding/example.js';
import { NearMiss } from '../binding/near-miss.js';
import { type Family, search } from '../binding/search.js';
import type { Context } from '../context.js';
import { type Evidence, type Tried, withWrongTexts } from './evidence.js';

/** A formula that has to hold on every example. It may also be an identity, which is not searched for. */
export interface Inequality<Given> extends Tried {
  /** Examples, and families in which to search for the closest one. Inequalities with the same `on` share a search. */
  readonly on: (given: Given) => readonly (Example | Family)[];
  /** By how much it may be missed, relative to the size of its terms. */
  readonly within: Bound;
  /** Controls: parts of its text, or 'the right side', each with a factor that makes the formula false. */
  readonly nearMisses?: Readonly<Record<string, number>>;
  /** Controls, by name: examples from a wrong computation, on which the formula has to fail. */
  readonly wrongData?: Readonly<Record<string, (given: Given) => readonly Example[]>>;
  readonly diagnosis?: string;
}

/** The factor on a part of a formula with which it would just pass. NaN unless that part has a near miss. */
export type Tightest = (formula: FormulaName, part: string) => number;

interface Searched<Given> {
  readonly inequality: Inequality<Given>;
  readonly misses: readonly NearMiss[];
  readonly examples: readonly Example[];
  /** The examples that were not drawn at random. The controls are tried on these. */
  readonly chosen: readonly Example[];
}

export function tryInequalities<Given extends Context>(
  given: Given,
  inequalities: readonly Inequality<Given>[],
): Evidence & { tightest: Tightest } {
  const { formulas } = given;
  const all = [...new Set(inequalities.map(({ on }) => on))].flatMap((data) =>
    searched(
      given,
      data(given),
      inequalities.filter(({ on }) => on === data),
    ),
  );
  const closest = all.flatMap(({ inequality, misses, examples }) =>
    misses.map((miss) => ({ ...inequality, part: miss.part, ...miss.tightest(examples) })),
  );
  const table: Table = {
    title: 'How close each inequality came',
    columns: ['inequality', 'part', 'tightest factor on it that would pass', 'the closest case'],
    rows: closest
      .filter(({ formula }) => roleOf(formula) === 'inequality')
      .map(({ about, part, factor, example }) => [about, part, Number(factor.toPrecision(4)), example.datum]),
  };
  return {
    measurements: all.flatMap(({ inequality, examples }) =>
      formulas.judged((f) => [greatestExcess(f, inequality, examples)]),
    ),
    wrongTexts: all.flatMap(({ inequality, misses, chosen }) => [
      ...misses.map((miss) => ({
        wrong: `${inequality.about}, with ${miss.factor} times ${miss.part}`,
        value: miss.excess(chosen),
        bound: inequality.within,
      })),
      ...withWrongTexts(formulas, inequality).map(({ wrong, texts }) => ({
        wrong,
        value: greatestExcess(texts, inequality, chosen).value,
        bound: inequality.within,
      })),
    ]),
    wrongData: inequalities.flatMap((inequality) =>
      Object.entries(inequality.wrongData ?? {}).map(([wrong, examples]) => ({
        wrong,
        value: greatestExcess(formulas.with(), inequality, examples(given)).value,
        bound: inequality.within,
      })),
    ),
    tables: table.rows.length > 0 ? [table] : [],
    tightest: (formula, part) =>
      closest.find((one) => one.formula === formula && one.part === part)?.factor ?? NaN,
  };
}

/** Searches the families for the members that come closest to refuting each near miss. */
function searched<Given extends Context>(
  given: Given,
  data: readonly (Example | Family)[],
  inequalities: readonly Inequality<Given>[],
): Searched<Given>[] {
  const withMisses = inequalities.map((inequality) => ({
    inequality,
    misses: Object.entries(inequality.nearMisses ?? {}).flatMap(
      ([part, factor]) => NearMiss.of(given.formulas, inequality.formula, part, factor) ?? [],
    ),
  }));
  const distances = withMisses
    .filter(({ inequality }) => roleOf(inequality.formula) === 'inequality')
    .flatMap(({ misses }) => misses.map(({ distance }) => distance));
  const families = data.filter((one) => 'starts' in one);
  const singles = data.filter((one) => 'datum' in one);
  const { starts, all } = search(families, distances, given);
  return withMisses.map((one) => ({
    ...one,
    examples: [...all, ...singles],
    chosen: [...starts, ...singles],
  }));
}

/** The most by which the formula is missed, relative to the size of its terms. It is negative if there is room to spare. */
export function greatestExcess(
  formulas: FormulaBook,
  { formula, about, within, diagnosis }: Omit<Inequality<never>, 'on'>,
  examples: readonly Example[],
): Measurement {
  const all = examples.flatMap((example) =>
    linksIn(example, formulas, formula).map((link) => ({ example, link, excess: excessOf(link) })),
  );
  const found = all.filter(({ example }) => !example.isTruncated);
  for (const { example } of all.filter(
    ({ example, excess }) => example.isTruncated && !isWithin(excess, within),
  ))
    formulas.doubt(
      formula,
      `It fails only on a truncation of the equation, which refutes nothing: ${example.datum}.`,
    );
  // A side that is not a number is the worst of all.
  const isWorse = (one: number, other: number): boolean => !(one <= other) && !Number.isNaN(other);
  const worst = found.reduce((so, next) => (!so || isWorse(next.excess, so.excess) ? next : so), found.at(0));
  return {
    quantity: `${about}: the excess, as a share of the terms`,
    // An amended premise that is never met asserts nothing.
    value: worst?.excess ?? -1,
    bound: within,
    samples: examples.length,
    counterexample: worst && refutation(worst.example, worst.link),
    diagnosis,
  };
}
