// What the paper says of Figures 4.3 and 4.4, as measurements that can fail.
import { greatest } from '#arrays';
import { atLeast, atMost, type Measurement } from '#harness';
import { PAPER_LENGTH, pulseAt } from '#paper/cases/paper-data';
import { FRAME, FRAMES_PER_ROW, type History } from './history.js';
import type { PulseRuns } from './runs.js';

/** By this much the paper's pulse differs from the periodic one that the characteristics start from. */
export const JUMP = pulseAt(0) - pulseAt(PAPER_LENGTH);

export type FineRun = Pick<PulseRuns, 'ε' | 'fine'>;

export function steepening({ ε, fine }: FineRun): Measurement {
  return {
    quantity: `m_N(T_min) / m_N(0) at ε = ${ε}`,
    value: fine.steepest.slope / fine.gridSlopes[0],
    bound: atLeast(
      2,
      'the noise alone would have to move the slope by eight of its standard deviations to double it',
    ),
    samples: fine.leastSlopes.length,
  };
}

export function narrowing({ ε, fine }: FineRun): Measurement {
  return {
    quantity: `that factor over the greatest growth of max|U| at ε = ${ε}`,
    value: steepening({ ε, fine }).value / (greatest(fine.heights) / fine.heights[0]),
    bound: atLeast(
      1.25,
      'a wave that steepens only by growing gives 1; to hide the real front, the noise would have to treble its height',
    ),
    samples: fine.heights.length,
  };
}

export function height({ ε, fine: { heights, heightBounds } }: FineRun): Measurement {
  return {
    quantity: `the greatest max|U| over its bound at ε = ${ε}`,
    value: greatest(heights.map((value, frame) => value / heightBounds[frame])),
    bound: atMost(1, 'max|U| ≤ C₀|U| with the sharp C₀, and nothing but the noise may add to |U|'),
    samples: heights.length,
  };
}

/** The front counts as resolved while the least slopes of the coarse and the fine run differ by less than 1%. */
const RESOLVED_WITHIN = 0.01;

function slopeGaps({ leastSlopes }: History, other: History): number[] {
  // A solution along characteristics has no values after it breaks. That gives NaN, which never passes.
  return leastSlopes.map((slope, frame) => Math.abs(other.leastSlopes[frame] / slope - 1));
}

/** The frames in which the front is resolved. The two Galerkin runs decide this without the characteristics. */
function resolved({ fine, coarse }: PulseRuns): { frames: number; until: number } {
  const gaps = slopeGaps(fine, coarse);
  const lost = gaps.findIndex((gap) => gap > RESOLVED_WITHIN);
  const frames = lost < 0 ? gaps.length : lost;
  return { frames, until: Number(((frames - 1) * FRAME).toFixed(3)) };
}

const CONVERGES =
  'a scheme that converges to the equation is closer to it than to its own run with a quarter of the modes and four times the step';
const diagnosis = 'The two solvers do not solve the same equation.';

export function slopeError(runs: PulseRuns): Measurement {
  const { frames, until } = resolved(runs);
  return {
    quantity: `the relative error of min Uₓ against the characteristics at ε = ${runs.ε}, up to t = ${until}`,
    value: greatest(slopeGaps(runs.fine, runs.truth).slice(0, frames)),
    bound: atMost(RESOLVED_WITHIN, `${CONVERGES}, and the comparison ends when that run is off by this much`),
    samples: frames,
    diagnosis,
  };
}

export function surfaceError(runs: PulseRuns): Measurement {
  const { frames, until } = resolved(runs);
  const rows = Math.ceil(frames / FRAMES_PER_ROW);
  const [fine, coarse, truth] = [runs.fine, runs.coarse, runs.truth].map((run) =>
    run.rows.slice(0, rows).flat(),
  );
  const distance = (other: number[]): number => greatest(fine.map((value, j) => Math.abs(value - other[j])));
  return {
    quantity: `max|U − u| against the characteristics at ε = ${runs.ε}, up to t = ${until}, over its error estimate`,
    value: distance(truth) / (distance(coarse) + 2 * JUMP),
    bound: atMost(
      1,
      `${CONVERGES}; twice the pulse’s jump is added, since the characteristics start from the periodic pulse`,
    ),
    samples: fine.length,
    diagnosis,
  };
}
