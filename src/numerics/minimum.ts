// The minimum of a function of one variable. For a maximum, pass −f.

export interface Minimum {
  readonly value: number;
  readonly place: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * The minimum of a function that falls and then rises on [from, to], by golden-section search. The search ends when
 * the interval has shrunk to `precision` times its first width. The default finds the value of a smooth minimum to
 * about twelve digits. At a corner, as of |g| at a zero of g, ask for `Number.EPSILON`.
 */
export function minimumBetween(
  f: (place: number) => number,
  from: number,
  to: number,
  precision: number = 5e-7,
): Minimum {
  let [near, far] = [from, to];
  let place = near + GOLDEN * (far - near);
  let value = f(place);
  for (let width = 1; width > Math.max(precision, Number.EPSILON); width *= GOLDEN) {
    const probe = far - GOLDEN * (far - near);
    const probeValue = f(probe);
    if (probeValue < value) [far, place, value] = [place, probe, probeValue];
    else [near, far] = [far, probe];
  }
  return { value, place };
}

/** The minimum of f between the first and the last of these ascending points, which are close enough to show every dip. */
export function minimumAmong(
  f: (place: number) => number,
  points: readonly number[],
  precision?: number,
): Minimum {
  const values = points.map((point) => f(point));
  let best = { value: Infinity, place: points[0] };
  values.forEach((value, j) => {
    if (value >= (values[j - 1] ?? Infinity) || value > (values[j + 1] ?? Infinity)) return;
    const dip = minimumBetween(f, points[j - 1] ?? points[j], points[j + 1] ?? points[j], precision);
    if (value < best.value) best = { value, place: points[j] };
    if (dip.value < best.value) best = dip;
  });
  return best;
}
