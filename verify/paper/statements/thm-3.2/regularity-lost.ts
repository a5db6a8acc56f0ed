import { atLeast, atMost, type Point } from '#harness';
import { periodicPulse } from '#paper/cases/paper-data';
import type { Context } from '#paper/context';
import { withSpeed } from '#paper/controls/speed';
import { estimates } from '#paper/forms/estimates';
import {
  constantsOf,
  DISCRETE_CONSTANTS,
  meanRun,
  resolvedWindow,
  untilSteep,
} from '#paper/slope/mean-steps';
import { h3Bounds, h3Histories, requireRoomToSteepen } from '#paper/slope/regularity';
import { comparisonTime, runsNearTheEnd } from '#paper/slope/runs-to-the-end';
import { display, inline } from '#spec/formulas/index';

/** The H³ bounds of the pulse, under the drift times `speed`. */
function pulseAtSpeed({ solver, seed }: Context, speed: number, endTime: number): Point[] {
  const pulse = { initial: periodicPulse(256), sigma: [], sizes: [64, 128, 256], endTime, seed, paths: 1 };
  return h3Bounds(h3Histories(withSpeed(solver, speed), pulse));
}

export default estimates({
  title: 'The H³ bound is uniform in N on a short interval, and not on one that contains T*',
  kind: 'rate',
  claim: String.raw`If the moments in $H^3$ are bounded on $[0,T]$ uniformly in $N$, then with ${inline('discreteCriticalSlope')} and ${inline('blowUpTime')}, which the paper calls $T^*$, ${display('regularityEnds')} So as $N$ doubles the bound settles on a short interval, and keeps growing on one that contains $T^*$. The remainders in $T^*$ are measured on the short one. Later the front is not resolved and they swamp the constant, because the hypothesis fails.`,
  reads: DISCRETE_CONSTANTS,
  setUp(context) {
    const { solver, seed, sized, problem } = context;
    const window = resolvedWindow(context);
    const run = meanRun(solver, window, { seed, paths: 2 });
    const Tstar = comparisonTime(context, run, window);
    const sizes = sized([170, 340, 680], [341, 682, 1364]);
    const initial = problem?.initial ?? periodicPulse(sizes[2]);
    const wave = { initial, sigma: window.sigma, sizes, endTime: 1.05 * Tstar, seed, paths: sized(1, 2) };
    requireRoomToSteepen(wave);
    return { run, wave, Tstar, short: untilSteep(initial), histories: h3Histories(solver, wave) };
  },
  rates: [
    {
      quantity: 'power of N in the H³ bound on the short interval',
      points: ({ histories, short }) => h3Bounds(histories, short),
      within: atMost(
        0.1,
        'a bound that is uniform in N has the power 0, and the coarsest N misses a few per cent of the norm',
      ),
      wrongData: { 'the pulse under the drift 2F, up to t = 0.6': (given) => pulseAtSpeed(given, 2, 0.6) },
    },
    {
      quantity: 'power of N in the H³ bound up to 1.05 T*',
      points: ({ histories }) => h3Bounds(histories),
      within: atLeast(
        0.5,
        'a norm that converges has the power 0, and a front at the scale of the grid has about 2',
      ),
      wrongData: { 'the pulse under the drift F/10, up to t = 2': (given) => pulseAtSpeed(given, 0.1, 2) },
    },
  ],
  inequalities: [
    {
      formula: 'regularityEnds',
      about: 'the end of a resolved run',
      on: ({ run, solver }) =>
        [run, ...runsNearTheEnd(solver)].map((one) => ({
          ...one,
          scopes: (formulas) => [constantsOf(formulas, one)],
        })),
      within: atMost(0, 'the inequality itself'),
      nearMisses: { T_0: 0.45 },
    },
  ],
  inputs: ({ run, wave, short, Tstar }) => ({
    data: run.datum,
    N: wave.sizes.join(', '),
    paths: wave.paths,
    'short interval': short,
    'T*': Tstar,
  }),
  plots: ({ histories, short, Tstar }) => [
    {
      title: 'The H³ norm as N doubles',
      x: { label: 'time t' },
      y: { label: '(E|U|⁴ in H³)^¼', log: true },
      curves: histories.map(({ N, t, norms }) => ({ label: `N = ${N}`, x: t, y: norms })),
      marks: [
        { label: 'short interval', x: short },
        { label: 'T*', x: Tstar },
      ],
    },
  ],
});
