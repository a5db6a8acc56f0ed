import { FALSE_ALARM_RATE } from '#harness';
import type { Example } from '#paper/binding/example';
import { cosine, withUnitNorm } from '#paper/binding/shapes';
import { PAPER_LENGTH } from '#paper/cases/paper-data';
import type { Context } from '#paper/context';
import { estimates } from '#paper/forms/estimates';
import { oneMode } from '#paper/waves/chosen-noise';
import { dataScope } from '#paper/waves/criterion';
import { energySteps } from '#paper/waves/energy-paths';
import { overPaths } from '#paper/waves/over-paths';
import { endOf, runOf, until } from '#paper/waves/wave';
import { display } from '#spec/formulas/index';
import { times } from '#spectral';

const PATHS = 20;

function forcedCosine(context: Context, norm: number, σ: number): Example {
  const initial = times(norm, withUnitNorm(cosine(PAPER_LENGTH, 1), 1));
  const wave = {
    ...until({ initial, sigma: oneMode(1, σ), isUsers: false }, 0.1),
    resolution: { labels: 32, stride: 0.1 },
    name: `cos x of norm ${norm}, under noise of size ${σ} in its own mode`,
  };
  const paths = overPaths(context, wave, { wanted: PATHS }, (path) => ({
    'over t': energySteps(path, wave).map(({ t, energy }) => ({ t, 'normH1(u)': Math.sqrt(energy) })),
  }));
  return { ...runOf(wave), scopes: [{ ...dataScope(wave), T: endOf(wave), 'over paths': paths }] };
}

export default estimates({
  title: 'The greatest energy of a path has a finite mean',
  kind: 'observed',
  claim: `The law of the energy (2.9), with the explicit constants for (2.17), gives ${display('greatestEnergyBounded')} The first term decides if the noise is weak, and the second if it is strong.`,
  on: (given) => [forcedCosine(given, 3, 1e-3), forcedCosine(given, 0.1, 1e-5), forcedCosine(given, 0.01, 1)],
  within: {
    atMost: 0,
    reason:
      'the left side is half of the right under weak noise, and about a twelfth under strong noise, which is over twenty standard errors away',
    falseAlarmRate: FALSE_ALARM_RATE,
  },
  inequalities: [
    {
      formula: 'greatestEnergyBounded',
      about: 'the greatest energy',
      nearMisses: { 'the right side': 0.499 },
    },
  ],
  inputs: { paths: PATHS },
});
