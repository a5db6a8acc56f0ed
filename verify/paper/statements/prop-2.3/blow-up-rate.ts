import { accumulate, greatest, least, range } from '#arrays';
import { type CharacteristicPath, leastSlope } from '#characteristics';
import { Trajectory } from '#galerkin';
import { atMost } from '#harness';
import {
  accurate,
  type Context,
  defineCheck,
  overBreakingPaths,
  pulseWave,
  type Wave,
  waveInputs,
  waveOf,
} from '#paper';
import type { Solver } from '#solver';
import { dx, valuesOnGrid, withModes } from '#spectral';

/** T_b − t, in units of the time over which the wave changes. */
const GAPS = [1, 0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 3e-4, 1e-4];
const LAST = GAPS.length - 1;

const steepBound = atMost(-1 / GAPS[LAST], 'half of what the rate −2/(T_b − t) gives at the last time');
const rateBound = atMost(
  1e-3,
  'the correction is of the order of the last T_b − t, which is 1e-4 of the time scale',
);

/** min uₓ at each of the times T_b − gap. */
function approach(path: CharacteristicPath, { dt, pace }: Wave, breakingTime: number): number[] {
  let kicks = 0;
  return GAPS.map((gap) => {
    const t = breakingTime - gap / pace;
    for (; (kicks + 1) * dt <= t; kicks++) {
      path.deterministic((kicks + 1) * dt - path.time);
      path.stochastic(dt);
    }
    path.deterministic(t - path.time);
    return t < 0 ? NaN : leastSlope(path.labels).value / pace;
  });
}

/** The least slope that a Galerkin solution of the pulse ever reaches, in the same units. */
function galerkinSlope({ solver, seed }: Context): number {
  const wave = pulseWave(0);
  const scheme = { ...wave, initial: withModes(wave.initial, 42) };
  const trajectory = new Trajectory(accurate(solver), scheme, solver.brownianPath(seed, 0));
  const slopes = range(wave.steps / 2).map(() => least(valuesOnGrid(dx(trajectory.advance().state()), 256)));
  return least(slopes) / wave.pace;
}

/** The last slope of the pulse if characteristics draw together twice as fast as their slope says. */
function hastySlope(context: Context): number {
  const labelRates: Solver['labelRates'] = (labels, pressure, rates) => {
    context.solver.labelRates(labels, pressure, rates);
    accumulate(rates.a, 1 / 2, labels.b);
  };
  const wave = pulseWave(0);
  const wrong = { ...context, solver: { ...context.solver, labelRates } };
  return greatest(overBreakingPaths(wrong, wave, 1, (path, time) => approach(path, wave, time)[LAST]));
}

const offRate = (slope: number): number => Math.abs(GAPS[LAST] * slope + 2);

export default defineCheck({
  title: 'The least slope tends to minus infinity',
  kind: 'observed',
  claim: String.raw`On a path that breaks at $T_b$, $\min_x u_x \to -\infty$ as $t \uparrow T_b$. More precisely than the paper states, $$(T_b - t)\min_x u_x \to -2.$$`,
  run(context) {
    const wave = waveOf(context.problem);
    const paths = overBreakingPaths(context, wave, context.sized(4, 60), (path, time) =>
      approach(path, wave, time),
    );
    const last = paths.map((slopes) => slopes[LAST]);

    return {
      inputs: { ...waveInputs(wave), 'time scale': 1 / wave.pace },
      measurements: [
        {
          quantity: 'min uₓ times the time scale, 1e-4 of that scale before breaking',
          value: greatest(last),
          bound: steepBound,
          samples: paths.length,
        },
        {
          quantity: '|(T_b − t) min uₓ + 2| at that time',
          value: greatest(last.map(offRate)),
          bound: rateBound,
          samples: paths.length,
        },
      ],
      controls: [
        {
          wrong: 'a Galerkin solution with 42 modes, which only gets steep',
          value: galerkinSlope(context),
          bound: steepBound,
        },
        { wrong: 'a′ = b in place of a′ = ½b', value: offRate(hastySlope(context)), bound: rateBound },
      ],
      notes: [
        'With uₓ = b/a and a′ = ½b, the rate follows once a reaches zero while b stays bounded and away from zero. That is what is observed here; prop-2.3/breaking-time ties the solver to this equation.',
      ],
      plots: [
        {
          title: 'The approach to breaking',
          x: { label: 'T_b − t', log: true },
          y: { label: '(T_b − t) min uₓ' },
          curves: paths.slice(0, 12).map((slopes) => ({
            label: 'one path',
            style: 'line-points',
            x: GAPS.map((gap) => gap / wave.pace),
            y: slopes.map((slope, index) => GAPS[index] * slope),
          })),
        },
      ],
    };
  },
});
