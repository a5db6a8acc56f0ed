// What one Brownian path contributes to Figure 4.1.
import { blocks } from '#arrays';
import { type Increments, type SplittingName, Trajectory } from '#galerkin';
import { trigonometricProfile } from '#paper/cases/paper-data';
import { withMethod } from '#paper/steps/step-sizes';
import type { PathResult } from '#runs/ensemble';
import type { Solver } from '#solver';
import { CONVERGENCE } from '#spec/published';
import { type Field, fieldOf, h1Norm, minus } from '#spectral';
import type { Batch, Setup } from '../experiment.js';
import { INCREMENTS_PER_STEP, sigmaOf, stepsTo } from '../noise-and-steps.js';

/** The results of one scheme on one path, with an entry for each coarse step. */
export interface Ladder {
  /** |U_τ(T) − U_ref(T)|² in H¹ */
  readonly squaredErrors: number[];
  /** Evaluations of the drift. */
  readonly work: number[];
}

export interface ConvergenceSample {
  /** The paper's scheme, for each ε. */
  readonly ladders: Ladder[];
  /** The rest is for the greatest ε alone. */
  readonly strang: Ladder;
  readonly rival: Ladder;
  /** Squared errors if the last step's noise is left out, which is a scheme of order ½. */
  readonly withoutLastNoise: number[];
}

/** The method that the run's own is compared with. */
export function rivalOf({ tableau }: Solver): string {
  return tableau.name === 'gauss2' ? 'midpoint' : 'gauss2';
}

export const CONVERGENCE_PATHS: Batch<never, ConvergenceSample> = {
  count: ({ paths }) => paths,
  // The two other schemes cost about as much as one more ε.
  cost: ({ modes, dt, endTime, amplitudes }) => 0.8 * (amplitudes.length + 1) * stepsTo(endTime, dt) * modes,
  runner: convergenceRunner,
};

function convergenceRunner({
  solver,
  seed,
  size,
}: Setup): (path: number) => PathResult<never, ConvergenceSample> {
  const initial = trigonometricProfile(size.modes);
  const fine = blocks(
    new Float64Array(stepsTo(size.endTime, size.dt) * INCREMENTS_PER_STEP),
    INCREMENTS_PER_STEP,
  );

  /** Each call runs the scheme to T on the increments that `fine` holds at that moment. */
  function scheme(used: Solver, ε: number, dt: number, splitting?: SplittingName): () => Trajectory {
    const increments = (): Increments => solver.summedFrom(replayed(fine), size.dt);
    const trajectory = new Trajectory(used, { initial, dt, sigma: sigmaOf(ε), splitting }, increments());
    return () => trajectory.restart(increments()).advance(stepsTo(size.endTime, dt));
  }
  function coarse(used: Solver, ε: number, splitting?: SplittingName): () => Trajectory[] {
    const schemes = CONVERGENCE.coarseSteps.map((dt) => scheme(used, ε, dt, splitting));
    return () => schemes.map((run) => run());
  }

  const last = size.amplitudes.length - 1;
  const runReferences = size.amplitudes.map((ε) => scheme(solver, ε, size.dt));
  const runCoarse = size.amplitudes.map((ε) => coarse(solver, ε));
  const runStrang = coarse(solver, size.amplitudes[last], 'strang');
  const runRival = coarse(withMethod(solver, rivalOf(solver)), size.amplitudes[last]);

  return (path) => {
    const W = solver.brownianPath(seed, path);
    for (const ΔW of fine) W.next(size.dt, ΔW);
    const references = runReferences.map((run) => run().state());
    const finished = runCoarse.map((run) => run());
    const kept = {
      ladders: finished.map((runs, index) => ladder(runs, references[index])),
      strang: ladder(runStrang(), references[last]),
      rival: ladder(runRival(), references[last]),
      withoutLastNoise: finished[last].map((run) =>
        squaredDistance(minus(run.state(), fieldOf(initial, run.kick)), references[last]),
      ),
    };
    return { kept };
  };
}

function replayed(increments: readonly Float64Array[]): Increments {
  let step = 0;
  return { next: (_dt, out) => out.set(increments[step++]) };
}

function ladder(runs: readonly Trajectory[], reference: Field): Ladder {
  return {
    squaredErrors: runs.map((run) => squaredDistance(run.state(), reference)),
    work: runs.map((run) => run.stepper.drifts),
  };
}

function squaredDistance(u: Field, v: Field): number {
  return h1Norm(minus(u, v)) ** 2;
}
