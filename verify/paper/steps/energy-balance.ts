import { total } from '#arrays';
import type { NoisyStep } from '#galerkin';
import { h1 } from '#spectral';

/** The parts of |Uᵏ⁺¹|² − |Uᵏ|², summed over the step's kicks g. */
export interface EnergyBalance {
  readonly before: number;
  readonly after: number;
  /** 2⟨U, g⟩ with the state U that g is added to. */
  readonly cross: number;
  /** |g|² */
  readonly injected: number;
}

export function energyBalance({ start, deterministic, kicks, end }: NoisyStep): EnergyBalance {
  // The last kick is added to Ū. Strang's splitting has one before it, which is added to the state at the start.
  const met = [start, deterministic.end].slice(2 - kicks.length);
  return {
    before: h1(start, start),
    after: h1(end, end),
    cross: total(kicks.map((g, index) => 2 * h1(met[index], g))),
    injected: total(kicks.map((g) => h1(g, g))),
  };
}
