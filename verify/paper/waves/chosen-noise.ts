// Noise paths that we choose instead of drawing them at random. Brownian motion comes arbitrarily close to each of
// them with positive probability, so a claim about almost every path has to hold on them too.
import { range } from '#arrays';
import { CharacteristicPath } from '#characteristics';
import type { Increments, Scheme } from '#galerkin';
import type { Solver } from '#solver';
import { type Field, powerOfTwoAtLeast } from '#spectral';
import type { Context } from '../context.js';
import { extended } from '../forms/evidence.js';

/** Noise in mode k alone. */
export function oneMode(k: number, σ: number): number[] {
  return range(k).map((index) => (index === k - 1 ? σ : 0));
}

/** The highest forced mode gets these increments of its cosine and its sine, in every step. */
export function pushingTopMode(cos: number, sin: number): Increments {
  return { next: (_dt, out) => out.fill(0).set([cos, sin], out.length - 2) };
}

/** Four increments of one mode. Any cubic has the same mean over these as over Brownian increments of length T. */
export function cubature(T: number): Increments[] {
  const size = Math.sqrt(2 * T);
  return [size, -size].flatMap((push) => [pushingTopMode(push, 0), pushingTopMode(0, push)]);
}

/** Every path of so many steps that is made of those increments. Each can be followed once. */
export function cubaturePaths(dt: number, steps: number): Increments[] {
  const choices = cubature(dt);
  return range(4 ** steps).map((path) => {
    let place = 0;
    return { next: (_dt, out) => choices[Math.floor(path / 4 ** place++) % 4].next(dt, out) };
  });
}

/** The same context, but `change` rewrites each Brownian increment in place. `step` counts from 0 on each path. */
export function withIncrements(
  context: Context,
  change: (ΔW: Float64Array, dt: number, step: number) => void,
): Context {
  const brownianPath: Solver['brownianPath'] = (seed, number) => {
    const path = context.solver.brownianPath(seed, number);
    let step = 0;
    const next: Increments['next'] = (dt, out) => {
      path.next(dt, out);
      change(out, dt, step++);
    };
    return { ...path, next };
  };
  return extended(context, { solver: { ...context.solver, brownianPath } });
}

/** Increments of ±√dt, for which the quadratic variation of the noise is C_Φ t on every path. */
export function withCoinTosses(context: Context): Context {
  return withIncrements(context, (ΔW, dt) => ΔW.set(ΔW.map((value) => Math.sign(value) * Math.sqrt(dt))));
}

/** Enough labels to compute the pressure and to interpolate, if the state has few modes or its upper ones are small. */
export function labelsFor({ length, modes }: Field): number {
  return powerOfTwoAtLeast(Math.max(256, 6 * modes, 6 * length));
}

export function pathUnder(solver: Solver, scheme: Scheme, increments: Increments): CharacteristicPath {
  return new CharacteristicPath(solver, scheme, increments, {
    labels: labelsFor(scheme.initial),
    stride: 0.1,
  });
}
