// Looks for states that meet an amended form of (3.22) and not the paper's, and tries Lemma 2 on them.
import { FormulaBook, type Link, type Scope, UNTRIED } from '#algebra';
import { greatest, range } from '#arrays';
import { exponentOf, isWithin, type Measurement, measuredExponent } from '#harness';
import type { Solver } from '#solver';
import { FORMULARY, FORMULAS } from '#spec/formulas/index';
import { type Field, plus, times } from '#spectral';
import { refutation } from '../binding/example.js';
import { DOES_NOT_GROW, needOf } from '../binding/open-constant.js';
import { cosine, packet } from '../binding/shapes.js';
import { PAPER_LENGTH } from '../cases/paper-data.js';
import { stepFor } from '../steps/step-sizes.js';
import { ensembleScope, pointsBetween } from './step-scope.js';

const SIZES = [64, 128, 256, 512];
const WAVE = cosine(PAPER_LENGTH, 1);

const LEMMA_2 = ['stageConsistency', 'temporalConsistency'] as const;

/** The least M_T with which the hypothesis holds, however it is written. */
export function leastBound(formulas: FormulaBook, scope: Scope): number {
  const linksWith = (M_T: number): Link[] => formulas.links('uniformRegularity', { ...scope, M_T });
  // Beside the fourth power of a rough state's norm, a bound of 1 would be lost in round-off.
  const unit = greatest([1, ...linksWith(0).map(({ size }) => size)]);
  return unit * needOf((multiple) => linksWith(multiple * unit)).constant;
}

const member = (state: number, stage: number): Scope => ({
  U: times(state, WAVE),
  U_i: [times(stage, WAVE)],
});
const atOneTime = (...paths: Scope[]): Scope => ({ 'over paths': paths });

/** Other ways in which the paper's bound can grow with x. They are no runs of the scheme, so they refute nothing. */
const OTHER_GROWTH: readonly ((x: number) => Scope[])[] = [
  (x: number): Scope => member(x, 1),
  (x: number): Scope => member(1, x),
].flatMap((large) => [
  (x) => [atOneTime(large(x))],
  (x) => [atOneTime(large(x), ...range(x / 16).map(() => member(1, 1)))],
]);

/** Empty unless the hypothesis is amended and such states are found. */
export function onRoughStates(solver: Solver, formulas: FormulaBook): Measurement[] {
  if (formulas.text('uniformRegularity') === FORMULAS.uniformRegularity) return [];
  const paper = new FormulaBook(FORMULARY, ['uniformRegularity', ...LEMMA_2]);
  const growth = (y: (k: number) => number): number => exponentOf(SIZES.map((x, k) => ({ x, y: y(k) })));
  const doubtIfWeaker = (scopes: readonly Scope[]): void => {
    const loss = growth((k) => leastBound(paper, scopes[k]) / leastBound(formulas.with(), scopes[k]));
    // A factor on one term bends the fit a little, and a lower power of a norm by that much of x.
    if (!(loss < 0.05)) formulas.doubt('uniformRegularity', UNTRIED);
  };
  const method = { b_i: [1], a_ij: [[1 / 2]], τ: 1, T: 1, N: 1, L: PAPER_LENGTH };
  for (const grown of OTHER_GROWTH) doubtIfWeaker(SIZES.map((x) => ({ ...method, 'over k': grown(x) })));

  return [1, 2, 2.5].flatMap((order) => {
    const states = SIZES.map((N): Field => plus(WAVE, packet(PAPER_LENGTH, N, order)));
    const steps = states.map((U) => stepFor(solver.tableau, U, 0.5));
    const scopes = states.map((U, k) => ({
      ...ensembleScope(solver, [U], steps[k], pointsBetween(-4 / U.modes, 4 / U.modes)),
      'over k': [{}],
    }));
    if (
      !isWithin(
        growth((k) => leastBound(formulas.with(), scopes[k])),
        DOES_NOT_GROW,
      )
    ) {
      doubtIfWeaker(scopes);
      return [];
    }
    const datum = `cos x plus a packet of the top modes, of norm 1 in H^${order}`;
    const last = SIZES.length - 1;
    return LEMMA_2.map((name) => {
      const points = SIZES.map((x, k) => ({
        x,
        y: needOf((C_T) => paper.links(name, { ...scopes[k], C_T })).constant,
      }));
      const [link] = paper.links(name, { ...scopes[last], C_T: points[0].y });
      return {
        ...measuredExponent(
          `the power of N in the constant of ${FORMULAS[name]}, on ${datum}`,
          points,
          DOES_NOT_GROW,
        ),
        counterexample: {
          ...refutation({ datum, scopes, run: { initial: states[last], dt: steps[last] } }, link),
          constant: points[0].y,
        },
        diagnosis: `These states meet the amended hypothesis for every N, but the constant of Lemma 2 grows from ${points[0].y.toPrecision(3)} at N = ${SIZES[0]} to ${points[last].y.toPrecision(3)} at N = ${SIZES[last]}.`,
      };
    });
  });
}
