import { applyMatrix, invertModewise, type MultiSymplecticSystem } from '#galerkin';
import { antiderivative, combination, dx, type Field, minus, project, times, zeroField } from '#spectral';

/**
 * Solves M zₜ + K zₓ = P_N ∇S(z) for uₜ, using only M, K and S. Three rows have a time derivative. Together with
 * the time derivatives of the other two rows, they are five linear equations for uₜ, φₜ, w, v and pₜ.
 */
export function eliminateAuxiliaries(system: MultiSymplecticSystem, U: Field): Field {
  const zero = zeroField(U);
  const equations = (u: Field, [ut, φt, w, v, pt]: Field[]): Field[] => {
    const z = [u, antiderivative(u), w, v, dx(u)];
    const zt = [ut, φt, zero, zero, pt];
    const [Mzt, Kzx, Kzxt] = [
      applyMatrix(system.M, zt),
      applyMatrix(system.K, z.map(dx)),
      applyMatrix(system.K, zt.map(dx)),
    ];
    const [gradient, gradientT] = [system.gradient(z), system.hessian(z, zt)];
    return system.M.map((row, r) => {
      const isConstraint = row.every((entry) => entry === 0);
      const left = isConstraint
        ? minus(Kzxt[r], gradientT[r])
        : combination([1, 1, -1], [Mzt[r], Kzx[r], gradient[r]]);
      return project(left, U.modes);
    });
  };
  const solve = invertModewise((unknowns) => equations(zero, unknowns), U, 5);
  return times(-1, solve(equations(U, [zero, zero, zero, zero, zero]))[0]);
}
