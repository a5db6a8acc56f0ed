// A peak under a noise path that jumps once, at t = 0, and then stays constant. We call that jump a push.
// Proposition 2.3 is about every path, so it has to hold on these.
import { greatest, range } from '#arrays';
import type { CharacteristicPath } from '#characteristics';
import type { Solver } from '#solver';
import { dx, type Field, fieldOf, fromSeries, maxNorm, valuesOnGrid, wavenumber } from '#spectral';
import type { Measured } from '../binding/example.js';
import { type Family, family } from '../binding/search.js';
import { peak, type Peak, PEAK_RANGES, PEAKON } from '../binding/shapes.js';
import { labelsFor, oneMode, pathUnder, pushingTopMode } from './chosen-noise.js';

/** Z = push · height · cos(κ(x − x*) + 2π turn), with κ the wavenumber of `mode` and x* the steepest point of a flank. */
export type PushedPeak = Peak & Record<'mode' | 'push' | 'turn', number>;

export const UNPUSHED: PushedPeak = { ...PEAKON, mode: 1, push: 1e-6, turn: 1 };

export interface Pushed {
  /** At t = 0, just after the push. */
  readonly path: CharacteristicPath;
  readonly Z: Field;
  /** The inverse of the time over which r changes. */
  readonly pace: number;
  readonly run: NonNullable<Measured['run']>;
}

type Flank = 'rising' | 'falling';

export function pushedPeaks(
  solver: Solver,
  flank: Flank,
  starts: readonly PushedPeak[],
  measure: (pushed: Pushed) => Measured,
): Family {
  return family({
    name: 'a peak after one push of the noise',
    starts,
    ranges: { ...PEAK_RANGES, mode: [1, 80], push: [1e-6, 10], turn: [0.5, 1.5] },
    at: (parameters) => measure(pushedPeak(solver, parameters, flank)),
  });
}

function pushedPeak(solver: Solver, parameters: PushedPeak, flank: Flank): Pushed {
  const { length, height, push, turn } = parameters;
  const initial = peak(parameters);
  const slopes = valuesOnGrid(dx(initial), labelsFor(initial)).map((ux) => (flank === 'rising' ? ux : -ux));
  const steepest = (length * slopes.indexOf(greatest(slopes))) / slopes.length;
  const mode = Math.round(parameters.mode);
  const κ = wavenumber(initial, mode);
  const phase = κ * steepest - 2 * Math.PI * turn;
  const sigma = oneMode(mode, push * height * (1 + κ * κ) * Math.sqrt(length / 2));
  const path = pathUnder(solver, { initial, sigma, dt: 1 }, pushingTopMode(Math.cos(phase), Math.sin(phase)));
  path.stochastic(1);
  const pace = maxNorm(dx(initial)) + height * (1 + push) * (1 + κ);
  return { path, Z: fieldOf({ length, modes: mode }, path.kick), pace, run: { initial, sigma } };
}

/**
 * Data on which the ¼ in −¼m² matters. That needs m = −3K₁ at the point where Zₓ = K₁, while the rest of C_J is small.
 * So a third harmonic sharpens Zₓ, the push takes u from −Z/2 to Z/2, and the slope comes from a notch that is too
 * narrow to raise B or the pressure.
 */
export function pushedNotch(solver: Solver): Pushed {
  const [length, modes, width] = [0.1, 256, 0.03];
  const swell = [1, 0, 1 / 54];
  const notch = (k: number): number =>
    (-2.64 * width ** 3 * k * Math.exp(-((k * width) ** 2) / 4)) / (2 * Math.sqrt(Math.PI));
  const initial = fromSeries(length, { sin: range(modes).map((k) => notch(k + 1) - (swell[k] ?? 0) / 2) });
  const sigma = swell.map((size, k) => size * (1 + wavenumber(initial, k + 1) ** 2) * Math.sqrt(length / 2));
  const path = pathUnder(
    solver,
    { initial, sigma, dt: 1 },
    { next: (_dt, out) => out.set([0, 1, 0, 0, 0, 1]) },
  );
  path.stochastic(1);
  const Z = fieldOf({ length, modes: swell.length }, path.kick);
  return { path, Z, pace: maxNorm(dx(initial)), run: { initial, sigma } };
}
