// The unknowns of an equation at one time, with the operations of #spectral taken field by field.
import { greatest, total } from '#arrays';
import * as spectral from '#spectral';
import type { Field } from '#spectral';

/** One field for each unknown, all of one length. */
export type State = readonly Field[];

export function lengthOf([{ length }]: State): number {
  return length;
}

export function modesOf(u: State): number {
  return greatest(u.map(({ modes }) => modes));
}

export function combination(weights: readonly number[], states: readonly State[]): State {
  return states[0].map((_, j) =>
    spectral.combination(
      weights,
      states.map((u) => u[j]),
    ),
  );
}

export function plus(...states: State[]): State {
  return states[0].map((_, j) => spectral.plus(...states.map((u) => u[j])));
}

export function minus(u: State, v: State): State {
  return combination([1, -1], [u, v]);
}

export function times(factor: number, u: State): State {
  return combination([factor], [u]);
}

export function withModes(u: State, modes: number): State {
  return u.map((f) => spectral.withModes(f, modes));
}

export function dx(u: State): State {
  return u.map(spectral.dx);
}

export function maxNorm(u: State): number {
  return greatest(u.map(spectral.maxNorm));
}

export function l2(u: State, v: State): number {
  return total(u.map((f, j) => spectral.l2(f, v[j])));
}

export function l2Norm(u: State): number {
  return Math.sqrt(l2(u, u));
}
