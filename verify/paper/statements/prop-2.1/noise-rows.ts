import { type FormulaBook } from '#algebra';
import { recordedIncrements, Trajectory } from '#galerkin';
import { roundOff } from '#harness';
import { noiseFor } from '#paper/cases/generated-noise';
import { type StateResiduals, StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { pNotUpdated, withParts } from '#paper/controls/noise-steps';
import { byRow } from '#paper/measures/by-row';
import { forcing } from '#paper/reference/equation';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { antiderivative, withModes, zeroField } from '#spectral';

const bound = roundOff(32, 'each coefficient is a product of about ten rounded factors on either side');

export default defineCheck({
  title: 'The five fields satisfy the noise part of each row',
  kind: 'round-off',
  claim: String.raw`Let $ξ$ stand for an increment $\Phi\,\Delta W$, and $B_t$ for its antiderivative. The solver moves the five fields by ${display('noiseStepOfFields', 'Zbar', 'noiseDirection')} and that change solves the noise part of the system: ${display('noiseSubsystem', 'noiseColumn')}`,
  run(context) {
    const { solver, sized } = context;
    const states = new StateTrial(context, { count: sized(25, 300), mostModes: 64 });

    const rows =
      (formulas: FormulaBook, addNoise: Solver['addNoiseToFiveFields']): StateResiduals =>
      (u, another) => {
        const { sigma, increments } = noiseFor(u, 1);
        const zero = withModes(zeroField(u), sigma.length);
        const trajectory = new Trajectory(
          solver,
          { initial: zero, dt: 1, sigma },
          recordedIncrements(increments),
        );
        trajectory.stochastic(1);
        const ξ = forcing(u.length, sigma, increments[0]);
        const noise = { ξ, B_t: antiderivative(ξ) };
        const Δz = addNoise([zero, zero, zero, zero, zero], trajectory.state());
        const Z = [u, ...['φ', 'w', 'v', 'p'].map(another)];
        const [Ubar, φbar, wbar, vbar, pbar] = Z;
        const step = { Ubar, φbar, wbar, vbar, pbar, Znext_i: addNoise(Z, trajectory.state()) };
        return {
          ...byRow(formulas.links('noiseSubsystem', { ...noise, M_ij: solver.system.M, calB_i: Δz })),
          'the fields after the noise': formulas.excess('noiseStepOfFields', { ...noise, ...step }),
        };
      };

    return {
      inputs: { ...states.inputs, 'forced modes': '1 to 2N + 1' },
      measurements: states.judge(bound, (formulas) => rows(formulas, solver.addNoiseToFiveFields)),
      controls: [
        states.control(
          'p gets no noise',
          bound,
          rows(context.formulas.with(), withParts(solver, pNotUpdated).addNoiseToFiveFields),
        ),
      ],
    };
  },
});
