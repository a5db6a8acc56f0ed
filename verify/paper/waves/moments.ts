// The quantities in the proof of Proposition 2.3. Z = ΛΦW is the noise so far, and the kicks leave r = uₓ − Zₓ alone.
import type { Scope } from '#algebra';
import { accumulate, greatest } from '#arrays';
import { type CharacteristicPath, type Labels, leastSlope, minimumOf } from '#characteristics';
import { dx, type Field, maxNorm, valueAt, zeroField } from '#spectral';
import type { Context } from '../context.js';
import { supremum } from '../measures/maxima.js';
import { overBreakingPaths } from './breaking-paths.js';
import { type Wave, waveOf } from './wave.js';

export interface Moment {
  readonly t: number;
  /** min r, and the place among the labels where it is attained. */
  readonly m: number;
  readonly place: number;
  /** max r */
  readonly M: number;
  /** max|u|, max|Zₓ| and max|Zₓₓ| */
  readonly sizes: readonly [u: number, Zx: number, Zxx: number];
}

/** The same labels, with the slope r = uₓ − Zₓ in place of uₓ. */
export function lessNoise(labels: Labels, Z: Field): Labels {
  const Zx = dx(Z);
  return { ...labels, b: labels.b.map((b, j) => b - valueAt(Zx, labels.y[j]) * labels.a[j]) };
}

export function greatestSlope(labels: Labels): number {
  return -leastSlope({ ...labels, b: labels.b.map((b) => -b) }).value;
}

export function amplitudeOf({ U }: Labels): number {
  return -Math.min(minimumOf(U).value, minimumOf(U.map((u) => -u)).value);
}

export function momentOf({ time, labels }: CharacteristicPath, Z: Field): Moment {
  const r = lessNoise(labels, Z);
  const { value: m, place } = leastSlope(r);
  return {
    t: time,
    m,
    place,
    M: greatestSlope(r),
    sizes: [amplitudeOf(labels), supremum(dx(Z)), supremum(dx(dx(Z)))],
  };
}

/** The path at t = 0 and after each step, up to the last one before it breaks. */
function momentsOf(path: CharacteristicPath, wave: Wave): Moment[] {
  const Z = zeroField({ length: wave.initial.length, modes: wave.sigma.length });
  const moments: Moment[] = [];
  while (!path.breaking && moments.length <= wave.steps) {
    moments.push(momentOf(path, Z));
    accumulate(Z.coefficients, 1, path.advance().kick);
  }
  return moments;
}

/** The moments of a few paths that break, on the user's data or else on the pulse. */
export function momentsUntilBreaking(context: Context): { wave: Wave; paths: Moment[][] } {
  const wave = waveOf(context.problem);
  const paths = overBreakingPaths(context, wave, context.sized(2, 10), (path) => momentsOf(path, wave));
  return { wave, paths };
}

/**
 * The values from which the formulas take the suprema over time in B, K₁, K₂ and K_J.
 * It is enough to keep the start, before any noise, and the moments at which a supremum is attained.
 */
export function overTime(moments: readonly Moment[], initial: Field): Scope {
  const measures = [0, 1, 2].map((k) => (one: Moment) => one.sizes[k]);
  const attained = [...measures, ({ sizes }: Moment) => sizes[1] + sizes[2]].flatMap((size) => {
    const most = greatest(moments.map(size));
    return moments.find((moment) => size(moment) === most) ?? [];
  });
  const start = { t: 0, sizes: [Math.min(maxNorm(initial), moments[0].sizes[0]), 0, 0] };
  return {
    'over t': [start, ...attained].map(({ t, sizes: [u, Zx, Zxx] }) => ({
      t,
      'normLinf(u)': u,
      'normLinf(Z_x)': Zx,
      'normLinf(Z_xx)': Zxx,
    })),
  };
}
