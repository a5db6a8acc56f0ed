// The quantities in the proof of Proposition 2.3, on paths that break.
import { accumulate, greatest } from '#arrays';
import { type CharacteristicPath, leastSlope, normSquared } from '#characteristics';
import { NotApplicable } from '#harness';
import { dx, valueAt, zeroField } from '#spectral';
import { formatNumber } from '#text/format';
import type { Context } from '../context.js';
import { supremum } from '../measures/maxima.js';
import { overPaths } from './over-paths.js';
import { endOf, type Wave } from './wave.js';

/** Z = ΛΦW is the noise so far, and r = uₓ − Zₓ, which the kicks leave alone. */
export interface Moment {
  readonly t: number;
  /** min r */
  readonly m: number;
  /** max r */
  readonly M: number;
  /** max|u| */
  readonly amplitude: number;
  /** |u| in H¹ */
  readonly norm: number;
  /** max|Zₓ| */
  readonly Zx: number;
  /** max|Zₓₓ| */
  readonly Zxx: number;
}

/** What `follow` gives on the paths that break. The proposition says nothing about the others. */
export function overBreakingPaths<Result>(
  context: Context,
  wave: Wave,
  wanted: number,
  follow: (path: CharacteristicPath, breakingTime: number) => Result,
): Result[] {
  const tried = overPaths(context, wave, { wanted }, (path, restart) => {
    const { breaking } = path.advance(wave.steps);
    return breaking ? [follow(restart(), breaking.time)] : [];
  });
  const results = tried.flat(1);
  // The pulse has to break, so there an empty sample is left to fail.
  if (results.length === 0 && wave.isUsers) {
    const which = tried.length === 1 ? 'the wave does not break' : `none of ${tried.length} paths breaks`;
    throw new NotApplicable(`${which} by t = ${formatNumber(endOf(wave))}`);
  }
  return results;
}

/** The path at t = 0 and after each step, up to the last one before it breaks. */
export function momentsOf(path: CharacteristicPath, wave: Wave): Moment[] {
  const Z = zeroField({ length: wave.initial.length, modes: wave.sigma.length });
  const moments: Moment[] = [];
  while (!path.breaking && moments.length <= wave.steps) {
    const { labels } = path;
    const Zx = dx(Z);
    const b = labels.b.map((value, j) => value - valueAt(Zx, labels.y[j]) * labels.a[j]);
    moments.push({
      t: path.time,
      m: leastSlope({ ...labels, b }).value,
      M: -leastSlope({ ...labels, b: b.map((value) => -value) }).value,
      amplitude: greatest(labels.U.map(Math.abs)),
      norm: Math.sqrt(normSquared(labels)),
      Zx: supremum(Zx),
      Zxx: supremum(dx(Zx)),
    });
    accumulate(Z.coefficients, 1, path.advance().kick);
  }
  return moments;
}
