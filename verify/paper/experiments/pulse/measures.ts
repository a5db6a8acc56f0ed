// What the paper says of its pictures, as numbers that can fail.
import { greatest } from '#arrays';
import { atLeast, atMost, type Measurement } from '#harness';
import { PAPER_LENGTH, pulseAt } from '#paper/cases/paper-data';
import type { GalerkinHistory } from './galerkin.js';
import { FRAME, FRAMES_PER_ROW, type History } from './history.js';
import type { PulseRuns } from './runs.js';

/** By this much the paper's pulse differs from the periodic one that the characteristics start from. */
export const JUMP = pulseAt(0) - pulseAt(PAPER_LENGTH);

export const STEEPENING_BOUND = atLeast(
  2,
  'the noise alone would have to move the slope by eight of its standard deviations to double it',
);

export function steepening({ steepest, gridSlopes }: GalerkinHistory): number {
  return steepest.slope / gridSlopes[0];
}

export const NARROWING_BOUND = atLeast(
  1.25,
  'a wave that steepens only by growing gives 1; to hide the real front, the noise would have to treble its height',
);

/** The factor by which the front steepens, over that by which the wave ever grows. */
export function narrowing(history: GalerkinHistory): number {
  return steepening(history) / (greatest(history.heights) / history.heights[0]);
}

export const HEIGHT_BOUND = atMost(
  1,
  'max|U| ≤ C₀|U| with the sharp C₀, and nothing but the noise may add to |U|',
);

export function heightOverBound({ heights, heightBounds }: GalerkinHistory): number {
  return greatest(heights.map((height, frame) => height / heightBounds[frame]));
}

export function heightMeasurement({ ε, fine }: PulseRuns): Measurement {
  return {
    quantity: `the greatest max|U| over its bound at ε = ${ε}`,
    value: heightOverBound(fine),
    bound: HEIGHT_BOUND,
    samples: fine.heights.length,
  };
}

/** The front counts as resolved while the coarse run's least slope is within this share of the fine one's. */
const RESOLVED_WITHIN = 0.01;

function slopeGaps({ leastSlopes }: History, other: History): number[] {
  // A characteristic solution that has broken lacks later values, which gives NaN and no pass.
  return leastSlopes.map((slope, frame) => Math.abs(other.leastSlopes[frame] / slope - 1));
}

/** How many frames are resolved. The two Galerkin runs decide it, without a look at the characteristics. */
export function resolvedFrames({ fine, coarse }: PulseRuns): number {
  const gaps = slopeGaps(fine, coarse);
  const lost = gaps.findIndex((gap) => gap > RESOLVED_WITHIN);
  return lost < 0 ? gaps.length : lost;
}

export function resolvedUntil(runs: PulseRuns): number {
  return Number(((resolvedFrames(runs) - 1) * FRAME).toFixed(3));
}

const CONVERGES =
  'a scheme that converges to the equation is closer to it than to its own run with a quarter of the modes and four times the step';

export const SLOPE_BOUND = atMost(
  RESOLVED_WITHIN,
  `${CONVERGES}, and the window ends where that run is off by this much`,
);

export function slopeDisagreement(runs: PulseRuns): number {
  return greatest(slopeGaps(runs.fine, runs.truth).slice(0, resolvedFrames(runs)));
}

export const SURFACE_BOUND = atMost(
  1,
  `${CONVERGES}; twice the pulse’s jump is added, since the characteristics start from the periodic pulse`,
);

/** max|U − u| over the resolved part of the surface, in units of its error estimate. */
export function surfaceDisagreement(runs: PulseRuns): number {
  const rows = Math.ceil(resolvedFrames(runs) / FRAMES_PER_ROW);
  const [fine, coarse, truth] = [runs.fine, runs.coarse, runs.truth].map((run) =>
    run.rows.slice(0, rows).flat(),
  );
  const distance = (other: number[]): number => greatest(fine.map((value, j) => Math.abs(value - other[j])));
  return distance(truth) / (distance(coarse) + 2 * JUMP);
}
