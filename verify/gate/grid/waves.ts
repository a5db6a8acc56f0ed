// The data that grid solvers are tried on. The seed turns the phases.
import { range } from '#arrays';
import { RandomStream } from '#galerkin';
import { dx, type Field, fromSeries, maxNorm, times, wavenumber } from '#spectral';
import type { Wave } from '../equation.js';
import type { GridSolver } from './grid-solver.js';
import { gridWith } from './grids.js';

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

export type WaveName = 'low' | 'high' | 'positive';

/**
 * Smooth waves, followed for a fraction of the time in which they would break. The low one is slow, which lets a
 * viscosity or a damping work for long. The high one lies mostly below zero, and would meet a clip. In the positive one
 * no upwind scheme changes its side.
 */
export function smoothWave(name: WaveName, solver: GridSolver, seed: number, meanShare: number = 1): Wave {
  const { length, mean, height } = {
    low: { length: 5, mean: 0.4, height: 0.04 },
    high: { length: 13, mean: -0.5, height: 2.5 },
    positive: { length: 7, mean: 1.8, height: 0.5 },
  }[name];
  const shape = withPhases(
    solver.length ?? length,
    meanShare * mean,
    [1, 0.35, 0.12],
    new RandomStream(name, seed),
  );
  const initial = times(height, shape);
  // A solver with coarse grids only gets a wave that they resolve.
  const fraction = 0.35 * Math.min(1, gridWith(solver, 256).points / 256);
  // The wave steepens at about this rate.
  const steepening = maxNorm(dx(initial)) * solver.equation.rippleSpeed(wavenumber(initial, 3));
  return { initial, time: fraction / steepening };
}

/** A positive wave with modes up to a quarter of the grid, which turn fast: errors in time are as large as they get. */
export function roughState(length: number, points: number, stream: RandomStream): Field {
  const modes = Math.floor(points / 4);
  return withPhases(
    length,
    1,
    range(modes).map(() => 0.15 / Math.sqrt(modes)),
    stream,
  );
}
