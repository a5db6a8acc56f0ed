import type { FormulaBook } from '#algebra';
import { greatest } from '#arrays';
import { atMost } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { packet, peak, PEAKON, rippledWave } from '#paper/binding/shapes';
import { tryClaims } from '#paper/binding/try-claims';
import { offLengthScenario, scenarioInputs } from '#paper/cases/scenario';
import { defineCheck } from '#paper/context';
import { afterSteps } from '#paper/measures/residuals';
import { type MeanRun, meanRun, pulseScenario, resolvedWindow, stepsOfRun } from '#paper/slope/mean-steps';
import { stepFor, withMethod, withUnevenStages } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display, FORMULAS, inline } from '#spec/formulas/index';
import { dx, type Field, fromSeries } from '#spectral';

const holds = atMost(1e-12, 'they are exact, up to round-off');

/** Relative to the slope, since that is what the change is a difference of. */
function defect(formulas: FormulaBook, { steps, scope, dt }: MeanRun): number {
  return greatest(
    steps.map((step) => (dt * formulas.miss('meanSlopeStep', { ...scope, ...step.scope })) / step.slopeSize),
  );
}

/** T outweighs the slack in C₂,st where a fine ripple rides on a long wave, and one stage leaves none in Jensen's step. */
function whereTBinds(solver: Solver, seed: number): MeanRun {
  const midpoint = withMethod(solver, 'midpoint');
  const initial = rippledWave(6, 1360, 1);
  const dt = stepFor(midpoint.tableau, initial, 0.3);
  const origin = 'a trough of a ripple on a long wave, with the midpoint rule';
  const x0 = (9 / 16) * (initial.length / initial.modes);
  return meanRun(midpoint, { initial, dt, sigma: [], steps: 1, origin }, { seed, paths: 1, x0 });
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

    const briefly = (origin: string, initial: Field, method: Solver = solver): MeanRun => {
      const dt = stepFor(method.tableau, initial, 0.1);
      return meanRun(method, { initial, dt, sigma: [], steps: 1, origin }, { seed, paths: 1, x0: 0 });
    };
    const binding = [0.01, 100].flatMap((height) => [
      briefly(`the crest of a peakon of height ${height}`, peak({ ...PEAKON, height })),
      briefly(
        `the middle of a narrow odd wave of size ${height}`,
        dx(peak({ ...PEAKON, modes: 85, length: 1, height })),
      ),
    ]);
    const rising = briefly('the middle of a low, rising sine wave', fromSeries(6, { sin: [0.01, 0] }));
    const rough = briefly('the middle of an odd packet of the top modes', dx(packet(6, 64, 2)));
    const crest = briefly(
      'the crest of a peakon, with two uneven stages',
      peak({ ...PEAKON, modes: 85, length: 6 }),
      withUnevenStages(solver),
    );
    const trials = [own, uneven, crest, ...binding, rising, rough, whereTBinds(solver, seed)].map((run) => ({
      datum: run.datum,
      run: run.run,
      scopes: (f: FormulaBook) => stepsOfRun(run, { ...run.scope, E_st: f.number('stageEnergy', run.scope) }),
    }));
    const estimates = tryClaims(
      context,
      holds,
      [
        { formula: 'stageEmbedding', about: 'the embedding', nearMisses: { [RIGHT_SIDE]: 0.95 } },
        { formula: 'stageJensen', about: "Jensen's inequality", nearMisses: { [RIGHT_SIDE]: 0.99 } },
        {
          formula: 'riccatiInη',
          about: 'the inequality in η',
          nearMisses: { C_2st: 0.44, 'frac(abs(E(calT)), τ)': 0.5 },
        },
        { formula: 'interpolationError', about: 'the interpolation', nearMisses: { [RIGHT_SIDE]: 0.95 } },
      ],
      { trials },
    );
    const pulse = meanRun(solver, { ...pulseScenario(64, 60), steps: 3 }, { seed, paths: 1 });
    const wrong = formulas.with({ meanSlopeStep: FORMULAS.meanSlopeStep.replace('-1/2', '-0.499') });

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
