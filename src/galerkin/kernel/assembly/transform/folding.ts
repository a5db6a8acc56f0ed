// A real function on 2M grid points as M complex ones. Put the points in pairs, at θⱼ ∓ α with α = π/2M, and let
// Xₖ = (1 + i)(aₖ + ibₖ). Then √2 times the values at a pair are the real and imaginary parts of the transform of Y,
//   Re Yₘ + i Im Yₙ = tₘ (Re Xₘ + i Im Xₙ),   Im Yₘ + i Re Yₙ = tₘ (Im Xₘ + i Re Xₙ),
// where n = M − m and tₘ = exp i(π/4 − mα). While n > N, Xₙ is zero on the way in and unwanted on the way out.
//
// Each mode has two factors (p, q). On the way in, the lanes get pXₖ and −iqXₖ; on the way out, lanes Pₖ and Qₖ
// give pPₖ + iqQₖ.
import { add, both, mul, ROOT, sub, swapped } from '../lanes';
import { MODE } from '../vectors';
import { cosine, imaginary, POINT, put, real, sine, turnedImaginary, turnedReal } from './points';
import { Transform } from './transform';

/** The signs (+, −), in memory: V8 would build a constant anew in every round of a loop. */
const SIGNS = memory.data<f64>([0, -0.0], 16);

/** Fills the work space from the coefficients of `modes` modes. The mean goes into the first lane. */
// prettier-ignore
export function fold(transform: Transform, modes: usize, factors: usize, vector: usize): void {
  const M = usize(transform.points), work = transform.work, roots = transform.foldingRoots;
  const signs = v128.load(SIGNS);
  const mean = f64x2(Math.SQRT2 * load<f64>(vector), 0);
  put(work, mean, mean);
  let m: usize = 1;
  for (const alone = min(modes, M - modes - 1); m <= alone; m++) {
    const X = modeIn(vector, m, signs), pq = v128.load(factors + m * MODE), root = roots + m * ROOT;
    const re = mul(X, pq), im = mul(byMinusI(X, signs), pq);
    const cos = cosine(root, 0), sin = sine(root, 0);
    put(work + m * POINT, mul(cos, re), mul(cos, im));
    put(work + (M - m) * POINT, mul(sin, im), mul(sin, re));
  }
  for (const last = min(modes, M / 2); m <= last; m++) {
    const n = M - m, root = roots + m * ROOT;
    const X = modeIn(vector, m, signs), pq = v128.load(factors + m * MODE);
    const partner = modeIn(vector, n, signs), partnerPq = v128.load(factors + n * MODE);
    const mRe = mul(X, pq), mIm = mul(byMinusI(X, signs), pq);
    const nRe = mul(partner, partnerPq), nIm = mul(byMinusI(partner, signs), partnerPq);
    const highRe = turnedImaginary(mIm, nRe, root, 0), highIm = turnedImaginary(mRe, nIm, root, 0);
    put(work + m * POINT, turnedReal(mRe, nIm, root, 0), turnedReal(mIm, nRe, root, 0));
    put(work + n * POINT, highRe, highIm);
  }
  if (m <= M / 2) memory.fill(work + m * POINT, 0, (M - 2 * m + 1) * POINT);
}

/** Undoes `fold` after two transforms, but for a factor 2M and the mean, which is set to zero. */
// prettier-ignore
export function unfold(transform: Transform, modes: usize, factors: usize, vector: usize): void {
  const M = usize(transform.points), work = transform.work, roots = transform.foldingRoots;
  const signs = v128.load(SIGNS);
  v128.store(vector, both(0));
  let m: usize = 1;
  for (const alone = min(modes, M - modes - 1); m <= alone; m++) {
    unfoldPair(work, roots, factors, vector, signs, m, M - m, false);
  }
  for (const last = min(modes, M / 2); m <= last; m++) {
    unfoldPair(work, roots, factors, vector, signs, m, M - m, true);
  }
}

/** Two transforms of the same sign have exchanged Yₘ and Yₙ. Exchanging a number's parts turns it the other way. */
// @inline
// prettier-ignore
function unfoldPair(
  work: usize, roots: usize, factors: usize, vector: usize, signs: v128, m: usize, n: usize, withN: bool,
): void {
  const root = roots + m * ROOT;
  const mRe = real(work + n * POINT), mIm = imaginary(work + n * POINT);
  const nRe = real(work + m * POINT), nIm = imaginary(work + m * POINT);
  putMode(vector, factors, m, signs, turnedImaginary(nIm, mRe, root, 0), turnedImaginary(nRe, mIm, root, 0));
  if (withN) putMode(vector, factors, n, signs, turnedReal(nRe, mIm, root, 0), turnedReal(nIm, mRe, root, 0));
}

/** −i(a + ib), for a number that lies across the lanes. */
// @inline
function byMinusI(ab: v128, signs: v128): v128 {
  return v128.xor(swapped(ab), signs);
}

/** Xₖ */
// @inline
function modeIn(vector: usize, k: usize, signs: v128): v128 {
  const ab = v128.load(vector + k * MODE);
  return sub(ab, byMinusI(ab, signs));
}

// @inline
function putMode(vector: usize, factors: usize, k: usize, signs: v128, re: v128, im: v128): void {
  const pq = v128.load(factors + k * MODE);
  const X = sub(mul(re, pq), byMinusI(mul(im, pq), signs));
  v128.store(vector + k * MODE, add(X, byMinusI(X, signs)));
}
