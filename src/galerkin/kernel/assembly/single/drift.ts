// F_N in single precision. U + iV, with V = Uₓ/√2, goes to a grid of 4M points as one complex function. One level of
// radix 4 splits that transform into four of M points, which then run side by side in the lanes.
// A vector holds four modes to a point: their aₖ, then their bₖ.
import { add, mul, ROOT, sub } from './lanes';
import { blank, reserve } from './memory';
import { butterfly } from './transform/butterflies';
import { chooseProduct } from './transform/innermost';
import { Turn } from './transform/legs';
import { imaginary, POINT, put, real, storeRoot } from './transform/points';
import { createTransform, multiplyOnGrid, Transform } from './transform/transform';

@unmanaged
export class SingleDrift {
  /** In a vector. */
  bytes: usize;
  transform: Transform;
  /** The modes of U + iV, four to a point, with mode −k at 4M − k. */
  spectrum: usize;
  /** The grid values at which the drift is linearised. */
  kept: usize;
  /** Of the level of radix 4. */
  roots: usize;
  /** For each mode k, the factors of k and of −k on the way in, and on the way out. */
  inward: usize;
  outward: usize;
}

/** Where the aₖ of a vector lies. Its bₖ is half a point further on. */
// @inline
export function modeAt(vector: usize, k: usize): usize {
  return vector + (k >> 2) * POINT + (k & 3) * sizeof<f32>();
}

export function putMode(vector: usize, k: usize, a: f64, b: f64): void {
  store<f32>(modeAt(vector, k), f32(a));
  store<f32>(modeAt(vector, k), f32(b), 16);
}

/** There must be 4M > 3N points, and N ≥ 8, or the modes k and −k would meet. */
export function createSingleDrift(points: i32, modes: i32, length: f64): SingleDrift {
  const drift = blank<SingleDrift>();
  drift.bytes = (modes / 4 + 1) * POINT;
  drift.transform = createTransform(points);
  drift.spectrum = reserve(points * POINT);
  drift.kept = reserve(points * POINT);
  drift.roots = reserve((points / 4) * 3 * ROOT);
  for (let j = 0; j < points; j++) {
    for (let leg = 1; leg < 4; leg++) {
      const root = drift.kept;
      storeRoot(root, j * leg, 4 * points);
      putMode(drift.roots + ((j / 4) * 3 + leg - 1) * ROOT, j % 4, load<f32>(root), load<f32>(root, 16));
    }
  }
  drift.inward = reserve(drift.bytes);
  drift.outward = reserve(drift.bytes);
  putMode(drift.inward, 0, 1, 0);
  for (let k = 1; k <= modes; k++) {
    const κ = (2 * Math.PI * k) / length;
    const q = κ / (1 + κ * κ);
    putMode(drift.inward, k, (1 - κ * Math.SQRT1_2) / 2, (1 + κ * Math.SQRT1_2) / 2);
    putMode(drift.outward, k, (-Math.SQRT2 - q) / (4 * points), (-Math.SQRT2 + q) / (4 * points));
  }
  return drift;
}

/** out = F_N(x + y); or, if linearised, its derivative at the last x + y that was not, applied to this one. */
export function evaluateSingleDrift(
  drift: SingleDrift,
  x: usize,
  y: usize,
  linearised: bool,
  out: usize,
): void {
  spread(drift, x, y);
  split(drift);
  chooseProduct(drift.kept - drift.transform.work, linearised);
  multiplyOnGrid(drift.transform);
  join(drift);
  gather(drift, out);
}

/** Lanes k, k − 1, k − 2, k − 3 from the point that begins at k and the one before it. */
// @inline
function backwards(point: v128, before: v128): v128 {
  // V8 has one instruction for each of these two, and a slow way for both at once.
  const mixed = v128.shuffle<f32>(point, before, 0, 5, 6, 7);
  return v128.shuffle<f32>(mixed, mixed, 0, 3, 2, 1);
}

