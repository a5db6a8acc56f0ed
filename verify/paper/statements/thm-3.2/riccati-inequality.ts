import { roundOff } from '#harness';
import type { Measured } from '#paper/binding/example';
import { family } from '#paper/binding/search';
import { packet, peak, PEAK_RANGES, PEAKON } from '#paper/binding/shapes';
import { scenarioInputs } from '#paper/cases/paths';
import { estimates } from '#paper/forms/estimates';
import { constantsOf, meanRun, quietRun, resolvedWindow, withConstants } from '#paper/slope/mean-steps';
import { stepFor } from '#paper/steps/step-sizes';
import type { Solver } from '#solver';
import { display, inline } from '#spec/formulas/index';
import { dx, type Field, fromSeries, maxNorm, times } from '#spectral';

function twoShortSteps(solver: Solver, initial: Field): Measured {
  const dt = Math.min(
    stepFor(solver.tableau, initial, 0.01),
    1e-3 / maxNorm(dx(initial)),
    initial.modes ** -0.5,
  );
  return withConstants(quietRun(solver, 'two short steps', { initial, dt, steps: 2 }), constantsOf);
}

export default estimates({
  title: 'The mean slope obeys the discrete Riccati inequality, on the data where its constant matters',
  kind: 'observed',
  claim: `For every $x_0$, ${display('discreteRiccati', 'interpolatedRiccati')} where ${display('C_Nτ', 'Chat', 'C_2st', 'stageEnergy')} Here ${inline('C_0')}, and $C_T$ is the least constant that covers the measured remainders.`,
  setUp(context) {
    const { solver, seed, sized } = context;
    const [scenario, paths] = [resolvedWindow(context), sized(2, 6)];
    return { scenario, paths, noisy: meanRun(solver, scenario, { seed, paths }) };
  },
  inequalities: [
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
  on: ({ solver, noisy }) => [
    family({
      name: 'the crest of a peak',
      starts: [0.01, 100].map((height) => ({ ...PEAKON, height })),
      ranges: PEAK_RANGES,
      at: (parameters) => twoShortSteps(solver, peak(parameters)),
    }),
    family({
      name: 'the middle of the derivative of a peak',
      starts: [0.01, 100].map((height) => ({ ...PEAKON, modes: 85, length: 1, height })),
      ranges: PEAK_RANGES,
      at: (parameters) => twoShortSteps(solver, dx(peak(parameters))),
    }),
    family({
      name: 'the middle of a rising sine wave',
      starts: [{ length: 6, height: 0.01 }],
      ranges: { length: [0.3, 60], height: [0.01, 100] },
      at: ({ length, height }) => twoShortSteps(solver, fromSeries(length, { sin: [height, 0] })),
    }),
    family({
      name: 'the middle of an odd packet of the top modes, where the projection drives the slope',
      starts: [1e-5, 1].map((norm) => ({ length: 6, norm })),
      ranges: { length: [0.3, 60], norm: [1e-5, 1] },
      at: ({ length, norm }) => twoShortSteps(solver, times(norm, dx(packet(length, 64, 2)))),
    }),
    withConstants(noisy, constantsOf),
  ],
  within: roundOff(4096, 'the constants hold the remainders, and a slope is a sum over up to 1024 modes'),
  inputs: ({ scenario, paths }) => ({ ...scenarioInputs(scenario), paths }),
  notes: [
    'With C_T so chosen the inequality tests C₂,st and the coefficient of y². That C_T depends on neither N nor τ is tested by thm-3.2/remainder-rates.',
  ],
  tables({ formulas, noisy }) {
    const texts = formulas.with();
    const constants = constantsOf(texts, noisy);
    const rows = [
      ['C_T', constants.C_T],
      ['C₂,st', texts.number('C_2st', constants)],
      ['C', texts.number('C_Nτ', constants)],
      ['Ĉ', texts.number('Chat', constants)],
    ];
    return [{ title: `The constants for ${noisy.datum}`, columns: ['constant', 'value'], rows }];
  },
});
