import type { GridRequest, HelloReply, SystemRequest } from '#spec/schemas/protocol';
import type { Equation, InvariantName } from '../equation/equation.js';
import { describe } from '../protocol/request-text.js';

/** An array for one field, and arrays by name for several. */
export type GridValues = (GridRequest | SystemRequest)['values'];

export type GridTask<Values extends GridValues = GridValues> = Omit<GridRequest, 'id' | 'op' | 'values'> & {
  values: Values;
};

export function pointsIn(values: GridValues): number {
  return (Array.isArray(values) ? values : Object.values(values)[0]).length;
}

/** One array for each field, in the order of the equation. */
export function arraysOf({ fields, written }: Equation, values: GridValues): number[][] {
  return Array.isArray(values) ? [values] : fields.map((name) => values[written(name)]);
}

export function valuesOf({ fields, written }: Equation, arrays: number[][]): GridValues {
  return fields.length === 1
    ? arrays[0]
    : Object.fromEntries(fields.map((name, j) => [written(name), arrays[j]]));
}

/** All that can be seen of a grid solver: the values in which a request ends. */
export type GridAdvance = (request: GridTask) => Promise<GridValues>;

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
    length: equation.length ?? grid?.length,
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
