import type { SplittingName } from '#galerkin';
import { type Check, NotApplicable, type Sampling } from '#harness';
import type { Advance } from './request.js';

/** The surroundings of a check that sees a solver only through the protocol. */
export interface BlackBox extends Sampling {
  readonly advance: Advance;
  /** The deterministic order that the solver claims. */
  readonly order: number;
  readonly ownNoise: boolean;
  readonly splitting: SplittingName;
  readonly anyState: boolean;
}

export function defineBlackBoxCheck(check: Check<BlackBox>): Check<BlackBox> {
  return check;
}

export function needOwnNoise(ownNoise: boolean): void {
  if (!ownNoise) throw new NotApplicable('the solver does not say that it can draw its own noise');
}
