import type { Bound } from '#harness';
import type { Sample } from './sample.js';

/** One of many statistics that are tested together. */
export interface Evidence {
  readonly value: number;
  readonly bound: Bound & { atLeast: number; atMost: number };
  readonly samples: number;
  readonly sample: Sample;
  /** What it means if the value lies outside the bound. */
  readonly cause: () => string;
}

/** The piece that lies furthest out, in units of its bound: if it is within its bound, all are. */
export function furthestOut(pieces: readonly Evidence[]): Evidence {
  const reach = ({ value, bound: { atLeast, atMost } }: Evidence): number =>
    Number.isNaN(value) ? Infinity : Math.abs(2 * value - atLeast - atMost) / (atMost - atLeast);
  return pieces.reduce((worst, piece) => (reach(piece) > reach(worst) ? piece : worst));
}

/** A sample may be enlarged until it has been looked at this often, so each bound counts each look as a test. */
export const LOOKS = 6;
