// "There is a C that depends on neither N nor τ." Any one example has its C, so the claim is that C does not grow.
import { excessOf, type FormulaBook, nodesOf, parse, spelling } from '#algebra';
import { greatest } from '#arrays';
import { atMost, curveOf, exponentOf, type Measurement, measuredExponent } from '#harness';
import { type FormulaName, FORMULAS } from '#spec/formulas/index';
import type { Curve, Plot } from '#spec/schemas/plot';
import type { Table } from '#spec/schemas/report';
import { type Example, linksIn, refutation } from '../binding/example.js';
import { DOES_NOT_GROW, isDecidedBy, type Need, needOf, pointsOf } from '../binding/open-constant.js';
import { type Refinement, refinementsOf } from '../binding/refinement.js';
import type { Family } from '../binding/search.js';
import type { Context } from '../context.js';
import { type Evidence, type Tried, withWrongTexts } from './evidence.js';

/** An inequality with a constant C or C_T that the paper does not give. */
export interface OpenConstant<Given> extends Tried {
  /** The constant must not grow along any of these. */
  readonly along: (given: Given) => readonly Refinement[];
}

export function tryOpenConstants<Given extends Context>(
  given: Given,
  estimates: readonly OpenConstant<Given>[],
): Evidence & { constants: Curve[] } {
  const { formulas } = given;
  const all = estimates.map((estimate) => ({ ...estimate, refinements: estimate.along(given) }));
  const needed = all.flatMap(({ formula, about, refinements }) =>
    refinements.map((one) => ({
      ...one,
      about,
      points: pointsOf(needsAlong(one, formulas.with(), formula)),
    })),
  );
  const table: Table = {
    title: 'The constants that the paper leaves open',
    columns: ['estimate', 'with growing', 'least constant that would pass', 'the closest case'],
    rows: needed.map(({ about, of, examples, points }) => {
      const most = greatest(points.map(({ y }) => y));
      return [about, of, most, examples.find((_, k) => points[k].y === most)?.datum ?? 'none'];
    }),
  };
  return {
    measurements: all.flatMap((estimate) =>
      formulas.judged((f) => estimate.refinements.flatMap((one) => growthAlong(one, f, estimate))),
    ),
    wrongTexts: all.flatMap((estimate) =>
      withWrongTexts(formulas, estimate).map(({ wrong, texts }) => ({
        wrong,
        value: greatest(
          estimate.refinements.map((one) => exponentOf(pointsOf(needsAlong(one, texts, estimate.formula)))),
        ),
        bound: DOES_NOT_GROW,
      })),
    ),
    wrongData: [],
    tables: table.rows.length > 0 ? [table] : [],
    constants: needed.map(({ about, of, points }) => curveOf(`${about}, in ${of}`, points)),
  };
}

function needsAlong(
  { examples }: Refinement,
  formulas: FormulaBook,
  name: FormulaName,
): (Need & { x: number })[] {
  return examples.map((example) => ({
    x: example.x,
    ...needOf((C) => linksIn(example, formulas, name, { C, C_T: C, O: C })),
  }));
}

/** The power by which the constant grows. There is none if that cannot decide an amended text. */
function growthAlong(
  refinement: Refinement,
  formulas: FormulaBook,
  { formula, about }: Tried,
): Measurement[] {
  const needs = needsAlong(refinement, formulas, formula);
  if (!isDecidedBy(needs, formulas, formula)) return [];
  const hopeless = refinement.examples.filter((_, k) => needs[k].constant === Infinity);
  const last = hopeless.at(-1) ?? refinement.examples.at(-1);
  const link = last && linksIn(last, formulas, formula, { C: 1, C_T: 1, O: 1 }).at(0);
  const counterexample = last && link && { ...refutation(last, link), constant: 1 };
  if (hopeless.length > 0) {
    const quantity = `${about}: the cases in which no constant will do, as ${refinement.of} grows`;
    const bound = atMost(0, 'the estimate says that there is a constant');
    return [{ quantity, value: hopeless.length, bound, samples: needs.length, counterexample }];
  }
  const quantity = `${about}: the power by which its constant grows with ${refinement.of}`;
  return [{ ...measuredExponent(quantity, pointsOf(needs), DOES_NOT_GROW), counterexample }];
}

function normsIn(text: string): string[] {
  return nodesOf(parse(text)).flatMap((node) =>
    node.type === 'call' && node.name.startsWith('norm') ? [spelling(node)] : [],
  );
}

/** Whether an amendment has an open constant where our text has none. */
export function hasOpenConstant(formulas: FormulaBook, name: FormulaName): boolean {
  const isOpen = (text: string): boolean =>
    nodesOf(parse(text)).some((node) => 'name' in node && ['C', 'C_T', 'O'].includes(node.name));
  return formulas.isAmended(name) && isOpen(formulas.text(name)) && !isOpen(FORMULAS[name]);
}

/**
 * Judges such an amendment as a rate, along the families of its inequality. They were not made for that, and one may
 * still be closing in on the paper's bound. So growth counts only if it is also growth against that bound.
 */
export function asRate(
  formulas: FormulaBook,
  tried: Tried,
  data: readonly (Example | Family)[],
): Measurement[] {
  const { formula } = tried;
  const refinements = data.flatMap((one) => ('starts' in one ? refinementsOf(one) : []));
  if (refinements.length === 0)
    formulas.doubt(formula, 'The check has no family of data along which an open constant could grow.');
  const [ours, theirs] = [FORMULAS[formula], formulas.text(formula)].map(normsIn);
  if (ours.some((norm) => !theirs.includes(norm)))
    formulas.doubt(
      formula,
      'The check’s data were chosen for other norms, so its constant might grow on other data.',
    );
  const shareOfBound = (example: Example): number => {
    const excess = greatest(linksIn(example, formulas.with(FORMULAS), formula).map((link) => excessOf(link)));
    return (1 + excess) / (1 - excess);
  };
  return refinements.flatMap((refinement) => {
    const closingIn = exponentOf(refinement.examples.map((one) => ({ x: one.x, y: shareOfBound(one) })));
    return growthAlong(refinement, formulas, tried).map((growth) =>
      closingIn > 0 && growth.bound.atMost !== 0 ? { ...growth, value: growth.value - closingIn } : growth,
    );
  });
}

export function plotOfConstants(against: string, curves: Curve[]): Plot {
  return {
    title: 'The constant that each estimate needs',
    x: { label: against, log: true },
    y: { label: 'constant', log: true },
    curves,
  };
}
