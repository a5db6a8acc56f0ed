import type { MultiSymplecticSystem } from '#galerkin';
import { plus, product, square, times } from '#spectral';
import type { Mistake } from '../forms/holds.js';

/** The system with `extra` u³ added to S. It is still multi-symplectic, but no longer Camassa-Holm. */
export function withCubicTerm(system: MultiSymplecticSystem, extra: number): MultiSymplecticSystem {
  return {
    ...system,
    gradient(z) {
      const [first, ...rest] = system.gradient(z);
      return [plus(first, times(3 * extra, square(z[0]))), ...rest];
    },
    hessian(z, δz) {
      const [first, ...rest] = system.hessian(z, δz);
      return [plus(first, times(6 * extra, product(z[0], δz[0]))), ...rest];
    },
  };
}

export const wrongCubicTerm: Mistake = {
  wrong: '−0.499 u³ in S for −½ u³',
  solver: ({ system }) => ({ system: withCubicTerm(system, 1e-3) }),
};
