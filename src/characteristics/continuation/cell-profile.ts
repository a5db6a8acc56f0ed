// What a multipeakon looks like from outside: its Fourier series and its least slope.
import { total } from '#arrays';
import { type Field, interpolate, powerOfTwoAtLeast, wavenumber, withModes } from '#spectral';
import { cellEnergy, type Cells, cellsThrough, meanHeight, next, wholeNormSquared } from './cells.js';

/** A Gaussian of this variance and reach, in grid spacings, on four points to a wave, errs by under 1e-12. */
const [VARIANCE, REACH] = [3, 14];

/**
 * The first modes of u, from u − uₓₓ = Σ pⱼ δ(x − yⱼ). Each mass is spread over a grid as a Gaussian, which is
 * divided out of the grid's transform: so the cost is the sum of labels and modes, not their product.
 */
export function seriesOf(cells: Cells, modes: number): Field {
  const { length, count } = cells;
  const apart = movedApart(cells);
  const p = masses(apart);
  const points = powerOfTwoAtLeast(4 * modes + 4);
  const grid = new Float64Array(points);
  const narrowing = Math.exp(-1 / VARIANCE);
  for (let j = 0; j < count; j++) {
    const place = (apart.y[j] * points) / length;
    const first = Math.ceil(place) - REACH;
    let value = p[j] * Math.exp(-((first - place) ** 2) / (2 * VARIANCE));
    let ratio = Math.exp((place - first - 0.5) / VARIANCE);
    for (let i = 0; i < 2 * REACH; i++, value *= ratio, ratio *= narrowing)
      grid[(first + i) & (points - 1)] += value;
  }
  const u = withModes(interpolate(length, grid), modes);
  // The masses grow as 1/length and cancel in the mean, so that is taken from ∫u, which is Ūa² over a cell.
  u.coefficients[0] = total(apart.a.map((a, j) => meanHeight(apart, j) * a * a)) / length;
  for (let k = 1; k <= modes; k++) {
    const θ = wavenumber({ length: points }, k);
    const gaussian = Math.sqrt(2 * Math.PI * VARIANCE) * Math.exp((-VARIANCE * θ * θ) / 2);
    const factor = points / (length * gaussian * (1 + wavenumber(u, k) ** 2));
    u.coefficients[2 * k] *= factor;
    u.coefficients[2 * k + 1] *= factor;
  }
  return u;
}

/** The masses at the two ends of a collapsed cell are infinite. This far apart, they cancel to about 1e-10. */
const LEAST_WIDTH = 1e-12;

function movedApart({ length, count, y, U }: Cells): Cells {
  const gap = LEAST_WIDTH * (length + Math.abs(y[0]));
  const apart = y.slice();
  for (let j = 1; j < count; j++) apart[j] = Math.max(y[j], apart[j - 1] + gap);
  for (let j = count - 1, end = y[0] + length; j > 0; j--) end = apart[j] = Math.min(apart[j], end - gap);
  return cellsThrough(length, apart, U);
}

/** pⱼ, by which uₓ falls at label j. At the ends of a cell uₓ = b/a ∓ Ūa²/2. */
function masses(cells: Cells): Float64Array {
  const { count, a, b } = cells;
  const p = new Float64Array(count);
  for (let j = 0; j < count; j++) {
    const [slope, bend] = [b[j] / a[j], (meanHeight(cells, j) * a[j] * a[j]) / 2];
    p[j] -= slope - bend;
    p[next(cells, j)] += slope + bend;
  }
  return p;
}

/** The slope of a cell errs in inverse proportion to its energy. Under this share of the mean it is not trusted. */
const FAINT = 1e-3;

/** min uₓ over the cells that have a width. Where a wave is breaking the true one is −∞. */
export function leastCellSlope(cells: Cells): number {
  const { count, a, b } = cells;
  const p = masses(cells);
  const faint = (FAINT * wholeNormSquared(cells)) / count;
  let least = 0;
  for (let j = 0; j < count; j++) {
    if (cellEnergy(cells, j) < faint) continue;
    // What both ends have of mass stands for a smooth u − uₓₓ across the cell. The rest is a kink.
    const [here, there] = [p[j], p[next(cells, j)]];
    const spread = here * there > 0 ? Math.sign(here) * Math.min(Math.abs(here), Math.abs(there)) : 0;
    const slope = b[j] / a[j] - Math.abs(meanHeight(cells, j) * a[j] * a[j] - spread) / 2;
    if (slope < least && slope > -Infinity) least = slope;
  }
  return least;
}
