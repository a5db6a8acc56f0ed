import type { MultiSymplecticSystem } from '#galerkin';
import {
  afterDerivatives,
  defineCheck,
  eliminateAuxiliaries,
  mismatch,
  nonlinearTerms,
  type StateResiduals,
  StateTrial,
  withCubicTerm,
} from '#paper';
import { dx, withModes } from '#spectral';

const MOST_MODES = 8;

export default defineCheck({
  title: 'Eliminating the auxiliary fields gives the equation back',
  kind: 'round-off',
  claim: String.raw`Solve the five rows for $u_t$, knowing only $u$, $M$, $K$ and $S$. The result satisfies $$u_t - u_{xxt} + 3uu_x - 2u_xu_{xx} - uu_{xxx} = 0.$$`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(12, 150), mostModes: MOST_MODES });
    const bound = afterDerivatives(3, 2 * MOST_MODES);

    const equation =
      (system: MultiSymplecticSystem): StateResiduals =>
      (u) => {
        // With 2N modes the projection cuts nothing.
        const ut = eliminateAuxiliaries(system, withModes(u, 2 * u.modes));
        return { 'residual of the equation': mismatch([ut, ...nonlinearTerms(u)], [dx(dx(ut))]) };
      };

    return {
      inputs: states.inputs,
      measurements: states.measure(bound, equation(solver.system)),
      controls: [
        states.control('−0.499 u³ in S for −½ u³', bound, equation(withCubicTerm(solver.system, 1e-3))),
      ],
    };
  },
});
