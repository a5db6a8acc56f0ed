import type { SplittingName } from '#galerkin';
import { NotApplicable } from '#harness';
import type { GateCheck } from '../suite.js';
import type { Advance } from './request.js';

/** A solver of the paper's scheme, and what its hello says. */
export interface SchemeSubject {
  readonly advance: Advance;
  /** The deterministic order that the solver claims. */
  readonly order: number;
  readonly ownNoise: boolean;
  readonly splitting: SplittingName;
  readonly anyState: boolean;
  /** The evidence, if there is any, that the solver converges to the equation's solution by some other scheme. */
  readonly otherScheme: () => Promise<string | undefined>;
}

export interface SchemeCheck extends GateCheck<SchemeSubject> {
  /** It tells the paper's deterministic step from any other, so a right solver with another scheme fails it too. */
  readonly identifiesScheme?: boolean;
}

export function defineSchemeCheck(check: SchemeCheck): SchemeCheck {
  return check;
}

export function needOwnNoise(ownNoise: boolean): void {
  if (!ownNoise) throw new NotApplicable('the solver does not say that it can draw its own noise');
}
