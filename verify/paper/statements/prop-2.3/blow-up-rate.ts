import { accumulate, least, range } from '#arrays';
import { Trajectory } from '#galerkin';
import { atMost } from '#harness';
import type { Example } from '#paper/binding/example';
import { HOW_LIMITS_ARE_READ } from '#paper/binding/limits';
import type { Context } from '#paper/context';
import { withWrongRates } from '#paper/controls/label-rates';
import { estimates } from '#paper/forms/estimates';
import { type Approach, approach, approachExamples } from '#paper/waves/approach';
import { overBreakingPaths } from '#paper/waves/breaking-paths';
import { accurate } from '#paper/waves/galerkin-window';
import { pulseWave, type Wave, waveInputs, waveOf } from '#paper/waves/wave';
import { display } from '#spec/formulas/index';
import { dx, valuesOnGrid, withModes } from '#spectral';

function approaches(context: Context, wave: Wave, wanted: number): Approach[] {
  return overBreakingPaths(context, wave, wanted, (path, time) => approach(path, wave, time));
}

/** A Galerkin solution of the pulse, up to the time at which the pulse breaks. */
function galerkinApproach({ solver, seed }: Context): Example[] {
  const wave = pulseWave(0);
  const scheme = { ...wave, initial: withModes(wave.initial, 170), dt: 0.01 };
  const trajectory = new Trajectory(accurate(solver), scheme, solver.brownianPath(seed, 0));
  const slopes = range(129).map(() => least(valuesOnGrid(dx(trajectory.advance().state()), 1024)));
  const snapshots = [64, 32, 16, 8, 4, 2, 1].map((back) => ({
    t: (130 - back) * scheme.dt,
    fall: slopes[129 - back],
    rise: 0,
    amplitude: 0,
  }));
  return approachExamples(wave, [{ breakingTime: 1.3, snapshots }]);
}

/** The pulse, if characteristics draw together twice as fast as their slope says. */
function hastyApproach(context: Context): Example[] {
  const wave = pulseWave(0);
  const wrong = withWrongRates(context, (rates, { b }) => accumulate(rates.a, 1 / 2, b));
  return approachExamples(wave, approaches(wrong, wave, 1));
}

export default estimates({
  title: 'As a path breaks, only its least slope leaves every bound',
  kind: 'observed',
  claim: `On a path that breaks, ${display('amplitudeBounded', 'riseBounded', 'fallUnboundedOnce', 'fallUnbounded')} More precisely than the paper states, ${display('breakingRate')}`,
  setUp(context) {
    const wave = waveOf(context.problem);
    return { wave, paths: approaches(context, wave, context.sized(4, 24)) };
  },
  on: ({ wave, paths }) => approachExamples(wave, paths),
  within: atMost(0, 'a limit that is as claimed has the excess 0 or −1, and any other +1'),
  inequalities: [
    { formula: 'amplitudeBounded', about: 'the amplitude stays bounded' },
    { formula: 'riseBounded', about: 'the greatest slope stays bounded' },
    { formula: 'fallUnboundedOnce', about: 'the least slope has no lower bound' },
    {
      formula: 'fallUnbounded',
      about: 'the least slope tends to −∞',
      wrongData: { 'a Galerkin solution with 170 modes, which only gets steep': galerkinApproach },
    },
    {
      formula: 'breakingRate',
      about: 'the rate of that',
      within: atMost(
        2.5e-4,
        'the correction is of the order of the last τ∞ − t, which is 3e-5 of the time scale',
      ),
      nearMisses: { 2: 1.001 },
      wrongData: { 'a′ = b in place of a′ = ½b': hastyApproach },
    },
  ],
  inputs: ({ wave }) => ({ ...waveInputs(wave), 'time scale': 1 / wave.pace }),
  notes: [
    HOW_LIMITS_ARE_READ,
    'With uₓ = b/a and a′ = ½b, the rate follows once a reaches zero while b stays bounded and away from zero. That is what is observed here; prop-2.3/breaking-time shows that the solver solves this equation.',
  ],
  plots: ({ paths }) => [
    {
      title: 'The approach to breaking',
      x: { label: 'τ∞ − t', log: true },
      y: { label: '(τ∞ − t) min uₓ' },
      curves: paths.slice(0, 12).map(({ breakingTime, snapshots }) => ({
        label: 'one path',
        style: 'line-points',
        x: snapshots.map(({ t }) => breakingTime - t),
        y: snapshots.map(({ t, fall }) => (breakingTime - t) * fall),
      })),
    },
  ],
});