// prettier-ignore
function spread(drift: SingleDrift, x: usize, y: usize): void {
  const bytes = drift.bytes, spectrum = drift.spectrum, factors = drift.inward;
  const end = spectrum + drift.transform.points * POINT;
  memory.fill(spectrum + bytes, 0, end - spectrum - 2 * bytes);
  let nextRe = f32x4.splat(0), nextIm = nextRe;
  for (let at = bytes; at > 0; ) {
    at -= POINT;
    const a = add(real(x + at), real(y + at)), b = add(imaginary(x + at), imaginary(y + at));
    const up = real(factors + at), down = imaginary(factors + at);
    const re = mul(down, a), im = mul(down, b);
    put(spectrum + at, mul(up, a), f32x4.neg(mul(up, b)));
    put(end - POINT - at, backwards(nextRe, re), backwards(nextIm, im));
    nextRe = re; nextIm = im;
  }
}

/** Two transforms of the same sign have exchanged the modes k and −k. */
// prettier-ignore
function gather(drift: SingleDrift, out: usize): void {
  const bytes = drift.bytes, spectrum = drift.spectrum, factors = drift.outward;
  const end = spectrum + drift.transform.points * POINT;
  let laterRe = f32x4.splat(0), laterIm = laterRe;
  for (let at: usize = 0; at < bytes; at += POINT) {
    const re = real(end - POINT - at), im = imaginary(end - POINT - at);
    const up = real(factors + at), down = imaginary(factors + at);
    const a = add(mul(up, backwards(laterRe, re)), mul(down, real(spectrum + at)));
    const b = sub(mul(down, imaginary(spectrum + at)), mul(up, backwards(laterIm, im)));
    put(out + at, a, b);
    laterRe = re; laterIm = im;
  }
}

// prettier-ignore
function split(drift: SingleDrift): void {
  const quarter = usize(drift.transform.points / 4) * POINT, spectrum = drift.spectrum, work = drift.transform.work;
  for (let at: usize = 0, roots = drift.roots; at < quarter; at += POINT, roots += 3 * ROOT) {
    butterfly(4, spectrum + at, quarter, roots, Turn.After);
    transpose(spectrum + at, quarter, work + 4 * at, POINT);
    transpose(spectrum + at + 16, quarter, work + 4 * at + 16, POINT);
  }
}

// prettier-ignore
function join(drift: SingleDrift): void {
  const quarter = usize(drift.transform.points / 4) * POINT, spectrum = drift.spectrum, work = drift.transform.work;
  for (let at: usize = 0, roots = drift.roots; at < quarter; at += POINT, roots += 3 * ROOT) {
    transpose(work + 4 * at, POINT, spectrum + at, quarter);
    transpose(work + 4 * at + 16, POINT, spectrum + at + 16, quarter);
    butterfly(4, spectrum + at, quarter, roots, Turn.Before);
  }
}

/** Four rows of four lanes, at the given distances from each other. */
// @inline
// prettier-ignore
function transpose(from: usize, fromStride: usize, to: usize, toStride: usize): void {
  const a = v128.load(from), b = v128.load(from + fromStride);
  const c = v128.load(from + 2 * fromStride), d = v128.load(from + 3 * fromStride);
  const abLow = v128.shuffle<f32>(a, b, 0, 4, 1, 5), abHigh = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
  const cdLow = v128.shuffle<f32>(c, d, 0, 4, 1, 5), cdHigh = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
  v128.store(to, v128.shuffle<f64>(abLow, cdLow, 0, 2));
  v128.store(to + toStride, v128.shuffle<f64>(abLow, cdLow, 1, 3));
  v128.store(to + 2 * toStride, v128.shuffle<f64>(abHigh, cdHigh, 0, 2));
  v128.store(to + 3 * toStride, v128.shuffle<f64>(abHigh, cdHigh, 1, 3));
}
