import { range, total } from '#arrays';
import { antiderivative, type Field, fromSeries, interpolate, meanOf, valueAt } from '#spectral';

const [TROUGH, CREST] = [1, 2];
export const WAVE_SPEED = 3;
const NODES = 512;

/**
 * The smooth periodic solution u = φ(x − ct), with φ′² = (M − φ)(φ − m)(φ − z)/(c − φ) and z = c − M − m.
 * Putting φ = m + (M − m) sin²θ gives dx/dθ = 2 √((c − φ)/(φ − z)), which is smooth and of period π, so that the
 * trapezoid rule in θ gives the coefficients to round-off.
 */
export function travellingWave(modes: number): Field {
  const θ = range(NODES).map((j) => (Math.PI * j) / NODES);
  const φ = θ.map((angle) => TROUGH + (CREST - TROUGH) * Math.sin(angle) ** 2);
  const stretch = φ.map(
    (value) => 2 * Math.sqrt((WAVE_SPEED - value) / (value - (WAVE_SPEED - CREST - TROUGH))),
  );
  const dxdθ = interpolate(Math.PI, stretch);
  const periodicPart = antiderivative(dxdθ);
  const x = θ.map((angle) => meanOf(dxdθ) * angle + valueAt(periodicPart, angle));
  const length = Math.PI * meanOf(dxdθ);

  const average = (k: number): number =>
    (total(x.map((xj, j) => φ[j] * Math.cos((2 * Math.PI * k * xj) / length) * stretch[j])) * Math.PI) /
    (NODES * length);
  return fromSeries(length, { mean: average(0), cos: range(modes).map((k) => 2 * average(k + 1)) });
}
