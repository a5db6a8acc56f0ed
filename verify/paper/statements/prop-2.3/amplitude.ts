import { accumulate } from '#arrays';
import { atMost } from '#harness';
import { peak, PEAKON } from '#paper/binding/shapes';
import type { Example } from '#paper/binding/example';
import type { Context } from '#paper/context';
import { withWrongRates } from '#paper/controls/label-rates';
import { estimates } from '#paper/forms/estimates';
import { withCoinTosses, withIncrements } from '#paper/waves/chosen-noise';
import { dataScope } from '#paper/waves/criterion';
import { energySteps } from '#paper/waves/energy-paths';
import { overPaths } from '#paper/waves/over-paths';
import { runOf, until, type Wave, waveInputs, waveOf } from '#paper/waves/wave';
import { display, inline } from '#spec/formulas/index';
import { toSeries, wavenumber } from '#spectral';

function examplesOf(context: Context, wave: Wave, wanted: number): Example[] {
  const data = dataScope(wave);
  return overPaths(withCoinTosses(context), wave, { wanted }, (path) => ({
    ...runOf(wave),
    scopes: energySteps(path, wave)
      .slice(1)
      .map(({ t, work, amplitude }) => ({ ...data, t, 'workOfNoise(u)': work, 'normLinf(u)': amplitude })),
  }));
}

/** A peakon has nearly all the height that its energy allows. */
function peakon(height: number, σ: number, endTime: number): Wave {
  const initial = peak({ ...PEAKON, modes: 170, length: 12, height });
  const name = `a peakon of length 12 and height ${height}, under noise in mode 1`;
  return { ...until({ initial, sigma: [σ], isUsers: false }, endTime), name };
}

const highPeakon = (): Wave => peakon(3, 0.3, 0.25);

/** Noise in the shape of a peakon lifts it to five times its height. The cosines add up, and the sines alternate. */
function lifted(context: Context): Example[] {
  const initial = peak({ ...PEAKON, modes: 170, length: 12 });
  const dt = 1e-4;
  const gain = (k: number): number =>
    (1 + wavenumber(initial, k + 1) ** 2) * Math.sqrt(initial.length / 2 / dt);
  const sigma = toSeries(initial).cos.map((size, k) => (size * gain(k)) / 2);
  const wave = until({ initial, sigma, isUsers: false }, 8 * dt);
  const lifting = withIncrements(context, (ΔW, _dt, step) =>
    ΔW.set(ΔW.map((_, j) => (j % 2 === 0 ? 1 : -((-1) ** step)))),
  );
  return examplesOf(lifting, { ...wave, name: 'a peakon that the noise lifts' }, 1);
}

export default estimates({
  title: 'The amplitude is bounded by the data and the noise alone',
  kind: 'observed',
  claim: `On every path and up to breaking, with ${inline('energyMartingale')} and ${inline('C_0')}, ${display('amplitudeByData')} The right side holds no norm of the solution, so this is a claim about the flow.`,
  setUp: ({ problem }) => ({ wave: waveOf(problem) }),
  on: (given) => [
    ...lifted(given),
    ...examplesOf(given, given.wave, given.sized(1, 4)),
    ...[highPeakon(), peakon(0.01, 1e-3, 6)].flatMap((wave) => examplesOf(given, wave, given.sized(1, 3))),
  ],
  within: atMost(1e-5, 'ten times the error that the solver aims at'),
  inequalities: [
    {
      formula: 'amplitudeByData',
      about: 'the bound on u',
      nearMisses: { 'the right side': 0.93 },
      wrongData: {
        'a flow that lifts the wave by 5%': (given) =>
          examplesOf(
            withWrongRates(given, (rates, { U }) => accumulate(rates.U, 0.2, U)),
            highPeakon(),
            1,
          ),
      },
    },
  ],
  inputs: ({ wave }) => ({ ...waveInputs(wave), increments: '±√dt' }),
});
