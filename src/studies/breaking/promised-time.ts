// Theorem 2.1 for a user's problem: steep enough data breaks by T₀ with positive probability.
import { total } from '#arrays';
import { pointsOf, type Profile, sizeOf } from '#characteristics/profile';
import { noiseTrace } from '#galerkin';
import { minimumAmong } from '#numerics/minimum';
import type { Promised } from '#spec/schemas/breaking';
import { ChebyshevGrid, integral, sumAt } from '#spectral/chebyshev';
import { rounded } from '#text/wording';

/** With the steepest x₀, the sharp C₀ for mean zero, and the least T that has T₀ < T, which says the most. */
export function promisedTime(profile: Profile, sigma: readonly number[]): Promised {
  const { length, pieces, kinks } = profile;
  const unless = (reason: string): Promised => ({ applies: false, reason });
  if (kinks.length > 0) return unless('the data is not smooth');
  const grid = new ChebyshevGrid(64);
  const integralOf = (f: (u: number, slope: number) => number): number =>
    total(
      pieces.map(({ from, to, u, slope }) => {
        const values = grid.nodes
          .map((s) => from + ((to - from) * (1 + s)) / 2)
          .map((x) => f(u(x), slope(x)));
        return ((to - from) / 2) * sumAt(integral(grid.polynomial(values)), 1);
      }),
    );
  if (Math.abs(integralOf((u) => u)) > 1e-10 * length * sizeOf(profile, 'u'))
    return unless('the mean of the data is not zero');

  const y0 = pieces.reduce(
    (low, piece) => Math.min(low, minimumAmong(piece.slope, pointsOf(piece)).value),
    0,
  );
  const normSquared = integralOf((u, slope) => u * u + slope * slope);
  const C0Squared = 1 / (2 * Math.tanh(length / 2)) - 1 / length;
  const CΦ = noiseTrace({ length, modes: Infinity }, sigma);
  for (let T = 0; ;) {
    const c = Math.sqrt(2 * C0Squared * (normSquared + CΦ * T));
    if (!(y0 < -c) && T > 0) return unless('the noise is too strong');
    if (!(y0 < -c))
      return unless(`the least slope, ${rounded(y0, 4)}, is not below −√C₂ = ${rounded(-c, 4)}`);
    const T0 = c > 0 ? Math.log1p((2 * c) / (-y0 - c)) / c : -2 / y0;
    if (T0 < T) return { applies: true, time: T0 };
    T = 1.001 * T0;
  }
}
