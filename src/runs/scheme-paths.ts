import { brownianPath, type Scheme, type StreamState, Trajectory } from '#galerkin';
import type { Solver } from '#solver';
import type { PathResult, PathRunner } from './ensemble.js';

/** What to record along each path of the scheme. Recording does not change the path. */
export interface Observer<Seen, Name extends string, Kept> {
  /** Step counts, ascending, at which to look; 0 is the initial state. The path ends at the last. */
  readonly stops: readonly number[];
  /** Returns plain data, which checkpoints carry. */
  readonly look: (trajectory: Trajectory, at: { path: number; step: number }) => Seen;
  /** Asked at every step until it first holds, so it must be cheap. */
  readonly alarm?: (trajectory: Trajectory) => boolean;
  /** From what was seen at each stop, and the step at which the alarm went off, if it did. */
  readonly conclude: (seen: Seen[], path: number, alarmStep?: number) => PathResult<Name, Kept>;
}

export interface SavedPath<Seen> {
  readonly step: number;
  readonly stepper: Float64Array;
  readonly generator: StreamState;
  readonly seen: readonly Seen[];
  readonly alarmStep?: number;
}

/** The paths of the fully discrete method, able to pause after any step. */
export function schemePaths<Seen, Name extends string, Kept>(
  solver: Solver,
  scheme: Scheme & { readonly seed: number },
  { stops, look, alarm, conclude }: Observer<Seen, Name, Kept>,
): PathRunner<Name, Kept, SavedPath<Seen>> {
  const trajectory = new Trajectory(solver, scheme, brownianPath(scheme.seed, 0));
  const steps = stops[stops.length - 1];
  return (path, { saved, timeIsUp }) => {
    const brownian = solver.brownianPath(scheme.seed, path);
    trajectory.restart(brownian);
    if (saved) {
      trajectory.stepper.restore(saved.stepper);
      brownian.restore(saved.generator);
    }
    const seen = [...(saved?.seen ?? [])];
    const first = saved?.step ?? 0;
    let alarmStep = saved?.alarmStep;
    for (let step = first; ; step++) {
      if (alarmStep === undefined && alarm?.(trajectory)) alarmStep = step;
      while (stops[seen.length] === step) seen.push(look(trajectory, { path, step }));
      if (step === steps) return conclude(seen, path, alarmStep);
      if (step > first && timeIsUp()) {
        const stepper = trajectory.stepper.save();
        return {
          saved: { step, stepper, generator: brownian.save(), seen, alarmStep },
          fraction: step / steps,
        };
      }
      trajectory.advance();
    }
  };
}
