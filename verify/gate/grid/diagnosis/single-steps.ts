// What single steps of a grid solver show of its right side, in the limit of fine grids.
import { joined, largestIn, type Probe } from '#gate/diagnosis/probe';
import { combination, minus, type State, times } from '#gate/equation/state';
import { interpolate, withModes } from '#spectral';
import { type Answer, limitOf } from '../extrapolation.js';
import { arraysOf, BlowUp, type GridSolver, type GridTask } from '../grid-solver.js';
import { type Grid, gridsFrom } from '../grids.js';
import type { WaveRun } from '../wave-run.js';

/** Our waves have next to nothing beyond so many modes. */
const MODES_OF_DATA = 31;

export async function endOf(solver: GridSolver, request: GridTask): Promise<number[][]> {
  const ends = arraysOf(solver.equation, await solver.advance(request));
  if (!ends.flat().every(Number.isFinite)) throw new BlowUp(request);
  return ends;
}

/** One step from the start of the wave, of this share of the longest step. */
export function oneStep(run: WaveRun, grid: Grid, share: number = 1): GridTask {
  return { ...run.request(grid, 1), dt: share * run.longestStep(grid) };
}

function stateOf(arrays: number[][], { length }: GridTask, { points, periods }: Grid): State {
  return arrays.map((values) => interpolate(length / periods, values.slice(0, points)));
}

export function startOf({ equation }: GridSolver, request: GridTask, grid: Grid): State {
  return stateOf(arraysOf(equation, request.values), request, grid);
}

export async function changeIn(solver: GridSolver, request: GridTask, grid: Grid): Promise<State> {
  return minus(stateOf(await endOf(solver, request), request, grid), startOf(solver, request, grid));
}

/** A difference quotient from steps like this one. */
export type Quotient = (change: (request: GridTask) => Promise<State>, step: GridTask) => Promise<State>;

export const driftQuotient: Quotient = async (change, step) => times(1 / step.dt, await change(step));

/** Opposite increments, so small that only their first power counts. */
export function kickQuotient(noises: readonly string[], noise: string): Quotient {
  const ε = 1e-5;
  const brownian = (half: number): GridTask['brownian'] =>
    Object.fromEntries(noises.map((name) => [name, name === noise ? [half, half] : [0, 0]]));
  return async (change, step) =>
    combination(
      [1 / (4 * ε), -1 / (4 * ε)],
      [await change({ ...step, brownian: brownian(ε) }), await change({ ...step, brownian: brownian(-ε) })],
    );
}

/** The quotient as h and dt go to zero together, with steps of this share of the longest. */
export async function probeOf(
  run: WaveRun,
  part: Probe['part'],
  quotient: Quotient,
  share: number,
): Promise<Probe> {
  const { solver, wave } = run;
  const grids = gridsFrom(solver, 64).filter(({ points }, j) => points <= 1024 || j < 2);
  const answers: Answer[] = [];
  for (const refinement of grids.length > 2 ? [1] : [1, 2, 4, 8]) {
    for (const grid of grids.length > 2 ? grids : grids.slice(-1)) {
      const step = oneStep(run, grid, share / refinement);
      const end = await quotient((request) => changeIn(solver, request, grid), step);
      answers.push({ spacing: 1 / (grid.points * refinement), end });
    }
  }
  const { field, uncertainty } = limitOf(answers);
  const found = joined(field.map(({ coefficients }) => coefficients));
  return {
    ...wave.given,
    length: run.length,
    fields: Object.fromEntries(
      solver.equation.fields.map((name, j) => [name, withModes(wave.initial[j], MODES_OF_DATA)]),
    ),
    part,
    found,
    uncertainty: 3 * uncertainty + 1e-8 * largestIn(found),
  };
}
