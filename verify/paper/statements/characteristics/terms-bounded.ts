import { pressureSource } from '#galerkin';
import type { Measured } from '#paper/binding/example';
import { doublings, refinedInModes, scaledUpAndDown } from '#paper/binding/refinement';
import { packetOnWave } from '#paper/binding/shapes';
import { estimates } from '#paper/forms/estimates';
import { steepestPoint } from '#paper/slope/slope-path';
import { display } from '#spec/formulas/index';
import { dx, type Field, h1Norm, lambda, sobolevNorm, valueAt } from '#spectral';

/** Every s that the paper allows has a larger norm than s = 5/2. */
function atExtremes(initial: Field): Measured {
  const fields = [initial, dx(initial), lambda(pressureSource(initial))];
  const values = [0, steepestPoint(initial).x].map((x) => fields.map((f) => valueAt(f, x)));
  const norms = { 'normHs(u)': sobolevNorm(initial, 5 / 2), 'normH1(u)': h1Norm(initial) };
  return { scopes: values.map(([u, U, A]) => ({ u, U, A, ...norms })), run: { initial } };
}

export default estimates({
  title: 'The terms of the slope equation are bounded by the square of the norm',
  kind: 'rate',
  claim: `With $s = 5/2$, and a constant that depends on the period alone, ${display('slopeTermsBounded')}`,
  openConstants: [
    {
      formula: 'slopeTermsBounded',
      about: 'the three terms',
      along: () => [
        refinedInModes('a wave with a steep packet', doublings(64, 4), (N) =>
          atExtremes(dx(dx(packetOnWave(N)))),
        ),
        ...scaledUpAndDown('a wave with a packet', packetOnWave(16), atExtremes),
      ],
      wrongTexts: { 'H¹ for Hˢ': ['normHs', 'normH1'], 'the power 1.8': ['normHs(u)^2', 'normHs(u)^1.8'] },
    },
  ],
  inputs: { points: 'the crest, and where u falls most steeply' },
});
