import { type FormulaBook } from '#algebra';
import { range, total } from '#arrays';
import { noiseTrace } from '#galerkin';
import { roundOff } from '#harness';
import { StateTrial } from '#paper/cases/state-trial';
import { defineCheck } from '#paper/context';
import { noiseDirections } from '#paper/measures/noise-directions';
import { noiseOperatorScope } from '#paper/steps/mean-energy-law';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { type Field, h1, project, wavenumber } from '#spectral';

const MOST_MODES = 24;
const bound = roundOff(8 * MOST_MODES, 'two sums of up to 2N positive terms, each of a few operations');

/** How far the formula, and the solver's own sum, over `counted` modes are from Σ|P_N ΛΦeⱼ|², for noise in `forced` modes. */
function traceError(
  formulas: FormulaBook,
  solver: Solver,
  U: Field,
  forced: number,
  counted: number = U.modes,
): number {
  const sigma = range(forced).map((m) => 1 + m);
  const directions = noiseDirections(solver, U, sigma).map((g) => project(g, U.modes));
  const modes = sigma.slice(0, counted).map((σ_m, k) => ({ m: k + 1, σ_m, μ_m: wavenumber(U, k + 1) }));
  const inUse = noiseTrace({ length: U.length, modes: counted }, sigma);
  return Math.max(
    formulas.excess('noiseTrace', { ...noiseOperatorScope(directions), 'over m': modes }),
    Math.abs(inUse / total(directions.map((g) => h1(g, g))) - 1),
  );
}

export default defineCheck({
  title: 'The rate of growth is the trace of the projected noise',
  kind: 'round-off',
  claim: `For any length, and with fewer or more noise modes than $N$, the sum over the forced modes up to $N$ gives the norm of the solver's noise: ${display('noiseTrace')}`,
  run(context) {
    const { solver, sized } = context;
    const spaces = new StateTrial(context, { count: sized(10, 100), mostModes: MOST_MODES });
    return {
      inputs: spaces.inputs,
      measurements: spaces.judge(bound, (formulas) => (U) => ({
        'noise in the lower half of the modes': traceError(formulas, solver, U, Math.ceil(U.modes / 2)),
        'noise in twice as many modes as N': traceError(formulas, solver, U, 2 * U.modes),
      })),
      controls: [
        spaces.control('the modes above N counted too', bound, (U) => ({
          error: traceError(context.formulas.with(), solver, U, 2 * U.modes, Infinity),
        })),
      ],
    };
  },
});
