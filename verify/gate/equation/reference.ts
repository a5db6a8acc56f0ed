// Our own solution of any equation: Fourier modes in x, and the classical Runge-Kutta method with an integrating factor.
import { range } from '#arrays';
import { type Equation, type Given, itoCorrection, type Wave } from './equation.js';
import { applied, blockOf, exponential, rateOf } from './linearisation.js';
import { combination, maxNorm, minus, modesOf, plus, type State, withModes } from './state.js';

type Motion = Pick<Equation, 'drift' | 'kicks' | 'noises'>;

/** v′ = F(v, s), where s is the time in steps. */
type Rate = (v: State, s: number) => State;

/** The k-th step of length τ. Where F is stiff, its linearisation at the start is integrated exactly (Lawson's method). */
export function stepperFor(F: Rate, start: State, τ: number): (v: State, k: number) => State {
  const [atStart, modes] = [(v: State): State => F(v, 0), modesOf(start)];
  const isStiff = τ * rateOf(atStart, start, modes) > 2;
  const A = isStiff ? range(modes + 1).map((k) => blockOf(atStart, start, k)) : [];
  const halfStep = A.map((block) => exponential(block, τ / 2));
  const E = (v: State): State => applied(halfStep, v);
  const N: Rate = isStiff ? (v, s) => minus(F(v, s), applied(A, v)) : F;
  return (v, k) => {
    const [middle, first] = [E(v), E(N(v, k))];
    const second = N(combination([1, τ / 2], [middle, first]), k + 1 / 2);
    const third = N(combination([1, τ / 2], [middle, second]), k + 1 / 2);
    const fourth = N(E(combination([1, τ], [middle, third])), k + 1);
    const rest = combination([1, τ / 6, τ / 3, τ / 3], [middle, first, second, third]);
    return combination([1, τ / 6], [E(rest), fourth]);
  };
}

/** uₜ along a smooth path with these Ẇ. Such paths give Stratonovich's solution, so Itô's noise needs its correction. */
export function alongPath(equation: Motion, u: State, given: Given, rates: readonly number[]): State {
  const corrections = equation.noises.flatMap(({ sense }, k) =>
    sense === 'ito' ? [itoCorrection(equation, k, u, given)] : [],
  );
  return combination(
    [1, ...rates, ...corrections.map(() => -1)],
    [equation.drift(u, given), ...equation.kicks(u, given), ...corrections],
  );
}

/** With additive forcing it solves for v = u − path, which has none. */
export function solutionOf(equation: Motion, wave: Wave, modes: number, steps: number = modes): State {
  const { initial, time, path, brownian } = wave;
  const withPath = (v: State, s: number): State => (path ? plus(v, path(s / steps)) : v);
  const F: Rate = (v, s) => {
    const [u, given] = [withPath(v, s), { ...wave.given, t: (time * s) / steps }];
    return brownian?.rates
      ? alongPath(equation, u, given, brownian.rates(s / steps))
      : equation.drift(u, given);
  };
  const start = withModes(initial, modes);
  return withPath(range(steps).reduce(stepperFor(F, start, time / steps), start), steps);
}

export interface Reference {
  readonly solution: State;
  /** Its distance from the solution with fewer modes and half the steps, relative to max|u₀|. */
  readonly error: number;
}

/** Modes and steps. The modes are as many as grids of 64, 128 and 256 points take. */
const RESOLUTIONS = [
  [21, 16],
  [32, 32],
  [42, 64],
  [64, 128],
  [85, 256],
];

const ENOUGH = 3e-11;

/** Refines until the error is negligible, or has stopped falling. */
export function referenceFor(equation: Motion, wave: Wave): Reference {
  const [[fewest, fewestSteps], ...finer] = RESOLUTIONS;
  let best = { solution: solutionOf(equation, wave, fewest, fewestSteps), error: Infinity };
  for (const [modes, steps] of finer) {
    const solution = solutionOf(equation, wave, modes, steps);
    const error = maxNorm(minus(solution, best.solution)) / maxNorm(wave.initial);
    if (best.error < 1e-8 && !(error < best.error)) break;
    best = { solution, error: Number.isNaN(error) ? Infinity : error };
    if (error < ENOUGH) break;
  }
  return best;
}
