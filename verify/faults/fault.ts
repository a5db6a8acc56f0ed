import type { Solver } from '#solver';

/** A mistake that someone could make, planted by replacing parts of a right solver. */
export interface Fault {
  readonly name: string;
  readonly description: string;
  readonly plant: (solver: Solver) => Partial<Solver>;
}
