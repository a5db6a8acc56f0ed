// The data that grid solvers are tried on. The seed turns the phases.
import { range } from '#arrays';
import type { RandomStream } from '#galerkin';
import type { Start, Wave, WaveName } from '../equation/equation.js';
import { withPhases } from '../equation/shapes.js';
import { combination, lengthOf, maxNorm } from '../equation/state.js';
import type { GridSolver } from './grid-solver.js';
import { gridWith } from './grids.js';
import { WaveRun } from './wave-run.js';

/** A solver whose dt falls like h² gets no more steps than this on its finest grid. */
const MOST_STEPS = 2048;

/** A smooth wave, followed for a fraction of the time in which it would break. */
export function smoothWave(name: WaveName, solver: GridSolver, seed: number): Wave {
  const wave = solver.equation.wave(name, solver.length, seed);
  // A solver with coarse grids only gets a wave that they resolve.
  const time = wave.time * Math.min(1, gridWith(solver, 256).points / 256);
  return withinSteps(solver, { ...wave, time }, MOST_STEPS);
}

/** Errors and mistakes both grow in proportion to the time, so a shorter one hides neither. */
export function withinSteps(solver: GridSolver, wave: Wave, steps: number): Wave {
  if (solver.diffusive === undefined) return wave;
  const step = new WaveRun(solver, wave).longestStep(gridWith(solver, Infinity));
  return { ...wave, time: Math.min(wave.time, steps * step) };
}

/** A uniform stream with modes 1, 2, … of these sizes, as shares of it. They are lowered until the assumptions are met. */
export function rippled(
  { equation }: GridSolver,
  calm: Start,
  sizes: readonly number[],
  stream: RandomStream,
): Start {
  const ripples = calm.initial.map(() => withPhases(lengthOf(calm.initial), 0, sizes, stream));
  for (let height = maxNorm(calm.initial) || 1; height > 1e-6; height /= 2) {
    const start = { ...calm, initial: combination([1, height], [calm.initial, ripples]) };
    if (equation.admits(start)) return start;
  }
  return calm;
}

/** A wave with modes up to a quarter of the grid, which turn fast: errors in time are as large as they get. */
export function roughState(solver: GridSolver, points: number, stream: RandomStream): Start {
  const modes = Math.floor(points / 4);
  const sizes = range(modes).map(() => 0.15 / Math.sqrt(modes));
  return rippled(solver, solver.equation.stream(1, solver.length), sizes, stream);
}
