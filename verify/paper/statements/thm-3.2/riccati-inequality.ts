import { roundOff } from '#harness';
import { family } from '#paper/binding/search';
import { packet, peak, PEAK_RANGES, PEAKON } from '#paper/binding/shapes';
import type { Trial } from '#paper/binding/trial';
import { tryClaims } from '#paper/binding/try-claims';
import { scenarioInputs } from '#paper/cases/scenario';
import { defineCheck } from '#paper/context';
import { constantsOf, type MeanRun, meanRun, resolvedWindow, stepsOfRun } from '#paper/slope/mean-steps';
import { stepFor } from '#paper/steps/step-sizes';
import { display, inline } from '#spec/formulas/index';
import { dx, type Field, fromSeries, maxNorm, times } from '#spectral';

const bound = roundOff(4096, 'the constants hold the remainders, and a slope is a sum over up to 1024 modes');

function trialOf(run: MeanRun): Trial {
  return {
    datum: run.datum,
    run: run.run,
    scopes: (formulas) => stepsOfRun(run, constantsOf(formulas, run)),
  };
}

export default defineCheck({
  title: 'The mean slope obeys the discrete Riccati inequality, on the data where its constant matters',
  kind: 'observed',
  claim: `For every $x_0$, ${display('discreteRiccati', 'interpolatedRiccati')} where ${display('C_Nτ', 'Chat', 'C_2st', 'stageEnergy')} Here ${inline('C_0')}, and $C_T$ is the least constant that covers the measured remainders.`,
  run(context) {
    const { solver, seed, sized, formulas } = context;
    const scenario = resolvedWindow(context);
    const paths = sized(2, 6);
    const own = meanRun(solver, scenario, { seed, paths });

    /** Two short steps without noise, from the point x₀ = 0. */
    const briefly = (initial: Field): Omit<Trial, 'datum'> => {
      const dt = Math.min(
        stepFor(solver.tableau, initial, 0.01),
        1e-3 / maxNorm(dx(initial)),
        initial.modes ** -0.5,
      );
      const { scopes, run } = trialOf(
        meanRun(solver, { initial, dt, sigma: [], steps: 2, origin: '' }, { seed, paths, x0: 0 }),
      );
      return { scopes, run };
    };
    const heights = [0.01, 100];
    const families = [
      family({
        name: 'the crest of a peak',
        starts: heights.map((height) => ({ ...PEAKON, height })),
        ranges: PEAK_RANGES,
        at: (parameters) => briefly(peak(parameters)),
      }),
      family({
        name: 'the middle of the derivative of a peak',
        starts: heights.map((height) => ({ ...PEAKON, modes: 85, length: 1, height })),
        ranges: PEAK_RANGES,
        at: (parameters) => briefly(dx(peak(parameters))),
      }),
      family({
        name: 'the middle of a rising sine wave',
        starts: [{ length: 6, height: 0.01 }],
        ranges: { length: [0.3, 60], height: [0.01, 100] },
        at: ({ length, height }) => briefly(fromSeries(length, { sin: [height, 0] })),
      }),
      family({
        name: 'the middle of an odd packet of the top modes, where the projection drives the slope',
        starts: [1e-5, 1].map((norm) => ({ length: 6, norm })),
        ranges: { length: [0.3, 60], norm: [1e-5, 1] },
        at: ({ length, norm }) => briefly(times(norm, dx(packet(length, 64, 2)))),
      }),
    ];
    const evidence = tryClaims(
      context,
      bound,
      [
        {
          formula: 'discreteRiccati',
          about: 'the inequality at the steps',
          nearMisses: { C_Nτ: 0.7, 'y^2': 1.05 },
        },
        {
          formula: 'interpolatedRiccati',
          about: 'that for the interpolant',
          nearMisses: { Chat: 0.7, 'y_τ^2': 1.05 },
        },
      ],
      { families, trials: [trialOf(own)] },
    );

    const texts = formulas.with();
    const constants = constantsOf(texts, own);
    const rows = (['C_2st', 'C_Nτ', 'Chat'] as const).map((name, k) => [
      ['C₂,st', 'C', 'Ĉ'][k],
      texts.number(name, constants),
    ]);
    return {
      ...evidence,
      inputs: { ...scenarioInputs(scenario), paths },
      notes: [
        'With C_T so chosen the inequality tests C₂,st and the coefficient of y². That C_T depends on neither N nor τ is tested by thm-3.2/remainder-rates.',
      ],
      tables: [
        ...evidence.tables,
        {
          title: `The constants for ${own.datum}`,
          columns: ['constant', 'value'],
          rows: [['C_T', constants.C_T], ...rows],
        },
      ],
    };
  },
});
