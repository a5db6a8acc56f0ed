import { type Field, interpolate, plus, valuesOnGrid, withModes } from '#spectral';
import { classicalStep, driftOf, type Equation } from '../equation.js';
import { DEFAULT_COURANT, type GridSolver, type GridTask } from './grid-solver.js';
import { WaveRun } from './wave-run.js';
import { smoothWave } from './waves.js';

const MOST_MODES = 15;

interface Changes extends Partial<Pick<GridSolver, 'courant' | 'length' | 'points'>> {
  /** A planted mistake: the parts of each request that it reads wrongly. */
  readonly misread?: (request: GridTask) => Partial<GridTask>;
}

/** For controls: a small spectral solver with the classical Runge-Kutta method. */
export function ownSolver(equation: Equation, { misread, ...limits }: Changes = {}): GridSolver {
  const F = (u: Field): Field => driftOf(equation, u);
  return {
    equation,
    timeOrder: 4,
    spaceOrder: Infinity,
    courant: DEFAULT_COURANT,
    forcing: 'velocity',
    keeps: [],
    ...limits,
    advance(request) {
      const { length, dt, steps, values, forcing } = { ...request, ...misread?.(request) };
      const fieldOf = (samples: number[]): Field =>
        withModes(interpolate(length, samples), Math.min(MOST_MODES, (values.length - 1) >> 1));
      let u = fieldOf(values);
      for (let k = 0; k < steps; k++) {
        u = classicalStep(u, dt, F);
        if (forcing) u = plus(u, fieldOf(forcing[2 * k]), fieldOf(forcing[2 * k + 1]));
      }
      return Promise.resolve([...valuesOnGrid(u, values.length)]);
    },
  };
}

/** The mistake h = L/(n − 1), which reduces any scheme to first order in space. */
export function withEndpoint({ length, values }: GridTask): Partial<GridTask> {
  return { length: length / (1 - 1 / values.length) };
}

/** The high wave, given to that solver on a few grids. */
export function ownRun(equation: Equation, misread: Changes['misread'], seed: number): WaveRun {
  const solver = ownSolver(equation, { misread, points: [32, 64, 128, 256], length: 13 });
  return new WaveRun(solver, smoothWave('high', solver, seed));
}
