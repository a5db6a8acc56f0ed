import { noiseTrace, paperSigma } from '#galerkin';
import { between, type Bound, NotApplicable } from '#harness';
import { defineCheck } from '#paper/context';
import { PAPER_LENGTH, periodicPulse } from '#paper/cases/paper-data';
import { type EnclosedNumber, ENCLOSURES } from '#spec/enclosures';
import { display, FORMULAS } from '#spec/formulas/index';

const NAMES: Readonly<Record<EnclosedNumber, string>> = {
  k_th: 'the rate of growth of the energy, over ε²',
  C_0: 'C₀ for mean zero',
  C_L: 'the square of C₀ for any mean',
  T_calm: 'T₀ of the pulse without noise',
  T_noisy: 'T₀ of the pulse with ε = 1',
};

const SHOWN = ['C_0', 'C_L', 'C_2', 'criticalSlope', 'blowUpTime'] as const;

/** As in Theorems/Numbers.v. */
const [PULSE_MODES, NOISE_MODES, SLOPE, HORIZON] = [48, 50, -3 / 2, 1.7];

function enclosure(name: EnclosedNumber): Bound {
  const { lower, upper } = ENCLOSURES[name];
  return between(Number(lower), Number(upper), `Coq is asked to prove that it lies in [${lower}, ${upper}].`);
}

export default defineCheck({
  title: 'The computed constants lie in their enclosures',
  kind: 'round-off',
  claim: String.raw`For the paper's noise and pulse, with $y_0 = -3/2$ and $T = 1.7$, floating point gives $k_{\mathrm{th}} = C_\Phi/2\varepsilon^2$ and the following within bounds that are $3\cdot10^{-13}$ apart: ${display(...SHOWN)}`,
  run({ formulas }) {
    // A true amendment may give other numbers, so this check cannot judge one.
    const paper = formulas.with();
    if (SHOWN.some((name) => paper.text(name) !== FORMULAS[name]))
      throw new NotApplicable("the enclosures are of the paper's constants, and one of them is amended");
    const numbers = (noiseModes: number, pulseModes: number): Record<EnclosedNumber, number> => {
      const C_Φ = noiseTrace({ length: PAPER_LENGTH, modes: noiseModes }, paperSigma(PAPER_LENGTH, 1));
      const scope = { u_0: periodicPulse(pulseModes), L: PAPER_LENGTH, y_0: SLOPE, T: HORIZON };
      return {
        k_th: C_Φ / 2,
        C_0: paper.number('C_0', scope),
        C_L: paper.number('C_L', scope),
        T_calm: paper.number('blowUpTime', { ...scope, C_Φ: 0 }),
        T_noisy: paper.number('blowUpTime', { ...scope, C_Φ }),
      };
    };
    const right = numbers(NOISE_MODES, PULSE_MODES);
    const short = numbers(NOISE_MODES - 1, PULSE_MODES - 1);
    return {
      inputs: { 'modes of the pulse': PULSE_MODES, 'modes of the noise': NOISE_MODES },
      measurements: (Object.keys(NAMES) as EnclosedNumber[]).map((name) => ({
        quantity: NAMES[name],
        value: right[name],
        bound: enclosure(name),
        samples: 1,
      })),
      controls: [
        { wrong: 'the last mode of the noise left out', value: short.k_th, bound: enclosure('k_th') },
        { wrong: 'the last mode of the pulse left out', value: short.T_calm, bound: enclosure('T_calm') },
      ],
    };
  },
});
