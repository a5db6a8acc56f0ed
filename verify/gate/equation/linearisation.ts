// What the right side of an equation does to a small wave of each wavenumber.
import { greatest, range, total } from '#arrays';
import { mathjs } from '#mathjs';
import { fieldOf, valuesOnGrid, wavenumber, zeroField } from '#spectral';
import { derivativeOf, type Pace } from './equation.js';
import { lengthOf, maxNorm, modesOf, type State, withModes } from './state.js';

export type RightSide = (u: State) => State;

/** It acts on the cosine and sine coefficients of one mode, for each field in turn. */
export type Block = number[][];

/** The response to a cosine (part 0) or a sine (part 1) of mode k in field j. */
function response(f: RightSide, u: State, k: number, j: number, part: number): State {
  const ripple = u.map(zeroField);
  ripple[j].coefficients[2 * k + part] = 1;
  return derivativeOf(f, u, ripple);
}

/** f′(u) on mode k, with its coefficients averaged over x. */
export function blockOf(f: RightSide, u: State, k: number): Block {
  const columns = u.flatMap((_, j) => {
    const modes = response(f, u, k, j, 0).map(({ coefficients }) => coefficients.slice(2 * k, 2 * k + 2));
    return [modes.flatMap(([a, b]) => [a, b]), modes.flatMap(([a, b]) => [-b, a])];
  });
  return columns.map((_, row) => columns.map((column) => column[row]));
}

/** e^{tA}, or NaN where that overflows. */
export function exponential(A: Block, t: number): Block {
  const scaled = A.map((row) => row.map((entry) => t * entry));
  const size = greatest(scaled.flat().map(Math.abs));
  if (!Number.isFinite(size)) return A.map((row) => row.map(() => NaN));
  const halvings = Math.max(0, Math.ceil(Math.log2(size)));
  const math = mathjs();
  const root = math.expm(math.matrix(scaled.map((row) => row.map((entry) => entry / 2 ** halvings))));
  return range(halvings).reduce(squared, root.toArray() as Block);
}

function squared(A: Block): Block {
  return A.map((row) => row.map((_, j) => total(row.map((entry, i) => entry * A[i][j]))));
}

/** The state with the k-th block applied to its k-th mode. */
export function applied(blocks: readonly Block[], u: State): State {
  const result = u.map((f) => fieldOf(f, f.coefficients));
  blocks.forEach((block, k) =>
    block.forEach((row, i) => {
      let sum = 0;
      for (let j = 0; j < row.length; j++) sum += row[j] * u[j >> 1].coefficients[2 * k + (j & 1)];
      result[i >> 1].coefficients[2 * k + (i & 1)] = sum;
    }),
  );
  return result;
}

/** A bound on the rate at which mode k turns, grows or decays, at the worst x. */
export function rateOf(f: RightSide, state: State, k: number): number {
  const u = withModes(state, Math.max(modesOf(state), k + 7));
  const moduli = u.map((_, j) => {
    const [cos, sin] = [0, 1].map((part) => response(f, u, k, j, part).map((g) => valuesOnGrid(g, 32)));
    return cos.map((values, i) => greatest(values.map((value, x) => Math.hypot(value, sin[i][x]))));
  });
  // The spectral radius, by Gelfand's formula with the 16th power.
  return greatest(range(4).reduce(squared, moduli).flat()) ** (1 / 16);
}

/** Rates are compared at this mode and at twice it, to find the order of the equation. */
const SHORT = 40;

/** An equation of higher order than the first is stiff. Its short waves are then left to the solver's own limits. */
export function paceOf(f: RightSide, u: State): Pace {
  const κ = (k: number): number => wavenumber({ length: lengthOf(u) }, k);
  const [short, shorter] = [SHORT, 2 * SHORT].map((k) => rateOf(f, u, k));
  const order = Math.log2(shorter / short);
  const speeds = [1, 3, Math.max(3, modesOf(u))].map((k) => rateOf(f, u, k) / κ(k));
  return {
    speed: greatest([maxNorm(u), ...speeds, order < 1.2 ? short / κ(SHORT) : 0]),
    diffusivity: order < 2.3 ? shorter / κ(2 * SHORT) ** 2 : 0,
  };
}

/** In an ill-posed equation, the shorter a wave is, the faster it grows. `time` is that in which long waves change. */
export function isIllPosed(f: RightSide, u: State, time: number): boolean {
  const k = 4 * SHORT;
  const growth = exponential(blockOf(f, withModes(u, k + 7), k), 4 * time);
  return !(greatest(growth.flat().map(Math.abs)) < 1e6);
}
