import { greatest } from '#arrays';
import { atMost, type Measurement } from '#harness';
import {
  comparisonSolution,
  defineCheck,
  meanSteps,
  pulseScenario,
  resolvedWindow,
  type RiccatiConstants,
  riccatiConstants,
  scenarioInputs,
} from '#paper';

const bound = atMost(0, 'the constants hold the measured remainders, so nothing is allowed beyond them');

/** The greatest left side less right side of the two inequalities, for a term −weight · y². */
function excesses(
  { y, C, CHat }: RiccatiConstants,
  dt: number,
  weight: number = 1 / 2,
): { discrete: number; interpolated: number } {
  const rates = y.slice(1).map((next, k) => (next - y[k]) / dt);
  return {
    discrete: greatest(rates.map((rate, k) => rate + weight * y[k] ** 2 - C / 2)),
    // On a straight piece y² is greatest at an end.
    interpolated: greatest(
      rates.map((rate, k) => rate + weight * Math.max(y[k] ** 2, y[k + 1] ** 2) - CHat / 2),
    ),
  };
}

export default defineCheck({
  title: 'The mean slope obeys the discrete Riccati inequality',
  kind: 'observed',
  claim: String.raw`$$\frac{y^{k+1}-y^k}{\tau} \le -\tfrac12(y^k)^2 + \tfrac12C_{N,\tau}, \qquad y_\tau' \le -\tfrac12y_\tau^2 + \tfrac12\widehat C_{N,\tau},$$ and $y$ stays below the solution $z$ of the second with equality. The paper's $C_T$ is not explicit, so each term that holds it is replaced by the remainder that it bounds, as measured.`,
  run(context) {
    const { solver, seed, sized } = context;
    const scenario = resolvedWindow(context);
    const { dt, steps } = scenario;
    const paths = sized(6, 48);
    const constants = riccatiConstants(meanSteps(solver, scenario, seed, paths), scenario);
    const { y, CHat, blowUp } = constants;
    const { discrete, interpolated } = excesses(constants, dt);

    const t = y.map((_, k) => k * dt);
    const compares = y[0] < -Math.sqrt(CHat);
    const z = t.map((time) => (compares ? comparisonSolution(y[0], CHat, time) : NaN));
    const comparison: Measurement = {
      quantity: 'greatest y − z after t = 0',
      value: greatest(y.map((yk, k) => yk - z[k]).slice(1)),
      bound,
      samples: steps,
    };

    const pulse = { ...pulseScenario(64, 60), sigma: [] };
    const ofPulse = riccatiConstants(meanSteps(solver, pulse, seed, 1), pulse);
    const flattening = { ...ofPulse, y: ofPulse.y.map((yk) => 2 * ofPulse.y[0] - yk) };

    return {
      inputs: { ...scenarioInputs(scenario), paths, C0: 'sharp, for mean zero' },
      measurements: [
        { quantity: 'greatest left side − right side, at the steps', value: discrete, bound, samples: steps },
        { quantity: 'the same for the interpolation', value: interpolated, bound, samples: steps },
        ...(compares ? [comparison] : []),
      ],
      controls: [
        { wrong: '−¾ y² for −½ y²', value: excesses(ofPulse, pulse.dt, 3 / 4).discrete, bound },
        {
          wrong: 'a slope that flattens as fast as it should steepen',
          value: excesses(flattening, pulse.dt).interpolated,
          bound,
        },
      ],
      notes: [
        'y is the mean over the paths of Y less its martingale part, which has expectation zero.',
        ...(compares
          ? []
          : ['y⁰ is not below −√Ĉ, so the theorem gives no comparison solution and no T* for this problem.']),
      ],
      tables: [
        {
          title: 'The constants, as measured',
          columns: ['constant', 'value'],
          rows: [
            ['y⁰', y[0]],
            ['C₂,st', constants.stageEnergy],
            ['projection term, 2 sup|Σ bᵢ E Rᵢ|', constants.projection],
            ['temporal term, 2 sup|E T| / τ', constants.temporal],
            ['consistency term, sup|η² − y²|', constants.consistency],
            ['C', constants.C],
            ['Ĉ', CHat],
            ['T*, with the energy growing on until then', Number.isFinite(blowUp) ? blowUp : 'not defined'],
          ],
        },
      ],
      plots: [
        {
          title: 'The mean slope and the comparison solution',
          x: { label: 'time t' },
          y: { label: 'slope' },
          curves: [
            { label: 'y', x: t, y: [...y] },
            ...(compares ? [{ label: 'z', style: 'dashed' as const, x: t, y: z }] : []),
          ],
        },
      ],
    };
  },
});
