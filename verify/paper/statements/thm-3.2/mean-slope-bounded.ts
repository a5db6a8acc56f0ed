import { doublings, refinedInModes, type Refinement, scaledUpAndDown } from '#paper/binding/refinement';
import { packetOnWave } from '#paper/binding/shapes';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { type MeanRun, quietRun } from '#paper/slope/mean-steps';
import { stepFor } from '#paper/steps/step-sizes';
import { display, inline } from '#spec/formulas/index';
import type { Field } from '#spectral';

const NAME = 'cos x plus a packet of the top modes';

/** At x = 1 neither the slope nor its rate is small. C_T may depend on the size of the state, and C may not. */
function refinements({ solver }: Context): Record<'inMesh' | 'inSize', Refinement[]> {
  const step = (initial: Field, contraction = 0.1): MeanRun =>
    quietRun(solver, NAME, { initial, dt: stepFor(solver.tableau, initial, contraction), x0: 1 });
  const inTime = doublings(1, 4).map((x) => ({ x, ...step(packetOnWave(64), 0.1 / x) }));
  return {
    inMesh: [
      refinedInModes(NAME, doublings(64, 4), (N) => step(packetOnWave(N))),
      { of: '1/τ', examples: inTime },
    ],
    inSize: scaledUpAndDown(NAME, packetOnWave(16), step),
  };
}

const along = ({ inMesh }: { inMesh: Refinement[] }): Refinement[] => inMesh;
const inτ = { along, wrongTexts: { 'a factor τ^(1/4)': ['C_T', 'C_T τ^(1/4)'] } } as const;

export default estimates({
  title: 'The mean slope and its difference quotient stay bounded, as N grows and τ falls',
  kind: 'rate',
  claim: String.raw`On states that are bounded in $H^3$, with ${inline('meanStageSlope')} and constants that depend on neither $N$ nor $\tau$, ${display('meanSlopesBounded', 'differenceQuotientBounded', 'changeOverStep', 'changeWithinStep', 'squareWithinStep', 'interpolantBounded')}`,
  setUp: refinements,
  openConstants: [
    { formula: 'meanSlopesBounded', about: 'η and y', ...inτ },
    { formula: 'differenceQuotientBounded', about: 'the difference quotient', ...inτ },
    { formula: 'changeOverStep', about: 'the change over a step', ...inτ },
    { formula: 'changeWithinStep', about: 'the change within a step', ...inτ },
    { formula: 'squareWithinStep', about: 'that of the square', ...inτ },
    {
      formula: 'interpolantBounded',
      about: 'the interpolant',
      along: ({ inMesh, inSize }) => [...inMesh, ...inSize],
      wrongTexts: { 'the power 0.4': ['^(1/2)', '^0.4'] },
    },
  ],
  inputs: { noise: 'none, since it does not change the mean slope within a step' },
});
