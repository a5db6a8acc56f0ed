import { NoAnswerError } from '#errors';
import type { PathRunner } from '#runs/ensemble';
import { type SavedPath, schemePaths } from '#runs/scheme-paths';
import { createSolver } from '#solver';
import { leastSlopeIn } from './least-slope.js';
import { ascending, type SimulationSetting, timeAt } from './recording.js';
import { RESOLVED_TAIL, tailShareIn } from './spectral-tail.js';

export type Measure =
  'h1NormSquared' | 'leastSlope' | 'tailShare' | 'final' | 'isUnresolved' | 'unresolvedFrom';

/** Coefficients, which only the first path keeps. */
export interface FirstPath {
  readonly snapshots: readonly Float64Array[];
  readonly final: Float64Array;
}

interface Seen {
  readonly row?: readonly [h1NormSquared: number, leastSlope: number, tailShare: number];
  readonly state?: Float64Array;
}

export function simulationPaths(setting: SimulationSetting): PathRunner<Measure, FirstPath, SavedPath<Seen>> {
  const { problem, backend, outputs, snapshots } = setting;
  const [outputSteps, snapshotSteps] = [new Set(outputs), new Set(snapshots)];
  const leastSlope = leastSlopeIn(problem.initial);
  const tailShare = tailShareIn(problem.initial);

  return schemePaths<Seen, Measure, FirstPath>(createSolver({ tableau: problem.tableau, backend }), problem, {
    stops: ascending([...outputs, ...snapshots]),
    alarm: ({ stepper }) => tailShare(stepper.state) > RESOLVED_TAIL,
    look({ stepper }, { path, step }) {
      const normSquared = stepper.normSquared();
      if (!Number.isFinite(normSquared ** 2)) {
        throw new NoAnswerError(`It has overflowed by t = ${timeAt(problem, step)}. Use a smaller dt.`);
      }
      const { state } = stepper;
      const isKept = step === problem.steps || (path === 0 && snapshotSteps.has(step));
      return {
        row: outputSteps.has(step) ? [normSquared, leastSlope(state), tailShare(state)] : undefined,
        state: isKept ? state.slice() : undefined,
      };
    },
    conclude(seen, path, alarmStep) {
      const rows = seen.map(({ row }) => row).filter((row) => row !== undefined);
      const states = seen.map(({ state }) => state).filter((state) => state !== undefined);
      const final = states[states.length - 1];
      const averaged = {
        h1NormSquared: rows.map((row) => row[0]),
        leastSlope: rows.map((row) => row[1]),
        tailShare: rows.map((row) => row[2]),
        final,
        isUnresolved: [alarmStep === undefined ? 0 : 1],
        unresolvedFrom: [alarmStep ?? problem.steps],
      };
      return {
        averaged,
        kept: path === 0 ? { snapshots: states.slice(0, snapshots.length), final } : undefined,
      };
    },
  });
}
