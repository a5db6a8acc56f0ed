import { least } from '#arrays';
import { fourierTransform, powerOfTwoAtLeast, type Space, wavenumber } from '#spectral';

/** A grid may misjudge which dip is the deepest, so this many are followed to their bottom. */
const DIPS = 4;

/** From within a quarter of the shortest wave, Newton's method reaches round-off in about three steps. */
const NEWTON_STEPS = 8;

/** min uₓ over the whole torus, not over a grid, for many states of one space. */
export function leastSlopeIn(space: Space): (coefficients: Float64Array) => number {
  const slopesOnGrid = gridSlopesIn(space);
  return (u) => {
    const slopes = slopesOnGrid(u);
    const spacing = space.length / slopes.length;
    return least(deepestDips(slopes).map((place) => descend(space, u, place * spacing, spacing)));
  };
}

/** uₓ at four or more points to the shortest wave. The even points are the real part of one transform, the odd ones its imaginary part. */
function gridSlopesIn(space: Space): (u: Float64Array) => Float64Array {
  const size = powerOfTwoAtLeast(2 * space.modes + 1);
  const transform = fourierTransform(size);
  const [spectrum, slopes] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  const [cos, sin] = [Math.cos, Math.sin].map((f) =>
    Float64Array.from({ length: space.modes + 1 }, (_, k) => f((Math.PI * k) / size)),
  );
  return (u) => {
    for (let k = 1; k <= space.modes; k++) {
      const half = wavenumber(space, k) / 2;
      const a = half * u[2 * k + 1];
      const b = -half * u[2 * k];
      const shiftedA = a * cos[k] + b * sin[k];
      const shiftedB = b * cos[k] - a * sin[k];
      spectrum[2 * k] = a - shiftedB;
      spectrum[2 * k + 1] = b + shiftedA;
      spectrum[2 * (size - k)] = a + shiftedB;
      spectrum[2 * (size - k) + 1] = shiftedA - b;
    }
    transform(spectrum, slopes);
    return slopes;
  };
}

/** The places, in grid spacings, of the local minima that a parabola through three points puts lowest. */
function deepestDips(values: Float64Array): number[] {
  const wrap = values.length - 1;
  const dips: { place: number; depth: number }[] = [];
  for (let j = 0; j < values.length; j++) {
    const fall = values[(j - 1) & wrap] - values[j];
    const rise = values[(j + 1) & wrap] - values[j];
    if (!(fall > 0 && rise >= 0)) continue;
    const offset = (fall - rise) / (2 * (fall + rise));
    dips.push({ place: j + offset, depth: values[j] - ((fall - rise) * offset) / 4 });
  }
  if (dips.length === 0) return [0];
  dips.sort((p, q) => p.depth - q.depth);
  // The parabola errs by under a tenth of max|uₓ| at this spacing.
  const rivals = dips.slice(0, DIPS).filter(({ depth }) => depth <= 0.7 * dips[0].depth);
  return rivals.map(({ place }) => place);
}

/** The least uₓ that Newton's method for uₓₓ = 0 meets. `minimumBetween` would sum the series ten times as often. */
function descend(space: Space, u: Float64Array, start: number, spacing: number): number {
  let x = start;
  let lowest = Infinity;
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const [slope, second, third] = derivativesAt(space, u, x);
    lowest = Math.min(lowest, slope);
    const move = -second / third;
    if (!(third > 0 && Math.abs(move) > 1e-8 * spacing)) break;
    x += Math.max(-spacing, Math.min(spacing, move));
  }
  return lowest;
}

/** uₓ, uₓₓ and uₓₓₓ */
function derivativesAt(space: Space, u: Float64Array, x: number): [number, number, number] {
  const μ = wavenumber(space, 1);
  const [turnCos, turnSin] = [Math.cos(μ * x), Math.sin(μ * x)];
  let [cos, sin, first, second, third] = [1, 0, 0, 0, 0];
  for (let k = 1; k <= space.modes; k++) {
    const nextCos = cos * turnCos - sin * turnSin;
    sin = sin * turnCos + cos * turnSin;
    cos = nextCos;
    const κ = k * μ;
    const term = κ * (u[2 * k + 1] * cos - u[2 * k] * sin);
    first += term;
    second -= κ * κ * (u[2 * k] * cos + u[2 * k + 1] * sin);
    third -= κ * κ * term;
  }
  return [first, second, third];
}
