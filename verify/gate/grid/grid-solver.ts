import type { GridRequest, HelloReply } from '#spec/schemas/protocol';
import type { Equation, InvariantName } from '../equation.js';
import { describe } from '../protocol/request-text.js';

export type GridTask = Omit<GridRequest, 'id' | 'op'>;

/** All that can be seen of a grid solver: the values in which a request ends. */
export type GridAdvance = (request: GridTask) => Promise<number[]>;

/** A solver, the equation that it is held to, and what it says of itself. */
export interface GridSolver {
  readonly equation: Equation;
  readonly advance: GridAdvance;
  readonly timeOrder: number;
  /** Infinity for a spectral solver. */
  readonly spaceOrder: number;
  /** The only sizes that it takes. */
  readonly points?: readonly number[];
  /** The only length that it takes. */
  readonly length?: number;
  /** The greatest dt max|u| / h. */
  readonly courant: number;
  readonly forcing?: HelloReply['forcing'];
  readonly keeps: readonly InvariantName[];
}

export const DEFAULT_COURANT = 0.25;

export function gridSolverOf(
  equation: Equation,
  { order, grid, forcing, keeps = [] }: HelloReply,
  advance: GridAdvance,
): GridSolver {
  return {
    equation,
    advance,
    timeOrder: order,
    spaceOrder: typeof grid?.order === 'number' ? grid.order : Infinity,
    points: grid?.points,
    length: grid?.length,
    courant: grid?.courant ?? DEFAULT_COURANT,
    forcing,
    keeps,
  };
}

/** The answer to this request is not finite. */
export class BlowUp extends Error {
  override name = 'BlowUp';

  constructor(readonly request: GridTask) {
    super(`The solution blew up with ${describe(request)}.`);
  }
}
