import { applyDrift, type MultiSymplecticSystem } from '#galerkin';
import {
  afterDerivatives,
  defineCheck,
  driftSize,
  eliminateAuxiliaries,
  type StateResiduals,
  StateTrial,
  withCubicTerm,
} from '#paper';
import { h1Norm, minus } from '#spectral';

export default defineCheck({
  title: 'The Galerkin system is the projected five-field system',
  kind: 'round-off',
  claim: String.raw`Eliminating the auxiliary fields from $$M\,\partial_t Z_N + K\,\partial_x Z_N = P_N \nabla S(Z_N)$$ leaves $\partial_t u_N = F_N(u_N)$.`,
  run(context) {
    const { solver, sized } = context;
    const mostModes = sized(17, 64);
    const states = new StateTrial(context, { count: sized(12, 100), mostModes });
    const bound = afterDerivatives(2, mostModes);

    const agreement =
      (system: MultiSymplecticSystem): StateResiduals =>
      (U) => {
        const difference = minus(eliminateAuxiliaries(system, U), applyDrift(solver.backend.drift(U), U));
        return { '|∂ₜU − F_N(U)| / (Nμ max|U| |U|)': h1Norm(difference) / driftSize(U) };
      };

    return {
      inputs: states.inputs,
      measurements: states.measure(bound, agreement(solver.system)),
      controls: [
        states.control('−0.499 u³ in S for −½ u³', bound, agreement(withCubicTerm(solver.system, 1e-3))),
      ],
    };
  },
});
