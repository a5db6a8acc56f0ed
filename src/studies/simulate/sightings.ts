// What is recorded of a path, both for the paper's scheme and past breaking.
import { NoAnswerError } from '#errors';
import type { PathResult } from '#runs/ensemble';
import { valuesOnGrid } from '#spectral';
import { type SimulationSetting, timeAt } from './recording.js';
import { tailShareIn } from './spectral-tail.js';

export type Measure =
  'h1NormSquared' | 'leastSlope' | 'tailShare' | 'final' | 'isUnresolved' | 'unresolvedFrom';

/** u on an even grid from the origin, for the space-time picture. */
export interface Frame {
  readonly time: number;
  readonly values: Float64Array;
}

export const FRAME_POINTS = 256;
const MOST_FRAMES = 200;

/** What only the first path keeps. */
export interface FirstPath {
  /** Coefficients. */
  readonly snapshots: readonly Float64Array[];
  readonly final: Float64Array;
  /** Missing if the run was resumed from a checkpoint that has none. */
  readonly frames?: readonly Frame[];
}

export interface Seen {
  readonly row?: readonly [h1NormSquared: number, leastSlope: number, tailShare: number];
  readonly state?: Float64Array;
  readonly frame?: Frame;
}

/** A solution at one time. */
export interface Sight {
  /** Its first N modes, which may be a live view. */
  readonly coefficients: Float64Array;
  readonly normSquared: number;
  leastSlope(): number;
}

export function recorder(
  setting: SimulationSetting,
): (sight: Sight, at: { path: number; step: number }) => Seen {
  const { problem, outputs, snapshots } = setting;
  const [outputSteps, snapshotSteps] = [new Set(outputs), new Set(snapshots)];
  const every = Math.ceil((outputs.length - 1) / MOST_FRAMES);
  const frameSteps = new Set([...outputs.filter((_, index) => index % every === 0), problem.steps]);
  const tailShare = tailShareIn(problem.initial);
  const snapshot = sharedCopies();
  return (sight, { path, step }) => {
    const { coefficients, normSquared } = sight;
    const time = timeAt(problem, step);
    if (!Number.isFinite(normSquared ** 2))
      throw new NoAnswerError(`It has overflowed by t = ${time}. Use a smaller dt.`);
    const isSnapshot = path === 0 && snapshotSteps.has(step);
    return {
      row: outputSteps.has(step) ? [normSquared, sight.leastSlope(), tailShare(coefficients)] : undefined,
      state: step === problem.steps ? coefficients.slice() : isSnapshot ? snapshot(coefficients) : undefined,
      frame:
        path === 0 && frameSteps.has(step)
          ? { time, values: valuesOnGrid({ ...problem.initial, coefficients }, FRAME_POINTS) }
          : undefined,
    };
  };
}

const SHARED_BYTES = 2 ** 20;

/** Copies vectors into memory that threads share. Otherwise all snapshots so far would be copied twice at every pause. */
function sharedCopies(): (vector: Float64Array) => Float64Array {
  let free: Float64Array = new Float64Array(0);
  return (vector) => {
    if (free.length < vector.length) {
      free = new Float64Array(new SharedArrayBuffer(Math.max(SHARED_BYTES, vector.byteLength)));
    }
    const copy = free.subarray(0, vector.length);
    free = free.subarray(vector.length);
    copy.set(vector);
    return copy;
  };
}

/** The result of a path. `unresolvedFrom` is the first step at which it is not resolved, if there is one. */
export function historyOf(
  { problem, snapshots }: SimulationSetting,
  seen: readonly Seen[],
  path: number,
  unresolvedFrom?: number,
): PathResult<Measure, FirstPath> & { averaged: Record<Measure, ArrayLike<number>> } {
  const rows = seen.map(({ row }) => row).filter((row) => row !== undefined);
  const states = seen.map(({ state }) => state).filter((state) => state !== undefined);
  const frames = seen[0].frame && seen.map(({ frame }) => frame).filter((frame) => frame !== undefined);
  const final = states[states.length - 1];
  const averaged = {
    h1NormSquared: rows.map((row) => row[0]),
    leastSlope: rows.map((row) => row[1]),
    tailShare: rows.map((row) => row[2]),
    final,
    isUnresolved: [unresolvedFrom === undefined ? 0 : 1],
    unresolvedFrom: [unresolvedFrom ?? problem.steps],
  };
  return {
    averaged,
    kept: path === 0 ? { snapshots: states.slice(0, snapshots.length), final, frames } : undefined,
  };
}
