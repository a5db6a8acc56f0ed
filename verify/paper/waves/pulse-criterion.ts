import type { FormulaBook } from '#algebra';
import { paperSigma } from '#galerkin';
import type { FindingEvidence } from '#harness';
import { embeddingConstant, halvedRiccatiConstant } from '#spec/findings/continuous';
import { FORMULAS } from '#spec/formulas/index';
import { dx, h1, valueAt } from '#spectral';
import { PAPER_LENGTH, periodicPulse, PULSE_STEEPEST } from '../cases/paper-data.js';
import { dataScope } from './criterion.js';

/** What Theorem 2.1 promises for the pulse of Section 4, with each choice of its constants. */
export function promisesForThePulse(formulas: FormulaBook): FindingEvidence[] {
  const initial = periodicPulse(128);
  const y_0 = valueAt(dx(initial), PULSE_STEEPEST);
  const zeroMean = formulas.with(FORMULAS);
  const general = zeroMean.with({ C_0: 'C_0 = sqrt(1/2 coth(L/2))' });
  const byAmplitude = (which: string, texts: FormulaBook, amplitudes: number[]): Record<string, number> =>
    Object.fromEntries(
      amplitudes.map((ε) => [
        `T₀ for T = 1.6 and ε = ${ε}, ${which}`,
        texts.number('blowUpTime', {
          ...dataScope({ initial, sigma: paperSigma(PAPER_LENGTH, ε) }),
          y_0,
          T: 1.6,
        }),
      ]),
    );
  return [
    {
      finding: embeddingConstant,
      evidence: {
        'the sharp C₀² on H¹ at L = 2π': general.number('C_0', { L: PAPER_LENGTH }) ** 2,
        'the sharp C₀² for mean zero': zeroMean.number('C_0', { L: PAPER_LENGTH }) ** 2,
        '|u₀|² of the pulse': h1(initial, initial),
        'y₀ of the pulse': y_0,
        ...byAmplitude('with the constant of H¹', general, [0]),
        ...byAmplitude('with the constant for mean zero', zeroMean, [0.01, 0.1, 0.5, 1]),
      },
    },
    {
      finding: halvedRiccatiConstant,
      evidence: {
        ...byAmplitude('with C₂, and the C₀ for mean zero', zeroMean, [0, 1]),
        ...byAmplitude('with half of that', zeroMean.scaled('C_2', 0.5), [0, 1]),
      },
    },
  ];
}
