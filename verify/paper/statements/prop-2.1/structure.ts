import { range, total } from '#arrays';
import type { FiveFields } from '#galerkin';
import { atMost, roundOff } from '#harness';
import { examples } from '#paper/cases/examples';
import { states } from '#paper/cases/states';
import { wrongCubicTerm } from '#paper/controls/systems';
import { holds, identity } from '#paper/forms/holds';
import { display, inline } from '#spec/formulas/index';
import { combination, l2, l2Norm, meanOf, minus } from '#spectral';

const derivativesOfS = identity({
  on: states({ count: [20, 200], modes: 12 }),
  residuals({ U, another, solver: { system }, formulas }) {
    const S = ([u, φ, w, v, p]: FiveFields): number =>
      u.length * meanOf(formulas.field('S', { u, φ, w, v, p }));
    const z = [U, ...['φ', 'w', 'v', 'p'].map(another)];
    const δ = range(5).map((r) => another(`δ${r}`));
    const moved = (h: number): FiveFields => z.map((field, r) => combination([1, h], [field, δ[r]]));
    const norm = (fields: FiveFields): number => Math.hypot(...fields.map(l2Norm));

    const gradient = system.gradient(z);
    const dS = (8 * (S(moved(1)) - S(moved(-1))) - (S(moved(2)) - S(moved(-2)))) / 12;
    const [ahead, behind] = [system.gradient(moved(1)), system.gradient(moved(-1))];
    const hessian = system.hessian(z, δ);
    return {
      '∇S against differences of S':
        Math.abs(total(gradient.map((row, r) => l2(row, δ[r]))) - dS) / (norm(ahead) * norm(δ)),
      'S″ against differences of ∇S':
        norm(hessian.map((row, r) => minus(row, combination([1 / 2, -1 / 2], [ahead[r], behind[r]])))) /
        (norm(ahead) + norm(behind)),
    };
  },
  within: roundOff(
    256,
    'the differences are exact for a cubic, and sum a few dozen products of up to 8 times the size',
  ),
  controls: [{ ...wrongCubicTerm, wrong: 'the gradient of another S' }],
});

export default holds({
  title: 'M and K are skew, and ∇S is the gradient of S',
  claim: String.raw`In the system that the solver uses, ${inline('skewM')} and ${inline('skewK')}, and $\nabla S$ and $S''$ are the derivatives of ${display('S')}`,
  on: examples(({ system }) => [system]),
  residuals: ({ M, K, formulas }) => ({
    'greatest entry of M + Mᵀ': formulas.excess('skewM', { M_ij: M, K_ij: M }),
    'greatest entry of K + Kᵀ': formulas.excess('skewK', { M_ij: K, K_ij: K }),
  }),
  within: atMost(0, 'the entries are exact in floating point'),
  controls: [
    {
      wrong: 'K without its signs',
      solver: ({ system }) => ({ system: { ...system, K: system.K.map((row) => row.map(Math.abs)) } }),
    },
  ],
  also: [derivativesOfS],
});
