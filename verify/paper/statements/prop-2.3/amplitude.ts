import { accumulate } from '#arrays';
import { atMost } from '#harness';
import { RIGHT_SIDE } from '#paper/binding/near-miss';
import { peak, PEAKON } from '#paper/binding/shapes';
import type { Trial } from '#paper/binding/trial';
import { measureClaim, tryClaims } from '#paper/binding/try-claims';
import { type Context, defineCheck } from '#paper/context';
import { withCoinTosses } from '#paper/waves/chosen-noise';
import { dataScope } from '#paper/waves/criterion';
import { energySteps } from '#paper/waves/energy-paths';
import { overPaths } from '#paper/waves/over-paths';
import { runOf, until, type Wave, waveInputs, waveOf } from '#paper/waves/wave';
import type { Solver } from '#solver';
import { display, inline } from '#spec/formulas/index';
import { toSeries, wavenumber } from '#spectral';

const bound = atMost(1e-5, 'ten times the error that the solver aims at');

function trialsOf(context: Context, wave: Wave, wanted: number): Trial[] {
  const data = dataScope(wave);
  return overPaths(withCoinTosses(context), wave, { wanted }, (path) => ({
    ...runOf(wave),
    scopes: energySteps(path, wave)
      .slice(1)
      .map(({ t, work, amplitude }) => ({ ...data, t, 'workOfNoise(u)': work, 'normLinf(u)': amplitude })),
  }));
}

/** They keep nearly all the height that their energy allows. */
function peakons(): Wave[] {
  const wave = (height: number, sigma: number[], endTime: number): Wave => ({
    ...until(
      { initial: peak({ ...PEAKON, modes: 170, length: 12, height }), sigma, isUsers: false },
      endTime,
    ),
    name: `a peakon of length 12 and height ${height}, under noise in mode 1`,
  });
  return [wave(3, [0.3], 0.25), wave(0.01, [1e-3], 6)];
}

/** Noise in the shape of a peakon, on a path that lifts it to five times its height: the sines cancel in pairs. */
function lifted(context: Context): Trial[] {
  const initial = peak({ ...PEAKON, modes: 170, length: 12 });
  const dt = 1e-4;
  const gain = (k: number): number =>
    (1 + wavenumber(initial, k + 1) ** 2) * Math.sqrt(initial.length / 2 / dt);
  const sigma = toSeries(initial).cos.map((size, k) => (size * gain(k)) / 2);
  const brownianPath: Solver['brownianPath'] = (seed, number) => {
    let sine = 1;
    const next = (_dt: number, out: Float64Array): void => {
      sine = -sine;
      out.set(out.map((_, j) => (j % 2 === 0 ? 1 : sine)));
    };
    return { ...context.solver.brownianPath(seed, number), next };
  };
  const wave = {
    ...until({ initial, sigma, isUsers: false }, 8 * dt),
    name: 'a peakon that the noise lifts',
  };
  return trialsOf({ ...context, solver: { ...context.solver, brownianPath } }, wave, 1);
}

export default defineCheck({
  title: 'The amplitude is bounded by the data and the noise alone',
  kind: 'observed',
  claim: `On every path and up to breaking, with ${inline('energyMartingale')} and ${inline('C_0')}, ${display('amplitudeByData')} The right side holds no norm of the solution, so this is a claim about the flow.`,
  run(context) {
    const { solver, formulas, sized } = context;
    const wave = waveOf(context.problem);
    const sharp = peakons();
    const trials = [
      ...lifted(context),
      ...trialsOf(context, wave, sized(1, 4)),
      ...sharp.flatMap((one) => trialsOf(context, one, sized(1, 3))),
    ];
    const claim = {
      formula: 'amplitudeByData',
      about: 'the bound on u',
      nearMisses: { [RIGHT_SIDE]: 0.93 },
    } as const;
    const evidence = tryClaims(context, bound, [claim], { trials });
    const labelRates: Solver['labelRates'] = (labels, pressure, rates) => {
      solver.labelRates(labels, pressure, rates);
      accumulate(rates.U, 0.2, labels.U);
    };
    const wrong = { ...context, solver: { ...solver, labelRates } };
    return {
      ...evidence,
      inputs: { ...waveInputs(wave), increments: '±√dt' },
      controls: [
        ...evidence.controls,
        {
          wrong: 'a flow that lifts the wave by 5%',
          value: measureClaim(formulas.with(), claim, bound, trialsOf(wrong, sharp[0], 1)).value,
          bound,
        },
      ],
    };
  },
});
