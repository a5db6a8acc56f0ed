import { greatest } from '#arrays';
import { NoAnswerError } from '#errors';
import { atLeast, atMost, exponentOf, measuredExponent, NotApplicable, type Point } from '#harness';
import {
  defineCheck,
  h3Histories,
  leavesRoom,
  meanSteps,
  periodicPulse,
  resolvedWindow,
  riccatiConstants,
  untilSteep,
  withSpeed,
} from '#paper';
import { formatNumber } from '#text/format';

const bounded = atMost(
  0.1,
  'a bound that is uniform in N has the power 0, and the coarsest N misses a few per cent of the norm',
);
const unbounded = atLeast(
  0.5,
  'a norm that converges has the power 0, and a front at the scale of the grid has about 2',
);

function suprema(
  sizes: readonly number[],
  { t, norms }: ReturnType<typeof h3Histories>,
  until = Infinity,
): Point[] {
  return sizes.map((N, index) => ({ x: N, y: greatest(norms[index].filter((_, j) => t[j] <= until)) }));
}

export default defineCheck({
  title: 'The H³ bound is uniform in N on a short interval, and not on one that contains T*',
  kind: 'rate',
  claim: String.raw`If $\sup_k\mathbb E\|U_N^k\|_{H^3}^4$ is bounded on $[0,T]$ uniformly in $N$, then $T < T^*$. So as $N$ doubles this supremum settles on a short interval and keeps growing on one that contains $T^*$. The remainders in $T^*$ are measured on the short one: where the front is not resolved they swamp the constant, which is the hypothesis failing.`,
  run(context) {
    const { solver, seed, sized, problem } = context;
    const window = resolvedWindow(context);
    const { y, CHat, blowUp } = riccatiConstants(meanSteps(solver, window, seed, sized(2, 8)), window);
    if (!Number.isFinite(blowUp)) {
      const why = `y⁰ = ${formatNumber(y[0])} does not stay below −√Ĉ, which starts at ${formatNumber(-Math.sqrt(CHat))}, so T* is not defined`;
      // The pulse is known to be steep enough.
      throw problem ? new NotApplicable(why) : new NoAnswerError(why);
    }

    const sizes = sized([170, 340, 680], [341, 682, 1364]);
    const initial = problem?.initial ?? periodicPulse(sizes[2]);
    const ladder = { initial, sigma: window.sigma, sizes, endTime: 1.05 * blowUp, seed, paths: sized(1, 4) };
    if (!leavesRoom(ladder)) {
      throw new NotApplicable(
        `the initial state or the noise is not resolved in H³ by a third of ${sizes[0]} modes`,
      );
    }
    const short = untilSteep(initial);
    const histories = h3Histories(solver, ladder);

    const powerAtSpeed = (speed: number, endTime: number): number => {
      const pulse = {
        initial: periodicPulse(256),
        sigma: [],
        sizes: [64, 128, 256],
        endTime,
        seed,
        paths: 1,
      };
      return exponentOf(suprema(pulse.sizes, h3Histories(withSpeed(solver, speed), pulse)));
    };

    return {
      inputs: {
        data: window.origin,
        N: sizes.join(', '),
        paths: ladder.paths,
        'short interval': short,
        'T*': blowUp,
      },
      measurements: [
        measuredExponent(
          'power of N in the H³ bound on the short interval',
          suprema(sizes, histories, short),
          bounded,
        ),
        measuredExponent('power of N in the H³ bound up to 1.05 T*', suprema(sizes, histories), unbounded),
      ],
      controls: [
        { wrong: 'the pulse under the drift 2F, up to t = 0.6', value: powerAtSpeed(2, 0.6), bound: bounded },
        {
          wrong: 'the pulse under the drift F/10, up to t = 2',
          value: powerAtSpeed(0.1, 2),
          bound: unbounded,
        },
      ],
      plots: [
        {
          title: 'The H³ norm as N doubles',
          x: { label: 'time t' },
          y: { label: '(E|U|⁴ in H³)^¼', log: true },
          curves: sizes.map((N, index) => ({ label: `N = ${N}`, x: histories.t, y: histories.norms[index] })),
          marks: [
            { label: 'short interval', x: short },
            { label: 'T*', x: blowUp },
          ],
        },
      ],
    };
  },
});
