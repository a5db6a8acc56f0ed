import { total } from '#arrays';
import { type Context, defineCheck } from '#paper/context';
import { noiseDirections } from '#paper/measures/noise-directions';
import {
  type EnergySample,
  evenlyForcedWave,
  evidenceForLaw,
  sampleEnergy,
} from '#paper/waves/energy-martingale';
import { h3Norm } from '#paper/waves/energy-paths';
import { early, endOf, roughly, type Wave, waveOf } from '#paper/waves/wave';
import { display } from '#spec/formulas/index';
import { sobolevNorm } from '#spectral';

/** Stopped at τ_R for s = 3, with an R that the noise alone would reach after 70% of the time. */
function stoppedSample(context: Context, wave: Wave, wanted: number): EnergySample & { R: number } {
  const rate = total(
    noiseDirections(context.solver, wave.initial, wave.sigma).map((g) => sobolevNorm(g, 3) ** 2),
  );
  const R = Math.max(endOf(wave), Math.sqrt(sobolevNorm(wave.initial, 3) ** 2 + 0.7 * rate * endOf(wave)));
  return { R, ...sampleEnergy(context, wave, wanted, (labels) => h3Norm(labels) >= R) };
}

export default defineCheck({
  title: 'The energy law, stopped where the norm in H³ reaches R',
  kind: 'statistical',
  claim: `With $s = 3$, and an $R$ that most paths reach, ${display('meanStoppedEnergy')}`,
  needs: ['noisy'],
  run(context) {
    const { formulas, problem, sized } = context;
    const even = stoppedSample(context, evenlyForcedWave(), sized(800, 5000));
    const samples = [
      even,
      ...(problem ? [stoppedSample(context, roughly(early(waveOf(problem))), sized(150, 1000))] : []),
    ];
    const factor = sized(1.15, 1.06);
    return {
      inputs: {
        R: samples.map(({ R }) => R.toPrecision(4)).join(', '),
        'paths stopped before the end': samples
          .map(
            ({ wave, paths }) =>
              `${paths.filter(({ length }) => length <= wave.steps).length} of ${paths.length}`,
          )
          .join(', '),
      },
      notes: [
        'The norm is looked at after each kick of the noise, so τ_R is a multiple of the time between kicks.',
      ],
      ...evidenceForLaw(formulas, 'meanStoppedEnergy', samples, even, {
        [`${factor} C_Φ`]: `E(normH1(ustop)^2) = normH1(u_0)^2 + ${factor} C_Φ E(min(t, τ_R))`,
        't in place of E[t∧τ_R]': 'E(normH1(ustop)^2) = normH1(u_0)^2 + C_Φ t',
      }),
    };
  },
});
