import { type FiveFields, recordedIncrements, Trajectory } from '#galerkin';
import { roundOff } from '#harness';
import { noiseFor } from '#paper/cases/generated-noise';
import { states } from '#paper/cases/states';
import { pNotUpdated } from '#paper/controls/noise-steps';
import { holds } from '#paper/forms/holds';
import { byRow } from '#paper/measures/by-row';
import { forcing } from '#paper/reference/equation';
import { display } from '#spec/formulas/index';
import { antiderivative, withModes, zeroField } from '#spectral';

export default holds({
  title: 'The five fields satisfy the noise part of each row',
  claim: String.raw`Let $ξ$ stand for an increment $\Phi\,\Delta W$, and $B_t$ for its antiderivative. The solver moves the five fields by ${display('noiseStepOfFields', 'Zbar', 'noiseDirection')} and that change solves the noise part of the system: ${display('noiseSubsystem', 'noiseColumn')}`,
  on: states({ count: [25, 300], modes: 64 }),
  inputs: { 'forced modes': '1 to 2N + 1' },
  residuals({ U, another, solver, formulas }) {
    const { sigma, increments } = noiseFor(U, 1);
    const ξ = forcing(U.length, sigma, increments[0]);
    const noise = { ξ, B_t: antiderivative(ξ) };

    const zero = withModes(zeroField(U), sigma.length);
    const fromZero = new Trajectory(solver, { initial: zero, dt: 1, sigma }, recordedIncrements(increments));
    fromZero.stochastic(1);
    const afterNoise = (Z: FiveFields): FiveFields => solver.addNoiseToFiveFields(Z, fromZero.state());

    const calB_i = afterNoise([zero, zero, zero, zero, zero]);
    const [φbar, wbar, vbar, pbar] = ['φ', 'w', 'v', 'p'].map(another);
    const step = { Ubar: U, φbar, wbar, vbar, pbar, Znext_i: afterNoise([U, φbar, wbar, vbar, pbar]) };
    return {
      ...byRow(formulas.links('noiseSubsystem', { ...noise, M_ij: solver.system.M, calB_i })),
      'the fields after the noise': formulas.excess('noiseStepOfFields', { ...noise, ...step }),
    };
  },
  within: roundOff(32, 'each coefficient is a product of about ten rounded factors on either side'),
  controls: [{ wrong: 'p gets no noise', solver: pNotUpdated }],
});
