import { range, total } from '#arrays';
import { INVARIANT_BOUND, keepsInvariant, type ShortRun } from '#gate/grid/invariant-check';
import { ownSolver } from '#gate/grid/own-solver';
import { isWithin } from '#harness';
import { type Field, withModes } from '#spectral';

/** On 32 points, so many corrections give every mode its own weight. */
const CORRECTIONS = 16;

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

export default keepsInvariant({
  name: 'energy',
  claim: String.raw`Without noise, the energy $\int u^2 + c\,u_x^2\,dx$ that the equation keeps does not change, for rough states and long steps too. A scheme may keep
    a discrete form of it, with differences for $u_x$ or a mass matrix: any $\sum_k w_k|\hat u_k|^2$ counts.`,
  quantity: 'the relative change of the energy',
  // With three runs for each fitted weight, no weights can fit by chance.
  runs: 3 * CORRECTIONS,
  ifNone: 'only an energy ∫ u² + c uₓ² of a single field can be checked, and the equation keeps none',
  changesIn(runs, invariant) {
    const energy = (u: Field): number => invariant([u])[0];
    const changesOf = (form: (u: Field, run: ShortRun) => number): number[] =>
      runs.map((run) => (form(run.end[0], run) - form(run.start[0], run)) / energy(run.start[0]));
    const changes = changesOf(energy);
    if (changes.every((change) => isWithin(Math.abs(change), INVARIANT_BOUND)))
      return { changes, form: 'that of the trigonometric interpolant' };
    const columns = range(CORRECTIONS).map((j) =>
      changesOf((u, { end }) => correction(u, end[0].modes, j + 1)),
    );
    return {
      changes: unexplained(changes, columns),
      form: 'a discrete one, with a fitted weight for each mode',
    };
  },
  cause:
    'No discrete energy is kept exactly. That takes a skew-symmetric or dealiased form in space, and a method such as the implicit midpoint rule, ' +
    'solved to 1e-10. If the energy is kept only to the order of the scheme, take "energy" out of keeps.',
  control: {
    wrong: 'the classical Runge-Kutta method',
    like: ({ equation, courant, diffusive, length }) => ownSolver(equation, { courant, diffusive, length }),
    ifKept:
      'At so small a Courant number the classical Runge-Kutta method keeps the energy as well, so this cannot tell.',
  },
});
