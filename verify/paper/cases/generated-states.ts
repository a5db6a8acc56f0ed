import fc from 'fast-check';
import { RandomStream } from '#galerkin';
import {
  type Field,
  fromSeries,
  h1Norm,
  maxNorm,
  plus,
  type Space,
  times,
  wavenumber,
  zeroField,
} from '#spectral';

/** A few numbers that determine a random state, so that a failing case can be shrunk, read and run again. */
export interface StateCase extends Space {
  /** Mode k has a size of about k^−decay. At 0 the top mode is as large as the first. */
  readonly decay: number;
  /** max|u| */
  readonly amplitude: number;
  readonly key: number;
}

/** Values of N at which N or 3N + 1 passes a power of two. A mistake in the size of a transform would show there. */
const EDGES = [2, 3, 5, 6, 8, 10, 11, 15, 16, 17, 21, 22, 32, 42, 43, 64, 85, 86, 128, 170, 171, 341, 342];

export function stateCases(mostModes: number, leastModes: number = 1): fc.Arbitrary<StateCase> {
  return fc.record({
    modes: fc.oneof(
      fc.integer({ min: leastModes, max: mostModes }),
      fc.constantFrom(leastModes, ...EDGES.filter((modes) => modes > leastModes && modes <= mostModes)),
    ),
    length: fc.oneof(
      fc.constant(2 * Math.PI),
      fc.integer({ min: -10, max: 33 }).map((tenths) => Number((10 ** (tenths / 10)).toPrecision(2))),
    ),
    decay: fc.constantFrom(2, 1, 0),
    amplitude: fc.constantFrom(1, 0.01, 30),
    key: fc.nat(1e6),
  });
}

/** The state of mean zero that a recipe stands for. Another `variant` gives an independent one of the same kind. */
export function generatedState(recipe: StateCase, variant: string | number = 0): Field {
  const u = zeroField(recipe);
  const stream = new RandomStream('state', recipe.key, variant);
  for (let k = 1; k <= recipe.modes; k++) {
    // No mode may be small by chance, or a fault that touches only that mode could hide.
    const size = (0.5 + stream.uniform()) / k ** recipe.decay;
    const phase = 2 * Math.PI * stream.uniform();
    u.coefficients.set([size * Math.cos(phase), size * Math.sin(phase)], 2 * k);
  }
  return times(recipe.amplitude / maxNorm(u), u);
}

/** The state with a mean added that is half of its amplitude. */
export function withMean(u: Field): Field {
  return plus(u, fromSeries(u.length, { mean: maxNorm(u) / 2 }));
}

/** The same direction with norm 1 in H¹. */
export function normalised(u: Field): Field {
  return times(1 / h1Norm(u), u);
}

/** The τ at which τNμ max|u| / 2 equals `stiffness`. Fixed-point iteration contracts by about that factor. */
export function stepOfStiffness(u: Field, stiffness: number): number {
  return (2 * stiffness) / (wavenumber(u, u.modes) * maxNorm(u));
}
