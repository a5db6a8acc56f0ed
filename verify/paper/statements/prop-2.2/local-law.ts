import { total } from '#arrays';
import { applyMatrix, type FiveFields, type Matrix } from '#galerkin';
import { roundOff } from '#harness';
import { type State, states } from '#paper/cases/states';
import { scaledDrift } from '#paper/controls/drifts';
import { holds, type ResidualsOf } from '#paper/forms/holds';
import { unprojectedDriftOf } from '#paper/steps/solver-drift';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import {
  antiderivative,
  combination,
  dx,
  type Field,
  l2Norm,
  maxNorm,
  minus,
  plus,
  product,
  times,
  withModes,
  zeroField,
} from '#spectral';

const FIELDS = ['H', 'F', 'p', 'w', 'v'] as const;

/** The products yᵢ (A z)ᵢ. Their sum is the two-form of a skew matrix A on the tangents y and z. */
function pairing(A: Matrix, y: FiveFields, z: FiveFields): Field[] {
  return applyMatrix(A, z).map((row, i) => product(y[i], row));
}

const lawUnder =
  (F: (solver: Solver, u: Field) => Field): ResidualsOf<State> =>
  ({ U: u, another, solver, formulas }) => {
    const { M, K } = solver.system;
    const [one, other] = [another('one'), another('other')].map((direction) => {
      const δu = times(maxNorm(u) / maxNorm(direction), direction);
      // F, w, v and p are at most quadratic, so their central differences are their derivatives.
      const varied = (f: (u: Field) => Field): Field =>
        combination([1 / 2, -1 / 2], [f(plus(u, δu)), f(minus(u, δu))]);
      const [δw, δv, δp] = ['w', 'v', 'p'].map((name) => varied((at) => formulas.field(name, { u: at })));
      const δu_t = varied((at) => F(solver, at));
      // M has no entry for the rates of w and v.
      const unused = zeroField(δu);
      return {
        δz: [δu, antiderivative(δu), δw, δv, δp],
        δz_t: [δu_t, times(2, δw), unused, unused, dx(δu_t)],
      };
    });
    const ω_t = [...pairing(M, one.δz_t, other.δz), ...pairing(M, one.δz, other.δz_t)];
    const κ = pairing(K, one.δz, other.δz);
    const size = total([...ω_t, ...κ.map(dx)].map(l2Norm)) / Math.sqrt(u.length);
    const scope = { ω_t: plus(...ω_t), κ: plus(...κ) };
    return { '|ω_t + κ_x|, relative to its terms': formulas.excess('conservationLaw', scope, size) };
  };

export default holds({
  title: "The local law on the solver's own tangents",
  claim: `For a state $u$ and two variations of it, which move as the solver's drift moves them, at every point ${display('conservationLaw')} The drift is taken on twice the modes of the state, so that no projection acts.`,
  reads: FIELDS,
  on: states({ count: [10, 40], modes: 16, leastModes: 2 }),
  residuals: lawUnder(unprojectedDriftOf),
  within: ({ modes }) =>
    roundOff(
      16 * (2 * modes) ** 2,
      'the drift has about 16 on each mode, and two derivatives magnify that by up to (2N)²',
    ),
  controls: [
    scaledDrift('twice the drift', 2),
    {
      wrong: 'the drift projected on N modes',
      residuals: lawUnder((solver, u) => withModes(unprojectedDriftOf(solver, u), u.modes)),
    },
  ],
});
