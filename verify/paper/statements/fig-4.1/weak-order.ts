import { range } from '#arrays';
import { paperSigma } from '#galerkin';
import { type Measurement, normalBound } from '#harness';
import { PAPER_LENGTH, trigonometricProfile } from '#paper/cases/paper-data';
import { defineCheck } from '#paper/context';
import { asControl } from '#paper/controls/as-control';
import { withMethod } from '#paper/steps/step-sizes';
import { surplusOfOrder } from '#paper/experiments/convergence/claimed-rate';
import { runPaths } from '#runs/run-paths';
import { display } from '#spec/formulas/index';
import { halvingExponent } from '#studies/converge/observed-order';
import { gapsInTime, HALVINGS } from '#studies/converge/refinement-gaps';
import { formatNumber } from '#text/format';

/** Few modes, strong noise and long steps, so that the weak error is well above the sampling error. */
const PROBLEM = {
  initial: trigonometricProfile(5),
  sigma: paperSigma(PAPER_LENGTH, 1, 3),
  dt: 1 / 4,
  steps: 4,
};
const STEPS = range(HALVINGS).map((k) => PROBLEM.dt / 2 ** k);

const SPLITTINGS = [
  { name: 'Lie', splitting: 'lie', formula: 'weakOrderOfLie', error: 'e_L' },
  { name: 'Strang', splitting: 'strang', formula: 'weakOrderOfStrang', error: 'e_S' },
] as const;

/** An error of C τᵖ (1 − τ) shows an order that is 0.1 too low at τ = 1/8. We allow twice that. */
const NEXT_TERM = 0.2;

export default defineCheck({
  title: 'The weak order is 1, and 2 with Strang’s splitting (our addition)',
  kind: 'statistical',
  claim: String.raw`The paper says nothing of weak convergence. When $\tau$ is halved, the mean of $\|U\|_{L^2}^2$ at the end time moves by $e_L$ with its splitting and by $e_S$ with Strang's, and ${display('weakOrderOfLie', 'weakOrderOfStrang')}`,
  run({ solver, seed, sized, formulas }) {
    // The control's order lies 0.85 under its claim: with 900 pairs, that is seven standard errors outside the bound.
    const pairs = sized(900, 1500);
    const midpoint = withMethod(solver, 'midpoint');
    const results = SPLITTINGS.map((entry) => {
      const runner = gapsInTime(midpoint, { ...PROBLEM, splitting: entry.splitting, seed }, pairs, true);
      const { weak } = runPaths(runner, pairs).averages;
      return { ...entry, weak, order: halvingExponent(weak, HALVINGS - 2) };
    });
    const surplus = ({ name, order }: (typeof results)[number], value: number): Measurement => {
      const { atMost: scores, falseAlarmRate } = normalBound();
      const allowance = NEXT_TERM + scores * order.standardError;
      return {
        quantity: `measured less claimed weak order, ${name}`,
        value,
        bound: {
          atLeast: -allowance,
          reason: `${scores.toFixed(1)} standard errors, and ${NEXT_TERM} for a next term in τ with twice the leading coefficient`,
          falseAlarmRate,
        },
        samples: pairs,
        detects: `an order that is ${formatNumber(allowance, 2)} too low`,
      };
    };
    return {
      notes: [
        'The midpoint rule is used whatever the method: with one of higher order, Strang’s weak error is too small for this sample.',
      ],
      inputs: { N: PROBLEM.initial.modes, T: 1, ε: 1, 'noise modes': 3, 'antithetic pairs': pairs },
      measurements: formulas.judged((texts) =>
        results.map((result) =>
          surplus(result, surplusOfOrder(texts, result.formula, result.error, result.order.value)),
        ),
      ),
      controls: [
        asControl(
          'the paper’s splitting, held to the order of Strang’s',
          surplus(results[0], results[0].order.value - 2),
        ),
      ],
      plots: [
        {
          title: 'Weak error',
          caption: 'With two standard errors. All steps share their Brownian paths.',
          x: { label: 'τ', log: true },
          y: { label: 'change of E|U|² when τ is halved', log: true },
          curves: results.map(({ name, weak, order }) => {
            const at = (scores: number): number[] =>
              STEPS.map((_, k) => Math.abs(weak.mean[k]) + scores * weak.standardError[k]);
            return {
              label: `${name}: order ${order.value.toFixed(2)}`,
              style: 'line-points',
              x: STEPS,
              y: at(0),
              low: at(-2),
              high: at(2),
            };
          }),
        },
      ],
    };
  },
});
