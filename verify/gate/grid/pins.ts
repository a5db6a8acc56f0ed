// A baseline pins runs as series. These are turned into grid values on the way to a grid solver, and back.
import { range } from '#arrays';
import { InputError } from '#errors';
import type { AdvanceTask } from '#harness';
import { type Field, fromSeries, plus, type Series, toSeries, withModes } from '#spectral';
import type { State } from '../equation/state.js';
import type { GridSolver } from './grid-solver.js';
import { gridWith } from './grids.js';
import { motionsThrough } from './paths.js';
import { WaveRun } from './wave-run.js';
import { smoothWave } from './waves.js';

const POINTS = 64;

function mapped<From, To>(named: Readonly<Record<string, From>>, f: (one: From) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(named).map(([name, one]) => [name, f(one)]));
}

/** The state's modes give the size of the grid, and the increments are those of the forcing over each half step. */
export function gridPins(solver: GridSolver): Record<string, AdvanceTask> {
  const { equation, forcing } = solver;
  const wave = smoothWave('high', solver, 0);
  const grid = gridWith(solver, POINTS);
  const steps = 2 * new WaveRun(solver, wave).stepsOn(grid);
  const dt = wave.time / steps;
  const seriesOf = (f: Field): Series => toSeries(withModes(f, grid.points >> 1));
  const fields = wave.initial.map(seriesOf);
  const { parameters, functions } = wave.given;
  const increments = range(2 * steps).map((k) => ({
    cos: [0.02 * Math.cos(k * k)],
    sin: [0.02 * Math.sin(k * k)],
  }));
  const brownian = equation.noises.map((_, j) =>
    range(2 * steps).map((k) => Math.sqrt(dt) * Math.sin(k * k + j)),
  );
  const pins = equation.fields.flatMap((name, field): [string, AdvanceTask][] => {
    const stated = { fields, field, parameters, functions: mapped(functions, seriesOf) };
    const run = { length: wave.initial[0].length, dt, steps, state: fields[field] };
    const quiet = equation.paper ? run : { ...run, stated };
    const forced =
      forcing === 'brownian' ? { ...run, stated: { ...stated, brownian } } : { ...quiet, increments };
    const isForced = forcing === 'brownian' ? brownian.length > 0 : forcing !== undefined;
    const where = fields.length > 1 ? `on the grid, field ${name}` : 'on the grid';
    const both: [string, AdvanceTask][] = [
      [`a wave ${where}`, quiet],
      [`a forced wave ${where}`, forced],
    ];
    return both.slice(0, isForced ? 2 : 1);
  });
  return Object.fromEntries(pins);
}

export async function pinnedEnd(
  solver: GridSolver,
  { length, dt, steps, state, sigma, increments, stated }: AdvanceTask,
): Promise<Series> {
  if (sigma)
    throw new InputError("they were pinned for a solver of the paper's scheme, and this is a grid solver");
  const fieldOf = (series: Partial<Series>): Field => fromSeries(length, series);
  const { fields = [state], field = 0, parameters = {}, functions = {}, brownian } = stated ?? {};
  const path = (fraction: number): State => [
    plus(fieldOf({}), ...(increments ?? []).slice(0, Math.round(2 * steps * fraction)).map(fieldOf)),
  ];
  const initial = fields.map(fieldOf);
  const run = new WaveRun(solver, {
    initial,
    given: { parameters, functions: mapped(functions, fieldOf) },
    time: steps * dt,
    path: increments && path,
    brownian: brownian && motionsThrough(brownian),
  });
  return toSeries((await run.answer(gridWith(solver, 2 * initial[0].modes), steps))[field]);
}
