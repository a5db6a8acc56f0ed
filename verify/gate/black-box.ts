import type { Check } from '../check/check.js';
import type { Sampling } from '../check/context.js';
import type { Advance } from './request.js';

/** The surroundings of a check that sees a solver only through the protocol. */
export interface BlackBox extends Sampling {
  readonly advance: Advance;
  /** The deterministic order that the solver claims. */
  readonly order: number;
  readonly ownNoise: boolean;
}

export function defineBlackBoxCheck(check: Check<BlackBox>): Check<BlackBox> {
  return check;
}
