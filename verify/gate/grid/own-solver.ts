import { type Field, interpolate, plus, valuesOnGrid, withModes } from '#spectral';
import { classicalStep } from './equation.js';
import { DEFAULT_COURANT, type GridSolver, type GridTask } from './grid-solver.js';

/** For controls: a spectral solver with the classical Runge-Kutta method, which first does `mistake` to each request. */
export function ownSolver(
  mistake: (request: GridTask) => GridTask,
  claims: Partial<GridSolver> = {},
): GridSolver {
  return {
    timeOrder: 4,
    spaceOrder: Infinity,
    courant: DEFAULT_COURANT,
    forcing: 'velocity',
    keeps: [],
    ...claims,
    advance(request) {
      const { length, dt, steps, values, forcing } = mistake(request);
      const fieldOf = (samples: number[]): Field =>
        withModes(interpolate(length, samples), Math.min(15, (values.length - 1) >> 1));
      let u = fieldOf(values);
      for (let k = 0; k < steps; k++) {
        u = classicalStep(u, dt);
        if (forcing) u = plus(u, fieldOf(forcing[2 * k]), fieldOf(forcing[2 * k + 1]));
      }
      return Promise.resolve([...valuesOnGrid(u, values.length)]);
    },
  };
}
