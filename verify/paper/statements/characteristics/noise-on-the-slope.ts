import { range } from '#arrays';
import { roundOff } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { family } from '#paper/binding/search';
import { estimates } from '#paper/forms/estimates';
import { amplitudeSum } from '#paper/measures/maxima';
import { noiseDirections } from '#paper/measures/noise-directions';
import { display, inline } from '#spec/formulas/index';
import { zeroField } from '#spectral';

export default estimates({
  title: 'The noise on the slope is square-summable at every point',
  kind: 'observed',
  claim: `With ${inline('C_0')}, ${display('noiseOnSlope')} The paper has $H^{s-1}$ on the right, which is larger.`,
  on: ({ solver }) => [
    family({
      name: 'noise in 8 modes',
      starts: [0.01, 100].flatMap((size) => [0.1, 30].map((length) => ({ length, size, decay: 8 }))),
      ranges: { length: [0.1, 2000], size: [0.01, 100], decay: [0.1, 8] },
      at({ length, size, decay }) {
        const initial = zeroField({ length, modes: 8 });
        const sigma = range(8).map((k) => size / (k + 1) ** decay);
        const ΛΦe_i = noiseDirections(solver, initial, sigma);
        return { scopes: [{ L: length, ΛΦe_i, 'normLinf()': amplitudeSum }], run: { initial, sigma } };
      },
    }),
  ],
  within: roundOff(64, 'the inequality is exact, and the maximum of one mode is its amplitude'),
  inequalities: [{ formula: 'noiseOnSlope', about: 'the sum', nearMisses: { [RIGHT_SIDE]: 0.6 } }],
  inputs: { 'σ of mode m': 'size / m^decay' },
  notes: ['Each direction of the noise is one Fourier mode, which attains at most 6/π² of the embedding.'],
});
