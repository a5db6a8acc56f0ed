// Brownian paths that are chosen, not drawn. Each is a limit of paths that have positive probability.
import { range } from '#arrays';
import { CharacteristicPath } from '#characteristics';
import type { Increments, Scheme } from '#galerkin';
import type { Solver } from '#solver';
import { type Field, powerOfTwoAtLeast } from '#spectral';
import type { Context } from '../context.js';

/** Noise in mode k alone. */
export function oneMode(k: number, σ: number): number[] {
  return range(k).map((index) => (index === k - 1 ? σ : 0));
}

/** The highest forced mode gets these increments of its cosine and its sine, in every step. */
export function pushingTopMode(cos: number, sin: number): Increments {
  return { next: (_dt, out) => out.fill(0).set([cos, sin], out.length - 2) };
}

/** Four increments of one mode, whose mean of any cubic is that of Brownian motion over the time T. */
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

/** Increments of ±√dt, for which the quadratic variation of the noise is C_Φ t on every path. */
export function withCoinTosses(context: Context): Context {
  const brownianPath: Solver['brownianPath'] = (seed, number) => {
    const path = context.solver.brownianPath(seed, number);
    const next: Increments['next'] = (dt, out) => {
      path.next(dt, out);
      out.set(out.map((ΔW) => Math.sign(ΔW) * Math.sqrt(dt)));
    };
    return { ...path, next };
  };
  return { ...context, solver: { ...context.solver, brownianPath } };
}

/** Enough for the pressure, and for values between the labels, on a state whose upper modes have faded or are few. */
export function labelsFor({ length, modes }: Field): number {
  return powerOfTwoAtLeast(Math.max(256, 6 * modes, 6 * length));
}

export function pathUnder(solver: Solver, scheme: Scheme, increments: Increments): CharacteristicPath {
  return new CharacteristicPath(solver, scheme, increments, {
    labels: labelsFor(scheme.initial),
    stride: 0.1,
  });
}
