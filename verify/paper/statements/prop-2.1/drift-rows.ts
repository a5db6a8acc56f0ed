import { applyDrift, applyMatrix, type MultiSymplecticSystem } from '#galerkin';
import {
  afterDerivatives,
  defineCheck,
  mismatch,
  type StateResiduals,
  StateTrial,
  vOf,
  withCubicTerm,
  wOf,
} from '#paper';
import { antiderivative, dx, type Field, times, withModes, zeroField } from '#spectral';

const MOST_MODES = 48;

export default defineCheck({
  title: 'The five fields satisfy the drift part of each row',
  kind: 'round-off',
  claim: String.raw`Build $z = (u, \phi, w, v, p)$ from $u$, and let it move by $u_t = F(u)$, $\phi_t = 2w$, $p_t = \partial_x F(u)$, with $F$ from the solver. Then, row by row, $$M z_t + K z_x = \nabla S(z).$$`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(25, 300), mostModes: MOST_MODES });
    const bound = afterDerivatives(2, MOST_MODES);

    const rows =
      ({ M, K, gradient }: MultiSymplecticSystem, wFrom = wOf): StateResiduals =>
      (u) => {
        // With 2N modes the projection cuts nothing, so the solver's F_N is F itself.
        const roomy = withModes(u, 2 * u.modes);
        const ut = applyDrift(solver.backend.drift(roomy), roomy);
        const z = [u, antiderivative(u), wFrom(u), vOf(u), dx(u)];
        const zt = [ut, times(2, z[2]), zeroField(u), zeroField(u), dx(ut)];
        const [Mzt, Kzx] = [applyMatrix(M, zt), applyMatrix(K, z.map(dx))];
        return Object.fromEntries(
          gradient(z).map((right, r) => [`row ${r + 1}`, mismatch([Mzt[r], Kzx[r]], [right])]),
        );
      };

    return {
      inputs: states.inputs,
      measurements: states.measure(bound, rows(solver.system)),
      controls: [
        states.control('−0.499 u³ in S for −½ u³', bound, rows(withCubicTerm(solver.system, 1e-3))),
        states.control(
          'w with the opposite sign',
          bound,
          rows(solver.system, (u: Field) => times(-1, wOf(u))),
        ),
      ],
    };
  },
});
