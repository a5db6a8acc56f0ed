import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { type Field, maxNorm, wavenumber } from '#spectral';

export interface NoiseSample {
  readonly sigma: number[];
  readonly increments: { cos: number[]; sin: number[] }[];
}

/**
 * Noise to go with a generated state, and decided by it: from one σ to about twice N of them, of such sizes that
 * every forced mode moves by a like amount, and all together by a fraction of the state.
 */
export function noiseFor(U: Field, steps: number): NoiseSample {
  const stream = new RandomStream('noise', U.modes, U.length, U.coefficients[2]);
  const count = Math.ceil(stream.uniform() * (2 * U.modes + 1));
  const size = (0.1 * maxNorm(U) * Math.sqrt(U.length)) / U.modes;
  const draw = (): number[] => range(count).map(() => 2 * stream.uniform() - 1);
  return {
    sigma: range(count).map((m) => size * (0.5 + stream.uniform()) * (1 + wavenumber(U, m + 1) ** 2)),
    increments: range(steps).map(() => ({ cos: draw(), sin: draw() })),
  };
}
