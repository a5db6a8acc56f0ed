// Solvers of an equation by any scheme. A run is asked for in values on a grid.
import { atMost, Catalogue, statementIdOf } from '#harness';
import { GRID_STATEMENTS } from '#spec/grid-statements';
import type { Statement } from '#spec/statement';
import { diagnosed, ifAnswered } from '../diagnosis/hypotheses.js';
import type { Equation, WaveName } from '../equation/equation.js';
import type { GateCheck, GateOutcome, Meeting, Suite } from '../suite.js';
import { correctionFault } from './brownian.js';
import type { GridContext, GridSubject } from './check.js';
import { commonGridFault } from './diagnosis/common-fault.js';
import { BlowUp, type GridSolver, gridSolverOf } from './grid-solver.js';
import { gridWith } from './grids.js';
import { gridPins, pinnedEnd } from './pins.js';
import { WaveRun } from './wave-run.js';
import { smoothWave } from './waves.js';

export const GRID_CHECKS = new Catalogue<GridContext>('verify/gate/grid/statements', GRID_STATEMENTS);

export function gridSuite(
  equation: Equation,
  statements: readonly Statement[] = GRID_STATEMENTS,
): Suite<GridSubject> {
  const solverOf = ({ hello, conversation }: Meeting): GridSolver =>
    gridSolverOf(equation, hello, conversation.advanceOnGrid);
  return {
    statements,
    checks: GRID_CHECKS,
    subjectOf: (meeting, seed) => subjectOf(solverOf(meeting), seed),
    outcomeOf,
    // Orders, invariants and noise mean little for a solver of the wrong equation.
    depthOf: (id) => (statementIdOf(id) === 'equation' ? 0 : 1),
    pins: (meeting) => gridPins(solverOf(meeting)),
    pinnedEnd: (meeting, task) => pinnedEnd(solverOf(meeting), task),
  };
}

async function subjectOf(solver: GridSolver, seed: number): Promise<GridSubject> {
  const runOf = (name: WaveName): WaveRun => new WaveRun(solver, smoothWave(name, solver, seed));
  const runs = { low: runOf('low'), high: runOf('high'), positive: runOf('positive') };
  // The first step is too short for any scheme to be unstable, so NaN in its answer is a breakdown.
  await solver.advance({ ...runs.low.request(gridWith(solver, 32), 1), dt: 1e-9 });
  let fault: Promise<string | undefined> | undefined;
  return { solver, runs, commonFault: () => (fault ??= ifAnswered(commonGridFault(runs))) };
}

async function outcomeOf(check: GateCheck<GridSubject>, context: GridContext): Promise<GateOutcome> {
  try {
    return await check.run(context);
  } catch (error) {
    if (!(error instanceof BlowUp)) throw error;
    const bound = atMost(0, "the wave is smooth, and the step is within the solver's Courant number");
    const blownUp = { quantity: 'the number of runs that blew up', value: 1, bound, samples: 1 };
    const unstable =
      'The scheme is unstable. If it needs shorter steps, say so in grid.courant or grid.diffusive; an upwind side must follow the direction of the flow.';
    const measurement = await diagnosed(blownUp, error.request, [
      context.commonFault,
      () => error.request.brownian && correctionFault(context.runs.high),
      unstable,
    ]);
    return { inputs: {}, measurements: [measurement], controls: [] };
  }
}
