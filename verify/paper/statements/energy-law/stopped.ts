import { NotApplicable } from '#harness';
import {
  deafControl,
  defineCheck,
  endOf,
  growthMeasurements,
  growthPlot,
  roughly,
  sampleEnergy,
  waveInputs,
  waveOf,
  withPulse,
} from '#paper';
import { formatNumber } from '#text/format';

export default defineCheck({
  title: 'The stopped energy law, on paths that break',
  kind: 'statistical',
  claim: String.raw`With $\tau$ the time at which a path breaks, the limit of the paper's $\tau_R$, $$\mathbb E\|u(t\wedge\tau)\|_{H^1}^2 = \|u_0\|_{H^1}^2 + C_\Phi\,\mathbb E[t\wedge\tau].$$`,
  needs: ['noisy'],
  run(context) {
    const [own, pulse] = withPulse(waveOf(context.problem), (wave) => {
      const sample = sampleEnergy(context, roughly(wave), context.sized(150, 2000));
      if (wave.isUsers && sample.broken === 0)
        throw new NotApplicable(
          `none of ${sample.paths.length} paths breaks by t = ${formatNumber(endOf(wave))}`,
        );
      return sample;
    });
    const [growth, ito] = growthMeasurements(pulse);
    return {
      inputs: { ...waveInputs(own.wave), 'paths that broke': own.broken, 'E[t∧τ]': own.meanTime },
      measurements: growthMeasurements(own),
      controls: [
        deafControl(context, pulse.wave, growth.bound),
        {
          wrong: 't in place of E[t∧τ]',
          value: (ito.value * pulse.meanTime) / endOf(pulse.wave),
          bound: ito.bound,
        },
      ],
      plots: [growthPlot(own)],
    };
  },
});
