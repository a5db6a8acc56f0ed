// Several runs of one problem side by side, with shorter steps or more modes, on the same Brownian path.
import { greatest, range } from '#arrays';
import { NoAnswerError } from '#errors';
import {
  type Increments,
  RandomStream,
  type Scheme,
  type StreamState,
  type Tableau,
  Trajectory,
} from '#galerkin';
import { halved } from '#galerkin/noise/brownian-bridge';
import type { PathResult, PathRunner } from '#runs/ensemble';
import type { Solver } from '#solver';
import type { Field } from '#spectral';

export interface CoupledProblem extends Scheme {
  readonly steps: number;
  readonly seed: number;
}

export interface Refinement {
  /** How often dt is halved. */
  readonly halvings: number;
  /** Initial data with another N, in place of the problem's. */
  readonly initial?: Field;
  /** In place of the solver's method. */
  readonly tableau?: Tableau;
  /** Runs on a mirror image of the path: either all of it is negated, or only its detail within the problem's steps. */
  readonly mirrors?: 'all' | 'detail';
}

interface Saved {
  readonly step: number;
  readonly steppers: readonly Float64Array[];
  readonly streams: readonly [brownian: StreamState, detail: StreamState];
}

/**
 * Sample j is path j mod `paths` of `simulate`, filled in between the steps by a bridge of the sample's own.
 * `conclude` gets the end state of each refinement.
 */
export function coupledRuns<Name extends string>(
  solver: Solver,
  problem: CoupledProblem,
  refinements: readonly Refinement[],
  paths: number,
  conclude: (ends: Field[]) => PathResult<Name, never>,
): PathRunner<Name, never, Saved> {
  const { dt, steps, seed, sigma } = problem;
  const kicksPerStep = problem.splitting === 'strang' ? 2 : 1;
  const depth = greatest(refinements.map(({ halvings }) => halvings));
  /** For each number of halvings, the increments within the present step. */
  const levels: Float64Array[][] = [range(kicksPerStep).map(() => new Float64Array(2 * sigma.length))];
  const runs = refinements.map(
    ({ halvings, initial = problem.initial, tableau = solver.tableau, mirrors }) => {
      const increments = readFrom(levels, halvings, mirrors);
      return {
        increments,
        trajectory: new Trajectory(
          { ...solver, tableau },
          { ...problem, initial, dt: dt / 2 ** halvings },
          increments,
        ),
      };
    },
  );

  return (sample, { saved, timeIsUp }) => {
    const [brownian, detail] = [
      solver.brownianPath(seed, sample % paths),
      new RandomStream('bridge', seed, sample),
    ];
    runs.forEach(({ trajectory, increments }, run) => {
      trajectory.restart(increments.rewound());
      if (saved) trajectory.stepper.restore(saved.steppers[run]);
    });
    if (saved) {
      brownian.restore(saved.streams[0]);
      detail.restore(saved.streams[1]);
    }

    const first = saved?.step ?? 0;
    for (let step = first; step < steps; step++) {
      if (step > first && timeIsUp()) {
        const steppers = runs.map(({ trajectory }) => trajectory.stepper.save());
        return {
          saved: { step, steppers, streams: [brownian.save(), detail.save()] },
          fraction: step / steps,
        };
      }
      for (const increment of levels[0]) brownian.next(dt / kicksPerStep, increment);
      for (let k = 0; k < depth; k++) levels[k + 1] = halved(levels[k], dt / levels[k].length, detail);
      runs.forEach(({ trajectory }, run) => trajectory.advance(2 ** refinements[run].halvings));
    }
    if (runs.some(({ trajectory }) => !Number.isFinite(trajectory.stepper.normSquared() ** 2))) {
      throw new NoAnswerError('It has overflowed. Use a smaller dt.');
    }
    return conclude(runs.map(({ trajectory }) => trajectory.state()));
  };
}

/** Hands out one level's increments in turn, step after step. */
function readFrom(
  levels: readonly Float64Array[][],
  halvings: number,
  mirrors: Refinement['mirrors'],
): Increments & { rewound(): Increments } {
  let place = 0;
  return {
    next(_dt, out) {
      const [own, whole] = [levels[halvings][place], levels[0][place >> halvings]];
      place = (place + 1) % levels[halvings].length;
      if (!mirrors) return out.set(own);
      // Mirrored in the straight line through the coarse points, or in zero.
      const share = mirrors === 'detail' ? 2 / 2 ** halvings : 0;
      for (let j = 0; j < out.length; j++) out[j] = share * whole[j] - own[j];
    },
    rewound() {
      place = 0;
      return this;
    },
  };
}
