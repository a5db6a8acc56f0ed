import { FormulaBook } from '#algebra';
import { atMost, type Measurement } from '#harness';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { asControl } from '#paper/controls/as-control';
import { pathUnder } from '#paper/waves/chosen-noise';
import { dataScope } from '#paper/waves/criterion';
import { steepnessNotNecessary } from '#spec/findings/continuous';
import { display, FORMULARY } from '#spec/formulas/index';
import { fromSeries } from '#spectral';

const bound = atMost(0, 'the inequality is exact, and far from equality on this wave');

export default defineCheck({
  title: 'A sine wave breaks, though it is not steep enough for the theorem',
  kind: 'observed',
  claim: `The condition on the slope is not necessary. Without noise, an odd wave with the slope $y_0 < 0$ at its centre breaks, and ${display('oddWaveBreaks')}`,
  run({ solver, formulas }) {
    const scheme = { initial: fromSeries(PAPER_LENGTH, { sin: [1] }), sigma: [], dt: 4 };
    const time = pathUnder(solver, scheme, solver.brownianPath(0, 0)).advance().breaking?.time ?? Infinity;
    const scope = { ...dataScope(scheme), T: 0, y_0: -1, τ_inf: time };
    const lateness = (texts: FormulaBook): Measurement => ({
      quantity: 'the excess of the breaking time of sin x over its bound',
      value: texts.excess('oddWaveBreaks', scope),
      bound,
      samples: 1,
      counterexample: { datum: 'sin x without noise', 'breaking time': time },
    });
    // The finding is about the paper's own constants, whatever is amended.
    const zeroMean = new FormulaBook(FORMULARY, ['C_0', 'C_2', 'criticalSlope']);
    const general = zeroMean.with({ C_0: 'C_0 = sqrt(1/2 coth(L/2))' });
    const evidence = {
      'the time at which sin x, whose least slope is −1, breaks without noise': time,
      'the slope that the theorem asks for, with the C₀ of H¹': -general.number('criticalSlope', scope),
      'the same with the C₀ for mean zero': -zeroMean.number('criticalSlope', scope),
    };
    return {
      inputs: { data: 'sin x', noise: 'none' },
      measurements: formulas.judged((texts) => [lateness(texts)]),
      controls: [
        asControl(
          '1.35 in place of 2',
          lateness(formulas.with({ oddWaveBreaks: 'τ_inf <= frac(1.35, -y_0)' })),
        ),
      ],
      findings: [{ finding: steepnessNotNecessary, evidence }],
    };
  },
});
