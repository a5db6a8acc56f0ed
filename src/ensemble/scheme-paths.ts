import { brownianPath } from '../noise/brownian.js';
import type { StreamState } from '../noise/random-stream.js';
import { type Scheme, Trajectory } from '../scheme/trajectory.js';
import type { Solver } from '../solver.js';
import type { PathResult, PathRunner } from './ensemble.js';

/** How to look at the paths of the scheme. Looking does not change them. */
export interface Observer<Seen, Name extends string, Kept> {
  /** Step counts, ascending, at which to look; 0 is the initial state. The path ends at the last. */
  readonly stops: readonly number[];
  /** Returns plain data, which checkpoints carry. */
  readonly look: (trajectory: Trajectory, at: { path: number; step: number }) => Seen;
  /** From what was seen at each stop. */
  readonly conclude: (seen: Seen[], path: number) => PathResult<Name, Kept>;
}

interface Saved<Seen> {
  readonly step: number;
  readonly stepper: Float64Array;
  readonly generator: StreamState;
  readonly seen: readonly Seen[];
}

/** The paths of the fully discrete method, able to pause after any step. */
export function schemePaths<Seen, Name extends string, Kept>(
  solver: Solver,
  scheme: Scheme & { readonly seed: number },
  { stops, look, conclude }: Observer<Seen, Name, Kept>,
): PathRunner<Name, Kept, Saved<Seen>> {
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
    for (let step = first; ; step++) {
      while (stops[seen.length] === step) seen.push(look(trajectory, { path, step }));
      if (step === steps) return conclude(seen, path);
      if (step > first && timeIsUp()) {
        const stepper = trajectory.stepper.save();
        return { saved: { step, stepper, generator: brownian.save(), seen }, fraction: step / steps };
      }
      trajectory.advance();
    }
  };
}
