import { LABEL_PARTS, type PathParts } from '#characteristics';
import { galerkinParts, type SolverOptions } from '#galerkin';

export type { SolverOptions };

/** The parts that the solvers are put together from. Any of them can be replaced: `{ ...solver, noiseOperator }`. */
export type Solver = PathParts;

export function createSolver(options: SolverOptions = {}): Solver {
  return { ...galerkinParts(options), ...LABEL_PARTS };
}
