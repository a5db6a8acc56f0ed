// The paper's scheme on the pulse: one long path for each ε, which can pause at any step.
import { least } from '#arrays';
import { minimumOf } from '#characteristics';
import { type StreamState, Trajectory } from '#galerkin';
import { PAPER_LENGTH, sampledPulse } from '#paper/cases/paper-data';
import { sharpEmbedding } from '#paper/slope/riccati';
import type { PathRunner } from '#runs/ensemble';
import { PROFILES, type Size } from '#spec/published';
import { dx, type Field, h1, maxNorm, powerOfTwoAtLeast, sobolevWeights, valuesOnGrid } from '#spectral';
import type { Batch, Setup } from '../experiment.js';
import { sigmaOf, stepsTo, workOfKick } from '../noise-and-steps.js';
import { coarsened, FRAME, FRAMES_PER_ROW, type History, NOISE_PATH, ROW_POINTS } from './history.js';

export interface Snapshot {
  readonly time: number;
  readonly U: Field;
}

export interface GalerkinHistory extends History {
  /** The paper's m_N, the least slope among 2N + 1 points, at each frame. */
  readonly gridSlopes: number[];
  /** At the published times. */
  readonly snapshots: Snapshot[];
  /** At T_min, with the least m_N of all steps. */
  steepest: Snapshot & { readonly slope: number };
  /** max|U| at each frame. */
  readonly heights: number[];
  /** C₀|U| at each frame, with |U| computed from the work of the noise alone. */
  readonly heightBounds: number[];
}

interface Saved {
  readonly step: number;
  readonly stepper: Float64Array;
  readonly noise: StreamState;
  readonly energy: number;
  readonly history: GalerkinHistory;
}

export const FINE_RUNS = galerkinRuns((size) => size);
export const COARSE_RUNS = galerkinRuns(coarsened);

function galerkinRuns(gridOf: (size: Size) => Size): Batch<never, GalerkinHistory> {
  return {
    count: ({ amplitudes }) => amplitudes.length,
    // The slope on 2N + 1 points costs several times the step itself.
    cost: (size) => 5 * stepsTo(size.endTime, gridOf(size).dt) * gridOf(size).modes,
    runner: (setup) => galerkinRunner(setup, gridOf(setup.size)) as PathRunner<never, GalerkinHistory>,
  };
}

function galerkinRunner(
  { solver, seed, size }: Setup,
  grid: Size,
): PathRunner<never, GalerkinHistory, Saved> {
  const { dt } = grid;
  const initial = sampledPulse(grid.modes);
  const weights = sobolevWeights(initial, 1);
  const steps = stepsTo(size.endTime, dt);

  return (level, { saved, timeIsUp }) => {
    const W = solver.brownianPath(seed, NOISE_PATH);
    const scheme = { initial, dt, sigma: sigmaOf(size.amplitudes[level]) };
    const trajectory = new Trajectory(solver, scheme, solver.summedFrom(W, size.dt));
    const history = saved ? structuredClone(saved.history) : emptyHistory(initial);
    let energy = saved?.energy ?? h1(initial, initial) / 2;
    if (saved) {
      trajectory.stepper.restore(saved.stepper);
      W.restore(saved.noise);
    } else record(history, initial, 0, dt, energy);

    for (let step = (saved?.step ?? 0) + 1; step <= steps; step++) {
      const { martingale, ito } = workOfKick(trajectory.advance(), weights);
      energy += martingale + ito;
      record(history, trajectory.state(), step, dt, energy);
      if (step < steps && timeIsUp()) {
        const stepper = trajectory.stepper.save();
        return { saved: { step, stepper, noise: W.save(), energy, history }, fraction: step / steps };
      }
    }
    return { kept: history };
  };
}

function emptyHistory(U: Field): GalerkinHistory {
  const steepest = { time: 0, U, slope: Infinity };
  return {
    leastSlopes: [],
    gridSlopes: [],
    rows: [],
    snapshots: [],
    steepest,
    heights: [],
    heightBounds: [],
  };
}

function record(history: GalerkinHistory, U: Field, step: number, dt: number, energy: number): void {
  const time = Number((step * dt).toFixed(6));
  const slope = least(valuesOnGrid(dx(U), 2 * U.modes + 1));
  if (slope < history.steepest.slope) history.steepest = { time, U, slope };
  if (PROFILES.times.some((t) => t === time)) history.snapshots.push({ time, U });

  const frame = step / stepsTo(FRAME, dt);
  if (!Number.isInteger(frame)) return;
  history.gridSlopes.push(slope);
  history.leastSlopes.push(minimumOf(valuesOnGrid(dx(U), powerOfTwoAtLeast(6 * U.modes))).value);
  history.heights.push(maxNorm(U));
  history.heightBounds.push(sharpEmbedding(PAPER_LENGTH) * Math.sqrt(2 * energy));
  if (frame % FRAMES_PER_ROW === 0) history.rows.push([...valuesOnGrid(U, ROW_POINTS.length)]);
}
