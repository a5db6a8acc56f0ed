import type { FormulaBook, Scope } from '#algebra';
import { greatest } from '#arrays';
import { atMost } from '#harness';
import { packet, peak, PEAKON, rippledWave } from '#paper/binding/shapes';
import { offLengthScenario, scenarioInputs } from '#paper/cases/paths';
import { defineCheck } from '#paper/context';
import { evidenceFor } from '#paper/forms/estimates';
import { afterSteps } from '#paper/measures/residuals';
import {
  type MeanRun,
  meanRun,
  pulseScenario,
  quietRun,
  resolvedWindow,
  withConstants,
} from '#paper/slope/mean-steps';
import { stepFor, withMethod, withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display, FORMULAS, inline } from '#spec/formulas/index';
import { dx, type Field, fromSeries } from '#spectral';

/** The equation is about a difference of two slopes, so its defect is measured relative to the slope. */
function defect(formulas: FormulaBook, { steps, scope, dt }: MeanRun): number {
  return greatest(
    steps.map((step) => (dt * formulas.miss('meanSlopeStep', { ...scope, ...step.scope })) / step.slopeSize),
  );
}

function stageEnergyOf(formulas: FormulaBook, { scope }: MeanRun): Scope {
  return { E_st: formulas.number('stageEnergy', scope) };
}

/** Single steps without noise, on which the estimates are nearly attained. */
function bindingSteps(solver: Solver): MeanRun[] {
  const step = (origin: string, initial: Field, method = solver): MeanRun =>
    quietRun(method, origin, { initial, dt: stepFor(method.tableau, initial, 0.1) });
  const midpoint = withMethod(solver, 'midpoint');
  const rippled = rippledWave(6, 1360, 1);
  return [
    step(
      'the crest of a peakon, with two uneven stages',
      peak({ ...PEAKON, modes: 85, length: 6 }),
      withUnevenStages(solver),
    ),
    ...[0.01, 100].flatMap((height) => [
      step(`the crest of a peakon of height ${height}`, peak({ ...PEAKON, height })),
      step(
        `the middle of a narrow odd wave of size ${height}`,
        dx(peak({ ...PEAKON, modes: 85, length: 1, height })),
      ),
    ]),
    step('the middle of a low, rising sine wave', fromSeries(6, { sin: [0.01, 0] })),
    step('the middle of an odd packet of the top modes', dx(packet(6, 64, 2))),
    // Here T is larger than the room that C₂,st leaves, and with one stage Jensen's inequality leaves none.
    quietRun(midpoint, 'a trough of a ripple on a long wave, with the midpoint rule', {
      initial: rippled,
      dt: stepFor(midpoint.tableau, rippled, 0.3),
      x0: (9 / 16) * (rippled.length / rippled.modes),
    }),
  ];
}

export default defineCheck({
  title: 'The mean slope obeys the equation that the proof starts from, and the estimates drawn from it',
  kind: 'round-off',
  claim: `With the mean taken over the computed paths, ${display('meanSlopeStep')} With ${inline('meanStageSlope')}, the proof estimates its terms by ${display('stageEmbedding', 'stageJensen', 'riccatiInη', 'interpolationError')} Here $B$ and $K$ are the greatest sizes of $y$ and of its difference quotient.`,
  reads: ['C_0', 'C_2st', 'stageEnergy'],
  run(context) {
    const { solver, seed, sized, formulas } = context;
    const window = resolvedWindow(context);
    const scenario = { ...window, steps: Math.min(window.steps, sized(10, 30)) };
    const own = meanRun(solver, scenario, { seed, paths: sized(2, 4) });
    const uneven = meanRun(withUnevenStages(solver), offLengthScenario(seed), { seed, paths: 2 });
    const bound = afterSteps(1, scenario.initial.modes);
    const pulse = meanRun(solver, { ...pulseScenario(64, 60), steps: 3 }, { seed, paths: 1 });
    const wrong = formulas.with({ meanSlopeStep: FORMULAS.meanSlopeStep.replace('-1/2', '-0.499') });

    const estimates = evidenceFor(context, {
      inequalities: [
        { formula: 'stageEmbedding', about: 'the embedding', nearMisses: { 'the right side': 0.95 } },
        { formula: 'stageJensen', about: "Jensen's inequality", nearMisses: { 'the right side': 0.99 } },
        {
          formula: 'riccatiInη',
          about: 'the inequality in η',
          nearMisses: { C_2st: 0.44, 'frac(abs(E(calT)), τ)': 0.5 },
        },
        { formula: 'interpolationError', about: 'the interpolation', nearMisses: { 'the right side': 0.95 } },
      ],
      on: () => [own, uneven, ...bindingSteps(solver)].map((run) => withConstants(run, stageEnergyOf)),
      within: atMost(1e-12, 'the estimates are exact, so only round-off is allowed'),
    });
    return {
      inputs: scenarioInputs(scenario),
      measurements: [
        ...formulas.judged((f) => [
          {
            quantity: 'defect of a step, relative to the size of the slope',
            value: Math.max(defect(f, own), defect(f, uneven)),
            bound,
            samples: own.steps.length + uneven.steps.length,
          },
        ]),
        ...estimates.measurements,
      ],
      controls: [{ wrong: '−0.499 V² for −½ V²', value: defect(wrong, pulse), bound }, ...estimates.controls],
      tables: estimates.tables,
    };
  },
});
