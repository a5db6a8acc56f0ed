import type { Check, Measurement, Outcome, Sampling } from '#harness';
import type { Claim } from '#spec/schemas/report';
import { lineOf } from '../request.js';
import { describeOnGrid, type GridSolver, type GridTask } from './grid-solver.js';
import type { TrialRun } from './trial-run.js';
import type { WaveName } from './waves.js';

/** The surroundings of a check of a grid solver. */
export interface Bench extends Sampling {
  readonly solver: GridSolver;
  /** All checks of a run share these, and with them the answers. */
  readonly runs: Readonly<Record<WaveName, TrialRun>>;
  /** A fault that upsets many checks at once, so that each names the cause and not its symptom. */
  readonly commonFault: () => Promise<string | undefined>;
}

export interface GridOutcome extends Outcome {
  /** What the table of claims shows for this check. */
  readonly reading?: Pick<Claim, 'measured' | 'estimate' | 'lower' | 'upper'>;
}

export interface GridCheck extends Check<Bench> {
  /** Its row in the table of claims, if this solver makes the claim. */
  readonly row?: (solver: GridSolver) => Pick<Claim, 'subject' | 'claimed'> | false | undefined;
  run(bench: Bench): Promise<GridOutcome>;
}

export function defineGridCheck(check: GridCheck): GridCheck {
  return check;
}

export function orderText(order: number): string {
  return order === Infinity ? 'spectral' : String(order);
}

/** The cause of a miss, and a request that shows it and can be piped into the solver. */
export function blameOnGrid(
  cause: string,
  request: GridTask,
): Pick<Measurement, 'diagnosis' | 'counterexample'> {
  return {
    diagnosis: `${cause} The saved request has ${describeOnGrid(request)}.`.trim(),
    counterexample: { request: lineOf(request) },
  };
}
