import { greatest, range } from '../../../src/arrays.js';
import { Trajectory } from '../../../src/scheme/trajectory.js';
import type { Solver } from '../../../src/solver.js';
import { minus, sobolevNorm, withModes } from '../../../src/spectral/index.js';
import { estimate } from '../../../src/statistics/moments.js';
import { atLeast, atMost } from '../../check/bound.js';
import { defineCheck, NotApplicable } from '../../check/check.js';
import { formatNumber } from '../../format.js';
import { exponentOf, measuredExponent, type Point } from '../../statistics/rates.js';
import { riccatiConstants } from '../../support/discrete-riccati/constants.js';
import { meanSteps, resolvedWindow } from '../../support/discrete-riccati/ensemble.js';
import { periodicPulse } from '../../support/paper-data.js';
import { inputsOf, type Scenario } from '../../support/scenario.js';
import { stepFor } from '../../support/steps.js';

const TIMES = 64;
const MOST_STEPS = 20_000;
const bounded = atMost(
  0.1,
  'a bound that is uniform in N has the power 0, and the coarsest N misses a few per cent of the norm',
);
const unbounded = atLeast(
  0.5,
  'a norm that converges has the power 0, and a front at the scale of the grid has about 2',
);

/** (E|U|⁴ in H³)^¼ at TIMES + 1 even times, for each N, on shared Brownian paths. */
function histories(
  solver: Solver,
  data: Scenario,
  sizes: number[],
  time: number,
  seed: number,
  paths: number,
): number[][] {
  const finest = sizes[sizes.length - 1];
  const coarseStride = Math.ceil(
    time / TIMES / stepFor(solver.tableau, withModes(data.initial, sizes[0]), 0.35),
  );
  const strideOf = (modes: number): number => coarseStride * Math.round(modes / sizes[0]);
  if (strideOf(finest) * TIMES > MOST_STEPS)
    throw new NotApplicable(`following ${finest} modes up to T* would take over ${MOST_STEPS} steps`);
  const dtOf = (modes: number): number => time / TIMES / strideOf(modes);

  return sizes.map((modes) => {
    const scheme = { initial: withModes(data.initial, modes), dt: dtOf(modes), sigma: data.sigma };
    const ensemble = range(data.sigma.length > 0 ? paths : 1).map((path) => {
      const trajectory = new Trajectory(
        solver,
        scheme,
        solver.summedFrom(solver.brownianPath(seed, path), dtOf(finest)),
      );
      return range(TIMES + 1).map(
        (j) => sobolevNorm(trajectory.advance(j === 0 ? 0 : strideOf(modes)).state(), 3) ** 4,
      );
    });
    return range(TIMES + 1).map((j) => estimate(ensemble.map((norms) => norms[j])).mean ** (1 / 4));
  });
}

/** The front narrows during the window, so the noise and all but 0.1% of the state must lie in the lowest third. */
function leavesRoom({ initial, sigma }: Scenario, modes: number): boolean {
  const third = Math.floor(modes / 3);
  const tail = minus(initial, withModes(initial, third));
  return sigma.length <= third && sobolevNorm(tail, 3) <= 1e-3 * sobolevNorm(initial, 3);
}

export default defineCheck({
  title: 'The H³ bound is uniform in N on a short interval, and not on one that contains T*',
  kind: 'rate',
  needs: ['nonzero-data'],
  claim: String.raw`If $\sup_k\mathbb E\|U_N^k\|_{H^3}^4$ is bounded on $[0,T]$ uniformly in $N$, then $T < T^*$. So as $N$ doubles this supremum settles on a short interval and keeps growing on one that contains $T^*$. The constants of $T^*$ are measured on the short one: where the front is not resolved the remainders swamp them, which is the hypothesis failing.`,
  run(context) {
    const { solver, seed, sized, problem } = context;
    const window = resolvedWindow(context);
    const { y, CHat, blowUp } = riccatiConstants(meanSteps(solver, window, seed, sized(2, 8)), window);
    if (problem && !Number.isFinite(blowUp)) {
      throw new NotApplicable(
        `y⁰ = ${formatNumber(y[0])} is not below −√Ĉ = ${formatNumber(-Math.sqrt(CHat))}, so T* is not defined`,
      );
    }

    const sizes = sized([170, 340, 680], [341, 682, 1364]);
    const data = { ...window, initial: problem?.initial ?? periodicPulse(sizes[2]) };
    if (!leavesRoom(data, sizes[0])) {
      throw new NotApplicable(
        `the initial state or the noise is not resolved in H³ by a third of ${sizes[0]} modes, so no bound could look uniform here`,
      );
    }
    const [short, long, paths] = [Math.min(window.dt * window.steps, blowUp / 3), 1.05 * blowUp, sized(1, 4)];
    // Without a T* the pulse has failed to steepen as it must: the exponents are then NaN and the check fails.
    const norms = Number.isFinite(long)
      ? histories(solver, data, sizes, long, seed, paths)
      : sizes.map(() => []);
    const t = range(TIMES + 1).map((j) => (j * long) / TIMES);
    const upTo = (time: number): Point[] =>
      sizes.map((N, index) => ({ x: N, y: greatest(norms[index].filter((_, j) => t[j] <= time)) }));

    return {
      inputs: {
        data: inputsOf(window).data,
        N: sizes.join(', '),
        paths,
        'short interval': short,
        'T*': blowUp,
        'long interval': long,
      },
      measurements: [
        measuredExponent('power of N in the H³ bound on the short interval', upTo(short), bounded),
        measuredExponent('power of N in the H³ bound up to 1.05 T*', upTo(long), unbounded),
      ],
      controls: [
        { wrong: 'a uniform bound claimed beyond T*', value: exponentOf(upTo(long)), bound: bounded },
        { wrong: 'growth claimed on the short interval', value: exponentOf(upTo(short)), bound: unbounded },
      ],
      plots: [
        {
          title: 'The H³ norm as N doubles',
          x: { label: 'time t' },
          y: { label: '(E|U|⁴ in H³)^¼', log: true },
          curves: sizes.map((N, index) => ({ label: `N = ${N}`, x: t, y: norms[index] })),
          marks: Number.isFinite(long)
            ? [
                { label: 'short interval', x: short },
                { label: 'T*', x: blowUp },
              ]
            : [],
        },
      ],
    };
  },
});
