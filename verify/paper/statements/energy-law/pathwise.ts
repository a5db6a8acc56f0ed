import type { FormulaBook } from '#algebra';
import { atMost } from '#harness';
import type { Example } from '#paper/binding/example';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { noiseDirections } from '#paper/measures/noise-directions';
import { withCoinTosses } from '#paper/waves/chosen-noise';
import { energySteps } from '#paper/waves/energy-paths';
import { overPaths } from '#paper/waves/over-paths';
import { endOf, pulseWave, runOf, type Wave, waveInputs, waveOf } from '#paper/waves/wave';
import { display, inline } from '#spec/formulas/index';

/** As R grows, τ_R tends to the breaking time. Here it is the last kick before that. */
function examplesOf(context: Context, wave: Wave): Example[] {
  const ΛΦe_i = noiseDirections(context.solver, wave.initial, wave.sigma);
  const constant = (formulas: FormulaBook): number =>
    ΛΦe_i.length > 0 ? formulas.number('C_Φ', { ΛΦe_i }) : 0;
  return overPaths(withCoinTosses(context), wave, { wanted: context.sized(2, 12) }, (path) => {
    const steps = energySteps(path, wave);
    const [middle, last] = [steps[steps.length >> 1], steps[steps.length - 1]];
    const measured = [middle, { ...last, t: endOf(wave) }].map(({ t, energy, work }) => ({
      t,
      'normH1(ustop)': Math.sqrt(energy),
      'workOfNoise(u)': work,
    }));
    return {
      ...runOf(wave),
      scopes: (f) =>
        measured.map((terms) => ({ ...terms, τ_R: last.t, u_0: wave.initial, C_Φ: constant(f) })),
    };
  });
}

export default estimates({
  title: "Itô's formula for the energy, up to breaking",
  kind: 'observed',
  claim: `With ${inline('C_Φ')} and ${inline('energyMartingale')}, on every path ${display('stoppedEnergy')}`,
  setUp: ({ problem }) => ({ wave: waveOf(problem) }),
  // On the user's data a wrong formula may happen to be right, so the controls also need the pulse.
  on: (given) =>
    [given.wave, ...(given.wave.isUsers ? [pulseWave()] : [])].flatMap((wave) => examplesOf(given, wave)),
  within: atMost(1e-5, 'ten times the error that the solver aims at; nothing in it keeps |u|² by design'),
  inequalities: [
    {
      formula: 'stoppedEnergy',
      about: "Itô's formula",
      nearMisses: { C_Φ: 1.002, 'normH1(u_0)^2': 1.001 },
      diagnosis: 'If the formula is right, the flow does not keep |u|², or a kick does not add ΛΦ ΔW to u.',
    },
  ],
  inputs: ({ wave }) => ({ ...waveInputs(wave), increments: '±√dt' }),
  notes: [
    'With increments of ±√dt the quadratic variation of the noise is C_Φ t on every path, as it is for Brownian motion in the limit. So the formula has to hold to the accuracy of the solver.',
  ],
});
