// The extremes of u and uₓ on a path, at times that come ever closer to its breaking time.
import type { Scope } from '#algebra';
import { type CharacteristicPath, leastSlope } from '#characteristics';
import type { Example } from '../binding/example.js';
import { LIMITS, NO_LIMITS } from '../binding/limits.js';
import { amplitudeOf, greatestSlope } from './moments.js';
import { runOf, type Wave } from './wave.js';

/** τ∞ − t, in units of the time over which the wave changes. */
const GAPS = [1, 0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5];

export interface Extremes {
  readonly t: number;
  /** max|u|, max uₓ and min uₓ */
  readonly amplitude: number;
  readonly rise: number;
  readonly fall: number;
}

export interface Approach {
  readonly breakingTime: number;
  readonly snapshots: readonly Extremes[];
}

export function approach(path: CharacteristicPath, { dt, pace }: Wave, breakingTime: number): Approach {
  let kicks = 0;
  const times = GAPS.map((gap) => breakingTime - gap / pace).filter((t) => t >= 0);
  const snapshots = times.map((t) => {
    for (; (kicks + 1) * dt <= t; kicks++) {
      path.deterministic((kicks + 1) * dt - path.time);
      path.stochastic(dt);
    }
    path.deterministic(t - path.time);
    const { labels } = path;
    return { t, amplitude: amplitudeOf(labels), rise: greatestSlope(labels), fall: leastSlope(labels).value };
  });
  return { breakingTime, snapshots };
}

function limitScope({ breakingTime, snapshots }: Approach): Scope {
  return {
    ...LIMITS,
    τ_inf: breakingTime,
    'over t': snapshots.map(({ t, amplitude, rise, fall }) => ({
      ...NO_LIMITS,
      t,
      'over x': [{ u_x: rise }, { u_x: fall }],
      'normLinf(u)': amplitude,
      'normLinf(u_x)': Math.max(rise, -fall),
      'normW1inf(u)': amplitude + Math.max(rise, -fall),
    })),
  };
}

export function approachExamples(wave: Wave, approaches: readonly Approach[]): Example[] {
  return approaches.map((one) => ({ ...runOf(wave), scopes: [limitScope(one)] }));
}
