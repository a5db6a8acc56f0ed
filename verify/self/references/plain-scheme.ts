// The scheme as the paper writes it, however slow. It repeats the solver's formulas on purpose, as an independent
// reference: the two share only the Brownian increments and the arithmetic of fields.
import { range } from '#arrays';
import { brownianPath } from '#galerkin';
import { combination, type Field, fromSeries, plus, withModes } from '#spectral';
import { driftByConvolution } from '#paper/reference/convolution';

export interface PlainMethod {
  readonly a: readonly (readonly number[])[];
  readonly b: readonly number[];
}

/** What a problem file means, stated independently of the code that reads it. */
export interface Meaning {
  readonly initial: Field;
  readonly origin: number;
  readonly endTime: number;
  readonly steps: number;
  readonly method: PlainMethod;
  readonly splitting: 'lie' | 'strang';
  readonly sigma: readonly number[];
  readonly paths: number;
  readonly seed: number;
}

/** σₘ = ε / (1 + μₘ²) */
export function sigmaOfThePaper(length: number, ε: number, modes: number): number[] {
  return range(modes).map((m) => ε / (1 + ((2 * Math.PI * (m + 1)) / length) ** 2));
}

/** Enough for steps at which the iteration contracts by a quarter. */
const ITERATIONS = 28;

export function plainStep({ a, b }: PlainMethod, τ: number, U: Field): Field {
  const advanced = (weights: readonly number[], Q: Field[]): Field =>
    combination([1, ...weights.map((weight) => τ * weight)], [U, ...Q]);
  let Q = b.map(() => driftByConvolution(U));
  const isExplicit = a.every((row, i) => row.slice(i).every((entry) => entry === 0));
  for (let iteration = 0; iteration < (isExplicit ? b.length : ITERATIONS); iteration++)
    Q = a.map((row) => driftByConvolution(advanced(row, Q)));
  return advanced(b, Q);
}

/** For each step of a path, ΛΦΔW before the deterministic part and after it. */
export function plainKicks(meaning: Meaning, path: number): { before: Field; after: Field }[] {
  const { initial, sigma, endTime, steps, splitting, seed } = meaning;
  const [L, τ, W] = [initial.length, endTime / steps, brownianPath(seed, path)];
  const kickOver = (time: number): Field => {
    const Δβ = new Float64Array(2 * sigma.length);
    if (time > 0) W.next(time, Δβ);
    const part = (offset: number): number[] =>
      sigma.map(
        (σ, m) => (σ * Math.sqrt(2 / L) * Δβ[2 * m + offset]) / (1 + ((2 * Math.PI * (m + 1)) / L) ** 2),
      );
    return fromSeries(L, { cos: part(0), sin: part(1) });
  };
  const early = splitting === 'strang' ? τ / 2 : 0;
  return range(steps).map(() => ({ before: kickOver(early), after: kickOver(τ - early) }));
}

/** U⁰, U¹, … to the end. */
export function plainPath(meaning: Meaning, path: number): Field[] {
  const { initial, method, endTime, steps } = meaning;
  const kicked = (U: Field, g: Field): Field => plus(U, withModes(g, initial.modes));
  const states = [initial];
  for (const [k, { before, after }] of plainKicks(meaning, path).entries())
    states.push(kicked(plainStep(method, endTime / steps, kicked(states[k], before)), after));
  return states;
}
