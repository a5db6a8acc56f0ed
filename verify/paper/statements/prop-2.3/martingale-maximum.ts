import type { Scope } from '#algebra';
import { atMost, FALSE_ALARM_RATE } from '#harness';
import { cosine, withUnitNorm } from '#paper/binding/shapes';
import type { Example } from '#paper/binding/example';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { oneMode, withIncrements } from '#paper/waves/chosen-noise';
import { energySteps } from '#paper/waves/energy-paths';
import { overPaths } from '#paper/waves/over-paths';
import { endOf, noiseConstant, runOf, until, type Wave } from '#paper/waves/wave';
import { display, inline } from '#spec/formulas/index';
import { times } from '#spectral';

/**
 * The martingale is large if the noise forces the wave's own mode. Young's inequality is
 * nearly an equality if the martingale is small and |u|² = 16 C_Φ T.
 */
function forcedWave(norm: number, mode: number): Wave {
  const T = 0.3 / norm;
  const initial = times(norm, withUnitNorm(cosine(PAPER_LENGTH, 1), 1));
  const unit = noiseConstant({ initial, sigma: oneMode(mode, 1) });
  const wave = until({ initial, sigma: oneMode(mode, norm / Math.sqrt(16 * T * unit)), isUsers: false }, T);
  return {
    ...wave,
    resolution: { labels: 32, stride: 0.1 },
    name: `cos x of norm ${norm}, under noise in mode ${mode}`,
  };
}

function pathsOf(context: Context, wave: Wave): Scope[] {
  return overPaths(context, wave, { wanted: context.sized(60, 300) }, (path) => ({
    'over t': energySteps(path, wave).map(({ t, energy, work }) => ({
      t,
      'normH1(u)': Math.sqrt(energy),
      'workOfNoise(u)': work,
    })),
  }));
}

function exampleOf(context: Context, wave: Wave): Example {
  const paths = pathsOf(context, wave);
  return { ...runOf(wave), scopes: [{ C_Φ: noiseConstant(wave), T: endOf(wave), 'over paths': paths }] };
}

/**
 * If the noise acts only in the direction of the wave, all of C_Φ goes into the martingale.
 * The steps are short, so that little of its maximum is missed between them.
 */
function alongTheWave(context: Context): Example {
  const wave = forcedWave(1, 1);
  const T = endOf(wave);
  const cosineAlone = withIncrements(context, (ΔW) => ΔW.fill(0, 1));
  const paths = pathsOf(cosineAlone, { ...wave, steps: 32, dt: T / 32 });
  return {
    datum: 'cos x of norm 1, under noise in cos x alone',
    scopes: [{ C_Φ: noiseConstant(wave) / 2, T, 'over paths': paths }],
  };
}

export default estimates({
  title: 'The maximum of the martingale of the energy, with explicit constants',
  kind: 'observed',
  claim: `The paper leaves the constants of (2.17) open. With ${inline('energyMartingale')}, the inequalities of Doob and of Young give ${display('martingaleMaximum', 'martingaleAbsorbed')}`,
  on: (given) => [
    ...[forcedWave(0.01, 1), forcedWave(30, 1), forcedWave(1, 3)].map((wave) => exampleOf(given, wave)),
    alongTheWave(given),
  ],
  inequalities: [
    {
      formula: 'martingaleMaximum',
      about: "Doob's inequality",
      within: {
        atMost: 0,
        reason:
          'the left side is under two thirds of the right, and 60 paths put that over ten standard errors away',
        falseAlarmRate: FALSE_ALARM_RATE,
      },
      nearMisses: { 'the right side': 0.3 },
    },
    {
      formula: 'martingaleAbsorbed',
      about: "Young's inequality",
      within: atMost(1e-12, 'it holds for any sample, so only round-off is allowed'),
      nearMisses: { 'the right side': 0.92 },
    },
  ],
  inputs: ({ sized }) => ({ paths: sized(60, 300) }),
});
