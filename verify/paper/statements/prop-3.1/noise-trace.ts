import { range, total } from '#arrays';
import { noiseTrace } from '#galerkin';
import { roundOff } from '#harness';
import { defineCheck, noiseDirections, StateTrial } from '#paper';
import type { Solver } from '#solver';
import { type Field, h1, project } from '#spectral';

const MOST_MODES = 24;
const bound = roundOff(8 * MOST_MODES, 'two sums of up to 2N positive terms, each of a few operations');

/** How far the trace formula over `counted` modes is from Σ|P_N ΛΦeⱼ|², for noise in `forced` modes. */
function traceError(solver: Solver, U: Field, forced: number, counted: number = U.modes): number {
  const sigma = range(forced).map((m) => 1 + m);
  const directions = noiseDirections(solver, U, sigma).map((g) => project(g, U.modes));
  const formula = noiseTrace({ length: U.length, modes: counted }, sigma);
  return Math.abs(formula / total(directions.map((g) => h1(g, g))) - 1);
}

export default defineCheck({
  title: 'The rate of growth is the trace of the projected noise',
  kind: 'round-off',
  claim: String.raw`For any length, and with fewer or more noise modes than $N$, $$\|G_N\|^2 = \sum_j\|P_N\Lambda\Phi e_j\|_{H^1}^2 = 2\sum_{m\le N}\frac{\sigma_m^2}{1+\mu_m^2}.$$`,
  run(context) {
    const { solver, sized } = context;
    const spaces = new StateTrial(context, { count: sized(10, 100), mostModes: MOST_MODES });
    return {
      inputs: spaces.inputs,
      measurements: spaces.measure(bound, (U) => ({
        'noise in the lower half of the modes': traceError(solver, U, Math.ceil(U.modes / 2)),
        'noise in twice as many modes as N': traceError(solver, U, 2 * U.modes),
      })),
      controls: [
        spaces.control('the modes above N counted too', bound, (U) => ({
          error: traceError(solver, U, 2 * U.modes, Infinity),
        })),
      ],
    };
  },
});
