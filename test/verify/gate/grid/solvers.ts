// Grid solvers put together from a method in space, a method in time, and a hook wherever one could go wrong.
import { namedTableau } from '#galerkin';
import type { GridRequest } from '#spec/schemas/protocol';
import { type Drift, each, helmholtz, type InSpace, multiplier, peakonsAt, type Values } from './in-space.js';

/** Made afresh for each request, so that it may remember earlier steps. */
export type InTime = (F: Drift, dt: number) => Drift;

function added(u: Values, weights: readonly number[], terms: Values[], factor = 1) {
  const out = u.slice();
  terms.forEach((term, i) => {
    const weight = factor * weights[i];
    if (weight) for (let j = 0; j < out.length; j++) out[j] += weight * term[j];
  });
  return out;
}

const explicit =
  (a: number[][], b: number[]): InTime =>
  (F, dt) =>
  (u) => {
    const slopes = [F(u)];
    for (const row of a) slopes.push(F(added(u, row, slopes, dt)));
    return added(u, b, slopes, dt);
  };

export const implicit =
  (name: string, tolerance = 1e-14): InTime =>
  (F, dt) =>
  (u) => {
    const { a, b } = name === 'euler' ? { a: [[1]], b: [1] } : namedTableau(name);
    let slopes = b.map(() => F(u));
    for (let round = 0; round < 60; round++) {
      const before = slopes;
      slopes = a.map((row) => F(added(u, row, before, dt)));
      if (slopes[0].every((slope, j) => dt * Math.abs(slope - before[0][j]) < tolerance)) break;
    }
    return added(u, b, slopes, dt);
  };

export const euler = explicit([], [1]);
export const heun = explicit([[1]], [1 / 2, 1 / 2]);
export const rk3 = explicit([[1], [1 / 4, 1 / 4]], [1 / 6, 1 / 6, 2 / 3]);
export const rk4 = explicit([[1 / 2], [0, 1 / 2], [0, 0, 1]], [1 / 6, 1 / 3, 1 / 3, 1 / 6]);
/** Of order 4 for linear equations, and of order 2 for this one. */
export const lowStorage = explicit([[1 / 4], [0, 1 / 3], [0, 0, 1 / 2]], [0, 0, 0, 1]);

export const adamsBashforth: InTime = (F, dt) => {
  let last: Values | undefined;
  return (u) => {
    const slopes = [F(u), last ?? F(u)];
    last = slopes[0];
    return added(u, [3 / 2, -1 / 2], slopes, dt);
  };
};

export const laxFriedrichs: InTime = (F, dt) => (u) =>
  added(
    each(u.length, (j) => (u[(j + 1) % u.length] + u.at(j - 1)!) / 2),
    [dt],
    [F(u)],
  );

export const filteredOnce =
  (method: InTime, filterOf: (n: number) => Drift): InTime =>
  (F, dt) => {
    const step = method(F, dt);
    let filter: Drift;
    return (u) => (filter ??= filterOf(u.length))(step(u));
  };

export interface Design {
  hello: { order: number; grid: object; forcing?: string; keeps?: string[] };
  inSpace: InSpace;
  inTime: InTime;
  /** Where a step's two halves of the noise go. Strang's by default. */
  splitting?: 'lie' | 'maruyama';
  /** The order of the stencil that "momentum" forcing is smoothed with. */
  smoothing?: number;
  read?: (request: GridRequest) => Partial<GridRequest>;
  write?: (values: number[]) => number[];
}

export function solverOf({ hello, inSpace, inTime, splitting, smoothing, read, write }: Design): any {
  const drifts = new Map<string, Drift>();
  function advance(asked: GridRequest) {
    const { length, dt, steps, values, forcing } = { ...asked, ...read?.(asked) };
    const [n, h] = [values.length, length / values.length];
    if (!drifts.has(`${n} ${h}`)) drifts.set(`${n} ${h}`, inSpace(n, h));
    const step = inTime(drifts.get(`${n} ${h}`)!, dt);
    const Λ = smoothing && forcing ? multiplier(n, (θ) => 1 / helmholtz(smoothing, h)(θ)) : (g: Values) => g;
    let u: Values = Float64Array.from(values);
    for (let k = 0; k < steps; k++) {
      const halves = (forcing?.slice(2 * k, 2 * k + 2) ?? []).map((half) => Λ(Float64Array.from(half)));
      const early = { lie: [1, 1], maruyama: [0, 0], strang: [1, 0] }[splitting ?? 'strang'];
      u = added(
        step(added(u, early, halves)),
        early.map((share) => 1 - share),
        halves,
      );
    }
    return { values: write ? write([...u]) : u };
  }
  return { hello: { name: 'a solver of the zoo', ...hello }, advance };
}

/** Peakons that start on the grid and pass through the values. */
export function particles(hello: Design['hello'], inTime: InTime, force = 1): any {
  function advance({ length: L, dt, steps, values }: GridRequest) {
    const [n, h] = [values.length, L / values.length];
    const x = each(n, (j) => j * h);
    const momenta = each(
      n,
      (j) => (2 * Math.cosh(h) * values[j] - values[(j + 1) % n] - values.at(j - 1)!) / Math.sinh(h),
    );
    const step = inTime((z) => {
      const [q, p] = [z.subarray(0, n), z.subarray(n)];
      const { u, ux } = peakonsAt(q, q, p, L);
      return each(2 * n, (j) => (j < n ? u[j] : -force * p[j - n] * ux[j - n]));
    }, dt);
    let z: Values = Float64Array.from([...x, ...momenta]);
    for (let k = 0; k < steps; k++) z = step(z);
    return { values: peakonsAt(x, z.subarray(0, n), z.subarray(n), L).u };
  }
  return { hello: { name: 'peakon particles', ...hello }, advance };
}

/** Halves its own steps until the answer stands to 1e-13, whatever dt it is given. */
export function exactInTime(design: Design): any {
  const inner = solverOf(design);
  function advance(request: GridRequest) {
    const inSteps = (steps: number): Values =>
      inner.advance({ ...request, steps, dt: (request.steps * request.dt) / steps }).values;
    const speed = Math.max(...request.values.map(Math.abs));
    let steps = Math.ceil((4 * request.steps * request.dt * speed * request.values.length) / request.length);
    for (let before = inSteps(steps); ;) {
      const values = inSteps((steps *= 2));
      if (steps > 500 || values.every((value, j) => Math.abs(value - before[j]) < 1e-13)) return { values };
      before = values;
    }
  }
  return { ...inner, advance };
}
