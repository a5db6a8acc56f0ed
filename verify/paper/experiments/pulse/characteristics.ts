// The equation itself on the pulse, solved along characteristics. Unlike a Galerkin solution it does break.
import { CharacteristicPath, type Labels, leastSlope, valueBetween } from '#characteristics';
import type { Scheme } from '#galerkin';
import { periodicPulse } from '#paper/cases/paper-data';
import type { Batch } from '../experiment.js';
import { sigmaOf, stepsTo } from '../noise-and-steps.js';
import { breakingTime } from '../true-breaking.js';
import { FRAME, FRAMES_PER_ROW, type History, NOISE_PATH, ROW_POINTS } from './history.js';

/** It ends at the last frame before the wave breaks. */
export interface TrueHistory extends History {
  /** Infinity if the wave outlasts the run. */
  readonly breaksAt: number;
}

/** 170 modes hold the periodic pulse to round-off. */
export function smoothScheme(ε: number, dt: number): Scheme {
  return { initial: periodicPulse(170), dt, sigma: sigmaOf(ε) };
}

/** Without noise this gives the least slope up to t = 1, and the breaking time, to five digits. */
const RESOLUTION = { labels: 256, stride: 0.05 };

/** On the very increments of the Galerkin run. */
export const TRUE_RUNS: Batch<never, TrueHistory> = {
  count: ({ amplitudes }) => amplitudes.length,
  cost: ({ endTime, dt }) => 2 * stepsTo(endTime, dt) * RESOLUTION.labels,
  runner:
    ({ solver, seed, size }) =>
    (level) => {
      const scheme = smoothScheme(size.amplitudes[level], size.dt);
      const path = new CharacteristicPath(solver, scheme, solver.brownianPath(seed, NOISE_PATH), RESOLUTION);
      const history: History = { leastSlopes: [], rows: [] };
      for (let frame = 0; frame <= stepsTo(size.endTime, FRAME); frame++) {
        if (frame > 0 && path.advance(stepsTo(FRAME, size.dt)).breaking) break;
        history.leastSlopes.push(leastSlope(path.labels).value);
        if (frame % FRAMES_PER_ROW === 0)
          history.rows.push(ROW_POINTS.map((x) => velocityAt(path.labels, x)));
      }
      return { kept: { ...history, breaksAt: path.breaking?.time ?? Infinity } };
    },
};

/** u(x), from the characteristic that has arrived at x. They keep their order, so bisection finds it. */
function velocityAt({ y, U, count, length }: Labels, x: number): number {
  const target = x - length * Math.floor((x - y[0]) / length);
  let [low, high] = [0, count];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    const position = high - low > 1 ? y[middle] : valueBetween(y, middle, length);
    [low, high] = position > target ? [low, middle] : [middle, high];
  }
  return valueBetween(U, low);
}

/** Far longer than the paper's step. It shifts a breaking time by much less than the noise spreads it. */
export const SURVEY_STEP = 0.01;

/** The breaking time at each ε on many paths. */
export const BREAKING_SURVEY: Batch<never, number[]> = {
  count: ({ paths }) => paths,
  cost: ({ amplitudes }) => 1.5e5 * amplitudes.length,
  runner({ solver, seed, size }) {
    const steps = stepsTo(size.endTime, SURVEY_STEP);
    const problems = size.amplitudes.map((ε) => ({ ...smoothScheme(ε, SURVEY_STEP), steps }));
    return (path) => ({
      kept: problems.map((problem) => breakingTime(solver, problem, { seed, path, tolerance: 1e-3 })),
    });
  },
};
