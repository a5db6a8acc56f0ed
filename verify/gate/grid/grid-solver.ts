import type { GridRequest, HelloReply, SystemRequest } from '#spec/schemas/protocol';
import type { Equation, InvariantName } from '../equation.js';
import { describe } from '../protocol/request-text.js';

/** An array for one field, and arrays by name for several. */
export type GridValues = (GridRequest | SystemRequest)['values'];

// TRANSITIONAL: whoever makes the checks handle systems sets this to GridValues. The protocol works with either.
type Carried = number[];

export type GridTask<Values extends GridValues = Carried> = Omit<GridRequest, 'id' | 'op' | 'values'> & {
  values: Values;
};

export function pointsIn(values: GridValues): number {
  return (Array.isArray(values) ? values : Object.values(values)[0]).length;
}

/** All that can be seen of a grid solver: the values in which a request ends. */
export type GridAdvance = (request: GridTask) => Promise<Carried>;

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
  /** The greatest dt/h². */
  readonly diffusive?: number;
  readonly forcing?: HelloReply['forcing'];
  /** A lower bound. A solver with forcing always has one. */
  readonly strongOrder?: number;
  readonly keeps: readonly InvariantName[];
}

export const DEFAULT_COURANT = 0.25;

export function gridSolverOf(
  equation: Equation,
  { order, grid, forcing, strongOrder, keeps = [] }: HelloReply,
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
    diffusive: grid?.diffusive,
    forcing,
    strongOrder: forcing && (strongOrder ?? (forcing === 'brownian' ? 1 / 2 : 1)),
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
