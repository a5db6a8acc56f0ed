import type { Scope } from '#algebra';
import { range } from '#arrays';
import { atMost } from '#harness';
import { type Example, type Measured, TRUE_MAXIMA } from '#paper/binding/example';
import { type Family, family } from '#paper/binding/search';
import { withOwnState } from '#paper/binding/shapes';
import { generatedState } from '#paper/cases/generated-states';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { meanCurvature, stepScope } from '#paper/slope/step-scope';
import { oneStep, stepFor, withMethod, withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { dx, type Field, fromSeries, valueAt, withModes } from '#spectral';

/** θ = 1/2 is left out. It is the midpoint rule's own stage, where both sides are nothing but round-off. */
const THETAS = [0, 1, 0.4, -0.4];

function stepFrom(solver: Solver, U: Field, dt: number, points: readonly number[]): Measured {
  const step = oneStep(solver, U, dt);
  const scopes = points.map((x, j) => {
    const X = solver.characteristicStep(step, x);
    const [θ, J] = [THETAS[j % THETAS.length], meanCurvature(step.start, X, 8)];
    return { ...stepScope(solver, step, X), ...TRUE_MAXIMA, θ, J };
  });
  return { scopes, run: { initial: U, dt } };
}

function fromEvenPoints(solver: Solver, U: Field, contraction: number, count: number): Measured {
  const points = range(count).map((j) => (j * U.length) / count);
  return stepFrom(solver, U, stepFor(solver.tableau, U, contraction), points);
}

function steps(context: Context): (Example | Family)[] {
  const { solver, seed } = context;
  // The estimates hold for any tableau, and a method with one stage attains them.
  const midpoint = withMethod(solver, 'midpoint');
  const shortWave = withModes(fromSeries(0.3, { sin: [1, 0.5], cos: [0.3] }), 4);
  const oneMode = withModes(fromSeries(6, { cos: [1], sin: [0.5] }), 2);
  const belowZero = range(8).map((j) => (-j * 0.01) / 4);
  return [
    family({
      name: 'two modes, with the midpoint rule',
      starts: [0.01, 100].flatMap((height) =>
        [1e-6, 0.5].map((second) => ({ length: 100, height, second, step: 0.03 })),
      ),
      ranges: { length: [0.3, 300], second: [1e-3, 2], step: [0.003, 0.3] },
      at: ({ length, height, second, step }) =>
        fromEvenPoints(
          midpoint,
          withModes(fromSeries(length, { sin: [height, second * height] }), 4),
          step,
          16,
        ),
    }),
    family({
      name: "a random state, with the run's method",
      starts: [{ length: 6, height: 1, decay: 1 }],
      ranges: { length: [0.1, 300], height: [0.01, 100], decay: [0.1, 3] },
      at: ({ height, ...recipe }) =>
        fromEvenPoints(
          solver,
          generatedState({ ...recipe, modes: 12, amplitude: height, key: seed }),
          0.3,
          4,
        ),
    }),
    {
      datum: 'two modes of length 0.3, with two uneven stages',
      ...fromEvenPoints(withUnevenStages(solver), shortWave, 0.3, 8),
    },
    // Far from 0, a misprint such as |Xᵢ + X| for |Xᵢ − X| would only make a bound larger, and pass.
    { datum: 'one mode, and points that cross x = 0', ...stepFrom(midpoint, oneMode, 0.01, belowZero) },
    ...withOwnState(context, 128, (U) => fromEvenPoints(solver, U, 0.3, 4)),
  ];
}

/** Three of the estimates hold for any fields and points. With Uᵢ = U and δ = 0, only their term in Xᵢ − X is left. */
function movedPoints(): Example[] {
  return (['cos', 'sin'] as const).map((wave) => {
    const U = fromSeries(0.5, { [wave]: [1] });
    const X = 0.001;
    const scopes = [-X, X / 2, 2 * X].map((X_i): Scope => {
      const slopes = { Y: valueAt(dx(U), X), V_i: [valueAt(dx(U), X_i)], J: valueAt(dx(dx(U)), X) };
      return { ...TRUE_MAXIMA, U, U_i: [U], X, X_i: [X_i], δ: 0, θ: 1, ...slopes };
    });
    return { datum: `U = Uᵢ = ${wave} 4πx, X = ${X}, Xᵢ = −X, X/2 or 2X, and δ = 0`, scopes };
  });
}

const ESTIMATES = [
  { formula: 'distanceToStage', about: 'Uᵢ − U', nearMisses: { 'the right side': 0.99 } },
  { formula: 'distanceToStagePoint', about: 'Xᵢ − X', nearMisses: { 'the right side': 0.98 } },
  { formula: 'stageSlopeBound', about: 'Vᵢ − Y', nearMisses: { 'the right side': 0.99 } },
  { formula: 'curvatureAtStage', about: 'the curvature at a stage', nearMisses: { 'the right side': 0.98 } },
  {
    formula: 'curvatureAlongStep',
    about: 'the curvature along a step',
    nearMisses: { 'the right side': 0.99 },
  },
  { formula: 'curvatureBound', about: 'their sum', nearMisses: { 'the right side': 0.72 } },
  { formula: 'driftAlongStep', about: 'the slope of Q along a step', nearMisses: { 'the right side': 0.99 } },
] as const;

const onlyMoved = { on: movedPoints, nearMisses: { 'the right side': 0.999 } };

export default estimates({
  title: "The proof's estimates of one step, where each is attained",
  kind: 'observed',
  claim: String.raw`Before any expectation is taken, with $\delta$ the distance from $X$ to $X^+$, $J$ the mean of $U_{xx}$ between them, and any $\theta$, ${display(...ESTIMATES.map(({ formula }) => formula))}`,
  inequalities: [
    ...ESTIMATES,
    { formula: 'stageSlopeBound', about: 'Vᵢ − Y, if only the point moves', ...onlyMoved },
    { formula: 'curvatureAlongStep', about: 'the curvature, if only the point moves', ...onlyMoved },
    { formula: 'curvatureBound', about: 'the sum, if only the point moves', ...onlyMoved },
  ],
  on: steps,
  within: atMost(1e-7, 'a maximum is found between the points of a grid, to 2e-8 of its size'),
  inputs: { step: 'τNμ max|U| / 2', points: 'evenly spaced, with θ = 0, 1, 0.4 and −0.4 in turn' },
});
