import type { FormulaBook } from '#algebra';
import { range, total } from '#arrays';
import { noiseTrace } from '#galerkin';
import { roundOff } from '#harness';
import { states } from '#paper/cases/states';
import { holds } from '#paper/forms/holds';
import { noiseDirections } from '#paper/measures/noise-directions';
import { noiseOperatorScope } from '#paper/steps/mean-energy-law';
import type { Solver } from '#solver';
import { display } from '#spec/formulas/index';
import { type Field, h1, project, wavenumber } from '#spectral';

/**
 * How far the formula and the solver's own sum are from Σ|P_N ΛΦeⱼ|². The noise is in `forced` modes, and the two
 * sums go over the first `counted` of them.
 */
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

export default holds({
  title: 'The rate of growth is the trace of the projected noise',
  claim: `For any length, and with fewer or more noise modes than $N$, the sum over the forced modes up to $N$ gives the norm of the solver's noise: ${display('noiseTrace')}`,
  on: states({ count: [10, 100], modes: 24 }),
  residuals: ({ U, solver, formulas }) => ({
    'noise in the lower half of the modes': traceError(formulas, solver, U, Math.ceil(U.modes / 2)),
    'noise in twice as many modes as N': traceError(formulas, solver, U, 2 * U.modes),
  }),
  within: ({ modes }) => roundOff(8 * modes, 'two sums of up to 2N positive terms, each of a few operations'),
  controls: [
    {
      wrong: 'the modes above N counted too',
      residuals: ({ U, solver, formulas }) => ({
        error: traceError(formulas, solver, U, 2 * U.modes, Infinity),
      }),
    },
  ],
});
