import { accumulate, least, range } from '#arrays';
import { Trajectory } from '#galerkin';
import { atMost, type Control } from '#harness';
import { HOW_LIMITS_ARE_READ } from '#paper/binding/limits';
import { type Claim, measureClaim, tryClaims } from '#paper/binding/try-claims';
import { type Context, defineCheck } from '#paper/context';
import { type Approach, approach, approachTrials } from '#paper/waves/approach';
import { overBreakingPaths } from '#paper/waves/breaking-paths';
import { accurate } from '#paper/waves/galerkin-window';
import { pulseWave, waveInputs, waveOf } from '#paper/waves/wave';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { dx, valuesOnGrid, withModes } from '#spectral';

const bound = atMost(0, 'a limit that is as claimed has the excess 0 or −1, and any other +1');

const FALL: Claim = { formula: 'fallUnbounded', about: 'the least slope tends to −∞' };
const RATE: Claim = {
  formula: 'breakingRate',
  about: 'the rate of that',
  nearMisses: { 2: 1.001 },
  bound: atMost(2.5e-4, 'the correction is of the order of the last τ∞ − t, which is 3e-5 of the time scale'),
};

/** A Galerkin solution of the pulse, up to the time at which the pulse breaks. */
function galerkinApproach({ solver, seed }: Context): Approach {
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
  return { breakingTime: 1.3, snapshots };
}

/** The pulse, if characteristics draw together twice as fast as their slope says. */
function hastyApproach(context: Context): Approach {
  const labelRates: Solver['labelRates'] = (labels, pressure, rates) => {
    context.solver.labelRates(labels, pressure, rates);
    accumulate(rates.a, 1 / 2, labels.b);
  };
  const wave = pulseWave(0);
  const wrong = { ...context, solver: { ...context.solver, labelRates } };
  return overBreakingPaths(wrong, wave, 1, (path, time) => approach(path, wave, time))[0];
}

export default defineCheck({
  title: 'As a path breaks, only its least slope leaves every bound',
  kind: 'observed',
  claim: `On a path that breaks, ${display('amplitudeBounded', 'riseBounded', 'fallUnboundedOnce', 'fallUnbounded')} More precisely than the paper states, ${display('breakingRate')}`,
  run(context) {
    const wave = waveOf(context.problem);
    const paths = overBreakingPaths(context, wave, context.sized(4, 24), (path, time) =>
      approach(path, wave, time),
    );
    const claims: Claim[] = [
      { formula: 'amplitudeBounded', about: 'the amplitude stays bounded' },
      { formula: 'riseBounded', about: 'the greatest slope stays bounded' },
      { formula: 'fallUnboundedOnce', about: 'the least slope has no lower bound' },
      FALL,
      RATE,
    ];
    const { measurements, controls } = tryClaims(context, bound, claims, {
      trials: approachTrials(wave, paths),
    });
    const control = (wrong: string, claim: Claim, on: Approach): Control => ({
      wrong,
      value: measureClaim(context.formulas.with(), claim, bound, approachTrials(pulseWave(0), [on])).value,
      bound: claim.bound ?? bound,
    });

    return {
      inputs: { ...waveInputs(wave), 'time scale': 1 / wave.pace },
      measurements,
      controls: [
        ...controls,
        control('a Galerkin solution with 170 modes, which only gets steep', FALL, galerkinApproach(context)),
        control('a′ = b in place of a′ = ½b', RATE, hastyApproach(context)),
      ],
      notes: [
        HOW_LIMITS_ARE_READ,
        'With uₓ = b/a and a′ = ½b, the rate follows once a reaches zero while b stays bounded and away from zero. That is what is observed here; prop-2.3/breaking-time ties the solver to this equation.',
      ],
      plots: [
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
    };
  },
});
