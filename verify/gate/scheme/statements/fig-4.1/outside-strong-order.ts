import { range, total } from '#arrays';
import { diagnosed } from '#gate/diagnosis/hypotheses';
import { defineSchemeCheck } from '#gate/scheme/check';
import { commonFault } from '#gate/scheme/diagnosis/common-fault';
import { builtIn, misreading } from '#gate/scheme/known-solvers';
import { type Recipe, requestOf } from '#gate/scheme/recipe';
import type { Advance, Request } from '#gate/scheme/request';
import { atLeast, curveOf, exponentOf, type Point, powerLine } from '#harness';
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

export default defineSchemeCheck({
  title: 'The solver converges strongly with order 1',
  kind: 'rate',
  claim: String.raw`On shared Brownian paths, the root mean square of the $L^2$ error at a fixed time, against our own
    solution with much shorter steps, falls at least like $\tau$.`,
  async run({ advance, seed, sized }) {
    const recipe: Recipe = {
      modes: 16,
      length: 5,
      decay: 2,
      amplitude: 0.5,
      key: seed,
      noiseModes: 16,
      steps: FINE_STEPS,
      stride: 0.6 / FINE_STEPS,
    };
    const paths = range(sized(8, 20)).map((path) => requestOf({ ...recipe, key: seed + path }));
    const references = await Promise.all(paths.map(builtIn()));

    async function errorsOf(solver: Advance): Promise<Point[]> {
      const squares = STEPS.map(() => 0);
      for (const [p, path] of paths.entries()) {
        for (const [level, steps] of STEPS.entries()) {
          squares[level] += l2Norm(minus(await solver(coarsened(path, steps)), references[p])) ** 2;
        }
      }
      return squares.map((sum, level) => ({ x: 1 / STEPS[level], y: Math.sqrt(sum / paths.length) }));
    }
    const errors = await errorsOf(advance);
    const lastLost = misreading(({ steps, increments }) => ({
      steps: steps - 1,
      increments: increments?.slice(0, -1),
    }));
    const short = { ...recipe, steps: 4, stride: 0.15 };
    const quantity = 'the slope of log error against log dt';
    const measurement = { quantity, value: exponentOf(errors), bound, samples: paths.length };
    const cause =
      'Single steps are right, but the paths do not converge to ours: step k must use increments[k].';

    return {
      inputs: {
        N: recipe.modes,
        L: recipe.length,
        steps: STEPS.join(', '),
        'steps of the reference': FINE_STEPS,
      },
      measurements: [
        await diagnosed(measurement, coarsened(paths[0], STEPS[1]), [commonFault, cause], advance, short),
      ],
      controls: [{ wrong: 'the last step left out', value: exponentOf(await errorsOf(lastLost)), bound }],
      plots: [
        {
          title: 'Strong error against the step',
          x: { label: 'dt as a fraction of the whole time', log: true },
          y: { label: 'root mean square error in L²', log: true },
          curves: [curveOf('the solver', errors), powerLine('order 1', errors, 1)],
        },
      ],
    };
  },
});
