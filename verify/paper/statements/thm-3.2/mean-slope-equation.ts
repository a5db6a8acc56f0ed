import { greatest, least } from '#arrays';
import { atLeast, type Measurement } from '#harness';
import {
  afterSteps,
  defineCheck,
  type MeanStep,
  meanSteps,
  pulseScenario,
  resolvedWindow,
  scenarioInputs,
  sharpEmbeddingSquared,
} from '#paper';

/** Relative to the slope, since that is what the change is a difference of. */
function defect(steps: readonly MeanStep[], dt: number, ofV2: number): number {
  return greatest(
    steps.map(
      ({ change, V2, U2, Λh, R, T, slopeSize }) =>
        Math.abs(change - dt * (ofV2 * V2 + U2 - Λh + R) - T) / slopeSize,
    ),
  );
}

export default defineCheck({
  title: 'The mean slope obeys the equation that the proof starts from',
  kind: 'round-off',
  claim: String.raw`With $\mathbb E$ the mean over the computed paths and all terms taken at $X_i$, $$\frac{\mathbb E[\bar Y^{k+1} - Y^k]}{\tau} = \sum_i b_i\,\mathbb E\Bigl[-\tfrac12V_i^2 + U_i^2 - \Lambda h_i + \mathcal R_i\Bigr] + \frac{\mathbb E[\mathcal T^k]}{\tau},$$ and the proof's three estimates of these terms hold: $\Lambda h \ge 0$, $U_i^2 \le C_0^2\|U_i\|_{H^1}^2$, and Jensen's inequality.`,
  run(context) {
    const { solver, seed, sized } = context;
    const window = resolvedWindow(context);
    const scenario = { ...window, steps: Math.min(window.steps, sized(20, 150)) };
    const steps = meanSteps(solver, scenario, seed, sized(2, 6));
    const bound = afterSteps(1, scenario.initial.modes);
    const C0squared = sharpEmbeddingSquared(scenario.initial.length, true);
    const holds = atLeast(-1e-12, 'an inequality, up to round-off');
    const slack = (quantity: string, term: (step: MeanStep) => number): Measurement => ({
      quantity,
      value: least(steps.map(term)),
      bound: holds,
      samples: steps.length,
    });

    const pulse = { ...pulseScenario(64, 60), steps: 3 };
    return {
      inputs: scenarioInputs(scenario),
      measurements: [
        {
          quantity: 'defect of a step, relative to the size of the slope',
          value: defect(steps, scenario.dt, -1 / 2),
          bound,
          samples: steps.length,
        },
        slack('least Σ bᵢ E Λhᵢ / E|Uᵢ|²', ({ Λh, energy }) => Λh / energy),
        slack('least 1 − Σ bᵢ E Uᵢ² / (C₀² Σ bᵢ E|Uᵢ|²)', ({ U2, energy }) => 1 - U2 / (C0squared * energy)),
        slack('least 1 − η² / Σ bᵢ E Vᵢ²', ({ η, V2 }) => 1 - η ** 2 / V2),
      ],
      notes: ['The three estimates hold for every field. They bear on the proof, not on the solver.'],
      controls: [
        {
          wrong: '−0.499 V² for −½ V²',
          value: defect(meanSteps(solver, pulse, seed, 1), pulse.dt, -0.499),
          bound,
        },
      ],
    };
  },
});
