import { createHash } from 'node:crypto';
import type { Profile } from '#spec/schemas/report';

/** The part of a check's surroundings that does not depend on whose solver is judged. */
export interface Sampling {
  /** Derived from the run's seed and the check's id, so checks are independent and any one can be repeated alone. */
  readonly seed: number;
  readonly profile: Profile;
  /** The first value in the quick profile, the second in the standard one. */
  readonly sized: <Size>(quick: Size, standard: Size) => Size;
}

export function samplingFor(settings: Pick<Sampling, 'seed' | 'profile'>, checkId: string): Sampling {
  const { profile } = settings;
  return {
    seed: createHash('sha256').update(`${settings.seed} ${checkId}`).digest().readUInt32LE() >>> 1,
    profile,
    sized: (quick, standard) => (profile === 'quick' ? quick : standard),
  };
}
