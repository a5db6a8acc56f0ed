// Looks for a tableau that meets amended conditions and not the paper's, and shows what it fails to do.
import { type FormulaBook, type Link, missOf, type TableauTexts, UNTRIED } from '#algebra';
import { greatest, range, total } from '#arrays';
import { RandomStream, tableauOf } from '#galerkin';
import { atMost, type Measurement } from '#harness';
import { mathjs } from '#mathjs';
import type { Solver } from '#solver';
import { FORMULAS } from '#spec/formulas/index';
import { h1 } from '#spectral';
import { trigonometricProfile } from '../cases/paper-data.js';
import { longStep, oneStep } from './step-sizes.js';

const CONDITIONS = ['symplecticCondition', 'consistency'] as const;

/** The number of stages of each start. With one stage, most weaker conditions are the paper's. */
const STARTS = [2, 2, 2, 1, 3, 3];

/** The weights, and then the matrix row by row. */
function unpacked(entries: readonly number[], stages: number): { a: number[][]; b: number[] } {
  const [b, ...a] = range(stages + 1).map((row) => entries.slice(row * stages, (row + 1) * stages));
  return { a, b };
}

function linksOn(formulas: FormulaBook, { a, b }: { a: number[][]; b: number[] }): Link[] {
  return CONDITIONS.flatMap((name) => formulas.links(name, { a_ij: a, b_i: b }));
}

/** A zero of the residuals near the start, by the method of Levenberg and Marquardt. */
function zeroOf(residuals: (point: number[]) => number[], start: number[]): number[] | undefined {
  const math = mathjs();
  const h = 1e-7;
  for (let point = start, step = 0; step < 60; step++) {
    const r = residuals(point);
    const size = Math.hypot(...r);
    if (size < 1e-14) return point;
    if (!Number.isFinite(size)) break;
    const slopes = point.map((x, k) => residuals(point.with(k, x + h)).map((value, n) => (value - r[n]) / h));
    const normal = slopes.map((one, i) =>
      slopes.map(
        (other, j) => total(one.map((value, n) => value * other[n])) + (i === j ? 1e-9 + size ** 2 : 0),
      ),
    );
    const gradient = slopes.map((one) => total(one.map((value, n) => value * r[n])));
    const move = (math.lusolve(normal, gradient) as number[][]).flat();
    point = point.map((x, k) => x - move[k]);
  }
  return undefined;
}

/** Empty unless the conditions are amended and such a tableau is found. */
export function onOtherTableaux(solver: Solver, formulas: FormulaBook): Measurement[] {
  const amended = CONDITIONS.filter((name) => formulas.text(name) !== FORMULAS[name]);
  if (amended.length === 0) return [];
  const [texts, paper] = [formulas.with(), formulas.with(FORMULAS)];
  const stream = new RandomStream('tableaux');
  const found = STARTS.flatMap((stages) => {
    const residuals = (entries: number[]): number[] =>
      linksOn(texts, unpacked(entries, stages)).map((link) =>
        link.relation === '='
          ? link.gap
          : Math.max(0, missOf(link) + (link.relation.endsWith('=') ? 0 : 1e-3)),
      );
    const entries = zeroOf(
      residuals,
      range(stages * (stages + 1)).map(() => (1.5 * stream.uniform()) / stages),
    );
    return entries ? [unpacked(entries, stages)] : [];
  });
  if (found.length === 0) formulas.doubt(amended[0], UNTRIED);
  // A double root is found to 7 digits only, so a tableau counts as another if it misses by far more.
  const other = found.find((one) => greatest(linksOn(paper, one).map(missOf)) > 1e-5);
  if (!other) return [];

  const tableau = tableauOf({ name: 'a tableau that meets the amended conditions', ...other });
  const U = trigonometricProfile(8);
  const dt = longStep(tableau, U);
  const { end } = oneStep({ ...solver, tableau }, U, dt);
  const [change, weight] = [Math.abs(h1(end, end) / h1(U, U) - 1), total(other.b)];
  const breaksEnergy = Math.abs(weight - 1) < 1e-5;
  const bound = atMost(1e-12, 'with the paper’s conditions it is zero, up to round-off');
  if (breaksEnergy && change <= 1e-12)
    formulas.doubt(amended[0], 'A tableau meets it and is not symplectic, but lost no energy.');
  return [
    {
      quantity: `${breaksEnergy ? 'the relative change of the energy in one step' : 'the relative error in the speed'}, with a tableau that meets the amended conditions`,
      value: breaksEnergy ? change : Math.abs(weight - 1),
      bound,
      samples: 1,
      counterexample: { ...other, data: 'the trigonometric profile in 8 modes', dt },
      diagnosis: breaksEnergy
        ? 'This tableau is not symplectic, so the amended condition is too weak for Proposition 3.1.'
        : `Its weights add up to ${weight.toPrecision(4)}, so the scheme converges to the equation at that multiple of its speed.`,
    },
  ];
}

/** The amended conditions for the exact checks. Once another tableau has refuted them, the paper's are examined. */
export function conditionsOf(formulas: FormulaBook, refutations: readonly Measurement[]): TableauTexts {
  const texts = refutations.length > 0 ? formulas.with(FORMULAS) : formulas;
  const definitions = texts.abbreviationsAddedTo(CONDITIONS).map((name) => texts.text(name));
  return { conditions: CONDITIONS.map((name) => texts.text(name)), definitions };
}
