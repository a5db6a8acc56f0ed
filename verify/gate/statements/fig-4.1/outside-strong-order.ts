import { range, total } from '#arrays';
import { defineBlackBoxCheck } from '#gate/black-box';
import { anyFault } from '#gate/diagnosis/common-fault';
import { builtIn } from '#gate/known-solvers';
import type { Advance, Request } from '#gate/request';
import { blame, unlessBrokenDown } from '#gate/search';
import { requestOf, type Trial } from '#gate/trial';
import { atLeast, fitPower, isWithin } from '#harness';
import { l2Norm, minus } from '#spectral';

const STEPS = [2, 4, 8, 16, 32];
const FINE_STEPS = 256;

const bound = atLeast(
  0.75,
  'halfway between the orders ½ and 1; over seeds the slope has a standard deviation of about 0.03',
);

/** The same Brownian path in fewer steps. */
function coarsened(fine: Request, steps: number): Request {
  const span = fine.steps / steps;
  const increments = range(steps).map((k) => {
    const spanned = fine.increments?.slice(k * span, (k + 1) * span) ?? [];
    const sum = (part: 'cos' | 'sin'): number[] =>
      fine.sigma.map((_, m) => total(spanned.map((step) => step[part][m])));
    return { cos: sum('cos'), sin: sum('sin') };
  });
  return { ...fine, steps, dt: span * fine.dt, increments };
}

export default defineBlackBoxCheck({
  title: 'The solver converges strongly with order 1',
  kind: 'rate',
  claim: String.raw`On shared Brownian paths, the root mean square of the $L^2$ error at a fixed time, against our own
    solution with much shorter steps, falls at least like $\tau$.`,
  async run({ advance, seed, sized }) {
    const trial: Trial = {
      modes: 16,
      length: 5,
      decay: 2,
      amplitude: 0.5,
      key: seed,
      noiseModes: 16,
      steps: FINE_STEPS,
      stride: 0.6 / FINE_STEPS,
    };
    const paths = range(sized(8, 20)).map((path) => requestOf({ ...trial, key: seed + path }));
    const right = builtIn();
    const references = await Promise.all(paths.map(right));

    async function errorsOf(solver: Advance): Promise<number[]> {
      const squares = STEPS.map(() => 0);
      for (const [p, path] of paths.entries()) {
        for (const [level, steps] of STEPS.entries()) {
          squares[level] += l2Norm(minus(await solver(coarsened(path, steps)), references[p])) ** 2;
        }
      }
      return squares.map((sum) => Math.sqrt(sum / paths.length));
    }
    const dts = STEPS.map((steps) => 1 / steps);
    const errors = await errorsOf(advance);
    const { slope } = fitPower(dts, errors);
    const lastLost: Advance = (request) =>
      right({ ...request, steps: request.steps - 1, increments: request.increments?.slice(0, -1) });
    const short = { ...trial, steps: 4, stride: 0.15 };
    const cause = async (): Promise<string> =>
      (await anyFault(advance, short)) ??
      'Single steps are right, but the paths do not converge to ours: step k must use increments[k].';

    return {
      inputs: {
        N: trial.modes,
        L: trial.length,
        steps: STEPS.join(', '),
        'steps of the reference': FINE_STEPS,
      },
      measurements: [
        {
          quantity: 'the slope of log error against log dt',
          value: slope,
          bound,
          samples: paths.length,
          ...(!isWithin(slope, bound) &&
            blame(await unlessBrokenDown(cause(), ''), coarsened(paths[0], STEPS[1]))),
        },
      ],
      controls: [
        { wrong: 'the last step left out', value: fitPower(dts, await errorsOf(lastLost)).slope, bound },
      ],
      plots: [
        {
          title: 'Strong error against the step',
          x: { label: 'dt as a fraction of the whole time', log: true },
          y: { label: 'root mean square error in L²', log: true },
          curves: [
            { label: 'the solver', style: 'line-points', x: dts, y: errors },
            { label: 'order 1', style: 'dashed', x: dts, y: dts.map((dt) => (errors[0] * dt) / dts[0]) },
          ],
        },
      ],
    };
  },
});
