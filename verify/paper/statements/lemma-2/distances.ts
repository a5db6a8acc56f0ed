import { type Measured, TRUE_MAXIMA } from '#paper/binding/example';
import { doublings, refinedInModes, type Refinement, scaledUpAndDown } from '#paper/binding/refinement';
import { packetOnWave } from '#paper/binding/shapes';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { stepScope } from '#paper/slope/step-scope';
import { oneStep, stepFor, withMethod, withUnevenStages } from '#paper/steps/step-sizes';
import { display, inline } from '#spec/formulas/index';
import type { Field } from '#spectral';

const NAME = 'cos x plus a packet of the top modes';

/** The packet attains the inverse estimates, and the crest of cos x moves a point as fast as the norm allows. */
function refinements({ solver }: Context): Refinement[] {
  // The estimates hold for any tableau without a negative weight. In some, such as implicit Euler, a distance is zero.
  const midpoint = withMethod(solver, 'midpoint');
  const fromCrest = (U: Field, contraction = 0.1, method = midpoint): Measured => {
    const dt = stepFor(method.tableau, U, contraction);
    const step = oneStep(method, U, dt);
    const scope = stepScope(method, step, method.characteristicStep(step, U.length));
    return { scopes: [{ ...scope, ...TRUE_MAXIMA }], run: { initial: U, dt } };
  };
  const uneven = (x: number): Measured => fromCrest(packetOnWave(16), 0.1 / x, withUnevenStages(solver));
  return [
    refinedInModes(NAME, doublings(64, 4), (N) => fromCrest(packetOnWave(N))),
    {
      of: '1/τ, with two uneven stages',
      examples: doublings(1, 3).map((x) => ({ x, datum: NAME, ...uneven(x) })),
    },
    ...scaledUpAndDown(NAME, packetOnWave(16), fromCrest),
  ];
}

const along = ({ all }: { all: Refinement[] }): Refinement[] => all;
const inN = { along, wrongTexts: { 'N^(1/4)': ['N^(1/2)', 'N^(1/4)'] } } as const;
const inτ = { along, wrongTexts: { 'τ^(5/4)': ['C τ', 'C τ^(5/4)'] } } as const;

export default estimates({
  title: 'The distances within one step, with constants that do not grow',
  kind: 'rate',
  claim: String.raw`With ${inline('stageNorm')}, no negative weight, and constants that depend on neither $N$, $\tau$ nor the state, ${display('curvatureToStage', 'thirdDerivativeBound', 'driftCurvatureBound', 'startToStagePoint', 'startToEndPoint', 'stageToEndPoint')} For $\theta$ from 0 to 1, ${display('pointAlongStep')}`,
  setUp: (context) => ({ all: refinements(context) }),
  openConstants: [
    { formula: 'curvatureToStage', about: 'the curvature of U − Uᵢ', ...inN },
    { formula: 'thirdDerivativeBound', about: 'the third derivative of U', ...inN },
    { formula: 'driftCurvatureBound', about: 'the curvature of Q', ...inN },
    { formula: 'startToStagePoint', about: 'from the start to a stage', ...inτ },
    { formula: 'startToEndPoint', about: 'from the start to the end', ...inτ },
    { formula: 'stageToEndPoint', about: 'from a stage to the end', ...inτ },
  ],
  claims: [
    {
      formula: 'pointAlongStep',
      about: 'a point along the step',
      forAll: { reals: ['X', 'X_i', 'δ', 'θ'], assume: ['0 <= θ <= 1'] },
      bindsOn: { 'a whole step away from the stage': { X: 3, X_i: -4, δ: 2, θ: 1 } },
      nearMisses: { 'abs(δ)': 0.999 },
    },
  ],
  inputs: {
    data: NAME,
    methods: 'the midpoint rule, and two uneven stages',
    X: 'the crest at 2π, since at 0 a wrong sign of X would pass',
  },
});
