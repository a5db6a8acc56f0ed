import { range } from '#arrays';
import { canonicalName } from '#claims/spelling';
import { type Field, interpolate, valuesOnGrid, withModes } from '#spectral';
import { CAMASSA_HOLM } from '../equation/camassa-holm.js';
import type { Equation, Given } from '../equation/equation.js';
import { stepperFor } from '../equation/reference.js';
import { combination, plus, type State } from '../equation/state.js';
import {
  arraysOf,
  DEFAULT_COURANT,
  type GridSolver,
  type GridTask,
  pointsIn,
  valuesOf,
} from './grid-solver.js';
import { WaveRun } from './wave-run.js';
import { smoothWave } from './waves.js';

const MOST_MODES = 15;

interface Changes extends Partial<Pick<GridSolver, 'courant' | 'diffusive' | 'length' | 'points'>> {
  /** A planted mistake: the parts of each request that it reads wrongly. */
  readonly misread?: (request: GridTask) => Partial<GridTask>;
}

/** For controls: a small spectral solver with the classical Runge-Kutta method. It takes all noise for additive. */
export function ownSolver(equation: Equation, { misread, ...limits }: Changes = {}): GridSolver {
  return {
    equation,
    timeOrder: 4,
    spaceOrder: Infinity,
    courant: DEFAULT_COURANT,
    forcing: 'velocity',
    keeps: [],
    ...limits,
    advance(asked) {
      const request = { ...asked, ...misread?.(asked) };
      const { length, dt, steps, values, forcing, brownian, parameters = {}, functions = {} } = request;
      const points = pointsIn(values);
      const fieldOf = (samples: number[]): Field =>
        withModes(interpolate(length, samples), Math.min(MOST_MODES, (points - 1) >> 1));
      const read = <From, To>(named: Record<string, From>, value: (one: From) => To): Record<string, To> =>
        Object.fromEntries(Object.entries(named).map(([name, one]) => [canonicalName(name), value(one)]));
      const given: Given = { parameters: read(parameters, Number), functions: read(functions, fieldOf) };
      const start = arraysOf(equation, values).map(fieldOf);
      const step = stepperFor((v, s) => equation.drift(v, { ...given, t: s * dt }), start, dt);
      const G = brownian ? equation.kicks(start, given) : [];
      const noiseOver = (half: number): State[] => {
        if (forcing) return [[fieldOf(forcing[half])]];
        const increments = Object.values(brownian ?? {}).map((path) => path[half]);
        return brownian ? [combination(increments, G)] : [];
      };
      const end = range(steps).reduce<State>(
        (u, k) => plus(step(u, k), ...noiseOver(2 * k), ...noiseOver(2 * k + 1)),
        start,
      );
      const arrays = end.map((f) => [...valuesOnGrid(f, points)]);
      return Promise.resolve(valuesOf(equation, arrays));
    },
  };
}

/** The mistake h = L/(n − 1), which reduces any scheme to first order in space. */
export function withEndpoint({ length, values }: GridTask): Partial<GridTask> {
  return { length: length / (1 - 1 / pointsIn(values)) };
}

/**
 * The high wave, given to that solver on a few grids. The controls of an order test how it is measured, so they take
 * an equation on which their mistake is known to show.
 */
export function ownRun(misread: Changes['misread'], seed: number): WaveRun {
  const solver = ownSolver(CAMASSA_HOLM, { misread, points: [32, 64, 128, 256], length: 13 });
  return new WaveRun(solver, smoothWave('high', solver, seed));
}
