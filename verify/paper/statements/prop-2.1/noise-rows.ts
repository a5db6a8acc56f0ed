import { applyMatrix, recordedIncrements, Trajectory } from '#galerkin';
import { roundOff } from '#harness';
import {
  defineCheck,
  forcing,
  noiseFor,
  pNotUpdated,
  type StateResiduals,
  StateTrial,
  withParts,
} from '#paper';
import type { Solver } from '#solver';
import { antiderivative, l2Norm, lambda, minus, times, withModes, zeroField } from '#spectral';

const bound = roundOff(32, 'each coefficient is a product of about ten rounded factors on either side');

export default defineCheck({
  title: 'The five fields satisfy the noise part of each row',
  kind: 'round-off',
  claim: String.raw`An increment moves the fields by $\Delta z = (g, \partial_x^{-1} g, 0, 0, g_x)$ with $g = \Lambda\Phi\,\Delta W$, and $$M \Delta z = \mathcal G\,\Delta W = \tfrac12\bigl(\partial_x^{-1}\Phi,\; -\Lambda\Phi,\; 0,\; 0,\; \Lambda\Phi\bigr)^{\mathsf T} \Delta W.$$`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(25, 300), mostModes: 64 });

    const rows =
      (addNoise: Solver['addNoiseToFiveFields']): StateResiduals =>
      (u) => {
        const { sigma, increments } = noiseFor(u, 1);
        const zero = withModes(zeroField(u), sigma.length);
        const trajectory = new Trajectory(
          solver,
          { initial: zero, dt: 1, sigma },
          recordedIncrements(increments),
        );
        trajectory.stochastic(1);
        const MΔz = applyMatrix(
          solver.system.M,
          addNoise([zero, zero, zero, zero, zero], trajectory.state()),
        );

        const Φ = forcing(u.length, sigma, increments[0]);
        const G = [antiderivative(Φ), times(-1, lambda(Φ)), zero, zero, lambda(Φ)].map((row) =>
          times(1 / 2, row),
        );
        // Rows 3 and 4 have no size of their own.
        const size = (r: number): number => l2Norm(G[r]) || l2Norm(G[4]);
        return Object.fromEntries(G.map((row, r) => [`row ${r + 1}`, l2Norm(minus(MΔz[r], row)) / size(r)]));
      };

    return {
      inputs: { ...states.inputs, 'forced modes': '1 to 2N + 1' },
      measurements: states.measure(bound, rows(solver.addNoiseToFiveFields)),
      controls: [
        states.control('p gets no noise', bound, rows(withParts(solver, pNotUpdated).addNoiseToFiveFields)),
      ],
    };
  },
});
