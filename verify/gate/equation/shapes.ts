import type { RandomStream } from '#galerkin';
import { type Field, fromSeries } from '#spectral';

/** Modes 1, 2, … of these sizes over a mean. */
export function withPhases(
  length: number,
  mean: number,
  sizes: readonly number[],
  stream: RandomStream,
): Field {
  const phases = sizes.map(() => 2 * Math.PI * stream.uniform());
  const part = (f: (phase: number) => number): number[] => sizes.map((size, k) => size * f(phases[k]));
  return fromSeries(length, { mean, cos: part(Math.cos), sin: part(Math.sin) });
}

/** The sizes of a smooth wave's three modes. */
export const SMOOTH = [1, 0.35, 0.12];

/**
 * The mean is in units of the height. The low wave is slow, which lets a viscosity or a damping work for long. The high
 * one lies mostly below zero, and would meet a clip. In the positive one no upwind scheme changes its side.
 */
export const SHAPES = {
  low: { length: 5, mean: 0.4, height: 0.04 },
  high: { length: 13, mean: -0.5, height: 2.5 },
  positive: { length: 7, mean: 1.8, height: 0.5 },
};
