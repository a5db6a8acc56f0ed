import type { Scope } from '#algebra';
import { range } from '#arrays';
import type { Step } from '#galerkin';
import { atMost } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { family } from '#paper/binding/search';
import { withOwnState } from '#paper/binding/shapes';
import { type Trial, TRUE_MAXIMA } from '#paper/binding/trial';
import { type Claim, joinedEvidence, tryClaims } from '#paper/binding/try-claims';
import { generatedState } from '#paper/cases/generated-states';
import { defineCheck } from '#paper/context';
import { meanCurvature, stepScope } from '#paper/slope/step-scope';
import { oneStep, stepFor, withMethod, withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { dx, type Field, fromSeries, valueAt, withModes } from '#spectral';

const bound = atMost(1e-7, 'a maximum is found between the points of a grid, to 2e-8 of its size');

const claim = (formula: Claim['formula'], about: string, factor: number): Claim => ({
  formula,
  about,
  nearMisses: { [RIGHT_SIDE]: factor },
});

const CLAIMS = [
  claim('distanceToStage', 'Uᵢ − U', 0.99),
  claim('distanceToStagePoint', 'Xᵢ − X', 0.98),
  claim('stageSlopeBound', 'Vᵢ − Y', 0.99),
  claim('curvatureAtStage', 'the curvature at a stage', 0.98),
  claim('curvatureAlongStep', 'the curvature along a step', 0.99),
  claim('curvatureBound', 'their sum', 0.72),
  claim('driftAlongStep', 'the slope of Q along a step', 0.99),
];

/** Not 1/2, which is the midpoint's own stage: there both sides are nothing but round-off. */
const THETAS = [0, 1, 0.4, -0.4];

function scopesOf(solver: Solver, step: Step, points: readonly number[]): Scope[] {
  return points.map((x, j) => {
    const X = solver.characteristicStep(step, x);
    return {
      ...stepScope(solver, step, X),
      ...TRUE_MAXIMA,
      θ: THETAS[j % THETAS.length],
      J: meanCurvature(step.start, X, 8),
    };
  });
}

/** Elsewhere the points are so far from 0 that any sum of them outweighs their distance. */
function acrossZero(solver: Solver): Trial {
  const run = { initial: withModes(fromSeries(6, { cos: [1], sin: [0.5] }), 2), dt: 0.01 };
  const starts = range(8).map((j) => (-j * run.dt) / 4);
  return {
    datum: 'one mode, and points that cross x = 0',
    run,
    scopes: scopesOf(solver, oneStep(solver, run.initial, run.dt), starts),
  };
}

/** Three of the estimates hold for any fields and points. With Uᵢ = U and δ = 0, only their term in Xᵢ − X is left. */
const MOVED_POINTS: Trial[] = (['cos', 'sin'] as const).map((wave) => {
  const U = fromSeries(0.5, { [wave]: [1] });
  const X = 0.001;
  const scopes = [-X, X / 2, 2 * X].map((X_i): Scope => {
    const slopes = { Y: valueAt(dx(U), X), V_i: [valueAt(dx(U), X_i)], J: valueAt(dx(dx(U)), X) };
    return { ...TRUE_MAXIMA, U, U_i: [U], X, X_i: [X_i], δ: 0, θ: 1, ...slopes };
  });
  return { datum: `U = Uᵢ = ${wave} 4πx, X = ${X}, Xᵢ = −X, X/2 or 2X, and δ = 0`, scopes };
});

export default defineCheck({
  title: "The proof's estimates of one step, where each is attained",
  kind: 'observed',
  claim: String.raw`Before any expectation is taken, with $\delta$ the distance from $X$ to $X^+$, $J$ the mean of $U_{xx}$ between them, and any $\theta$, ${display(...CLAIMS.map(({ formula }) => formula))}`,
  run(context) {
    const { solver, seed } = context;
    const withStep = (
      method: Solver,
      U: Field,
      contraction: number,
      points: number,
    ): Omit<Trial, 'datum'> => {
      const dt = stepFor(method.tableau, U, contraction);
      const starts = range(points).map((j) => (j * U.length) / points);
      return { scopes: scopesOf(method, oneStep(method, U, dt), starts), run: { initial: U, dt } };
    };
    // The estimates hold for any tableau, and a method with one stage attains them.
    const waves = family({
      name: 'two modes, with the midpoint rule',
      starts: [0.01, 100].flatMap((height) =>
        [1e-6, 0.5].map((second) => ({ length: 100, height, second, step: 0.03 })),
      ),
      ranges: { length: [0.3, 300], second: [1e-3, 2], step: [0.003, 0.3] },
      at: ({ length, height, second, step }) =>
        withStep(
          withMethod(solver, 'midpoint'),
          withModes(fromSeries(length, { sin: [height, second * height] }), 4),
          step,
          16,
        ),
    });
    const rough = family({
      name: "a random state, with the run's method",
      starts: [{ length: 6, height: 1, decay: 1 }],
      ranges: { length: [0.1, 300], height: [0.01, 100], decay: [0.1, 3] },
      at: ({ height, ...recipe }) =>
        withStep(solver, generatedState({ ...recipe, modes: 12, amplitude: height, key: seed }), 0.3, 4),
    });
    const uneven = {
      datum: 'two modes of length 0.3, with two uneven stages',
      ...withStep(
        withUnevenStages(solver),
        withModes(fromSeries(0.3, { sin: [1, 0.5], cos: [0.3] }), 4),
        0.3,
        8,
      ),
    };
    return {
      inputs: { step: 'τNμ max|U| / 2', points: 'evenly spaced, with θ = 0, 1, 0.4 and −0.4 in turn' },
      ...joinedEvidence(
        tryClaims(context, bound, CLAIMS, {
          families: [waves, rough],
          trials: [
            uneven,
            acrossZero(withMethod(solver, 'midpoint')),
            ...withOwnState(context, 128, (U) => withStep(solver, U, 0.3, 4)),
          ],
        }),
        tryClaims(
          context,
          bound,
          [
            claim('stageSlopeBound', 'Vᵢ − Y, if only the point moves', 0.999),
            claim('curvatureAlongStep', 'the curvature, if only the point moves', 0.999),
            claim('curvatureBound', 'the sum, if only the point moves', 0.999),
          ],
          { trials: MOVED_POINTS },
        ),
      ),
    };
  },
});
