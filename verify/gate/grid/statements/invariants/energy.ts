import { range, total } from '#arrays';
import { blameOnGrid, defineGridCheck } from '#gate/grid/bench';
import type { GridSolver } from '#gate/grid/grid-solver';
import { ownSolver } from '#gate/grid/own-solver';
import { type ShortRun, shortRuns, worstOf } from '#gate/grid/short-runs';
import { atMost, isWithin, NotApplicable } from '#harness';
import { type Field, h1, withModes } from '#spectral';
import { formatNumber } from '#text/format';

const bound = atMost(1e-9, 'four steps whose equations are solved to 1e-10');

/** On 32 points so many corrections give every mode its own weight. Three times as many runs leave nothing to chance. */
const CORRECTIONS = 16;
const RUNS = 3 * CORRECTIONS;

/** Σ wₖ |ûₖ|², where w is the j-th Chebyshev polynomial in (κh)², less its value in mode 1. */
function correction(u: Field, top: number, j: number): number {
  const T = (k: number): number => Math.cos(2 * j * Math.acos(k / top));
  return total(withModes(u, top).coefficients.map((c, i) => (T(i >> 1) - T(1)) * c * c));
}

/** What is left of a vector once the best combination of the columns is taken from it. */
function unexplained(vector: number[], columns: number[][]): number[] {
  const without = (v: number[], unit: number[]): number[] => {
    const share = total(v.map((value, i) => value * unit[i]));
    return v.map((value, i) => value - share * unit[i]);
  };
  const units: number[][] = [];
  for (const column of columns) {
    const rest = [...units, ...units].reduce(without, column);
    const size = Math.hypot(...rest);
    if (size > 0) units.push(rest.map((value) => value / size));
  }
  return units.reduce(without, vector);
}

/** The relative change of ∫ u² + uₓ², or else of the discrete form of it that the solver comes closest to keeping. */
async function changeOfEnergy(
  solver: GridSolver,
  seed: number,
): Promise<ReturnType<typeof worstOf> & { form: string }> {
  const runs = await shortRuns(solver, RUNS, seed);
  const changesOf = (form: (u: Field, run: ShortRun) => number): number[] =>
    runs.map((run) => (form(run.end, run) - form(run.start, run)) / h1(run.start, run.start));
  const changes = changesOf((u) => h1(u, u));
  const plain = worstOf(runs, changes);
  if (isWithin(plain.change, bound)) return { ...plain, form: 'that of the trigonometric interpolant' };
  const columns = range(CORRECTIONS).map((j) => changesOf((u, { end }) => correction(u, end.modes, j + 1)));
  return {
    ...worstOf(runs, unexplained(changes, columns)),
    form: 'a discrete one, with a fitted weight for each mode',
  };
}

export default defineGridCheck({
  title: 'The solver keeps the energy',
  kind: 'round-off',
  claim: String.raw`Without noise, $\int u^2 + u_x^2\,dx$ does not change, for rough states and long steps too. A scheme may keep
    a discrete form of it, with differences for $u_x$ or a mass matrix: any $\sum_k w_k|\hat u_k|^2$ counts.`,
  row: ({ keeps }) => keeps.includes('energy') && { subject: 'keeps the energy', claimed: 'yes' },
  async run({ solver, commonFault, seed }) {
    if (!solver.keeps.includes('energy'))
      throw new NotApplicable('the solver does not say that it keeps the energy');
    const { change, request, form } = await changeOfEnergy(solver, seed);
    const control = await changeOfEnergy(ownSolver({ courant: solver.courant, length: solver.length }), seed);
    const holds = isWithin(change, bound);
    return {
      inputs: { points: request.values.length, steps: request.steps, energy: form },
      measurements: [
        {
          quantity: 'the relative change of the energy',
          value: change,
          bound,
          samples: RUNS,
          ...(!holds &&
            blameOnGrid(
              (await commonFault()) ??
                'No discrete energy is kept exactly. That takes a skew-symmetric or dealiased form in space, and a method such as the implicit midpoint rule, ' +
                  'solved to 1e-10. If the energy is kept only to the order of the scheme, take "energy" out of keeps.',
              request,
            )),
        },
      ],
      controls: [{ wrong: 'the classical Runge-Kutta method', value: control.change, bound }],
      undecided:
        holds && isWithin(control.change, bound)
          ? 'At so small a Courant number the classical Runge-Kutta method keeps the energy as well, so this cannot tell.'
          : undefined,
      reading: { measured: `changes by ${formatNumber(change, 1)}` },
    };
  },
});
