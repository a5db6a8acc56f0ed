// A real function on 2M grid points as M complex ones. With Xₖ = aₖ + ibₖ, twice its values at the even and the odd
// points are the real and imaginary parts of the transform of Y, where
//   Yₘ = S + T,  Yₙ = conj(S − T),  S = Xₘ + conj Xₙ,  T = tₘ(Xₘ − conj Xₙ),  n = M − m,
// and tₘ is the folding root. While n > N, Xₙ is zero on the way in and unwanted on the way out.
import { add, both, mul, sub, swapped } from '../lanes';
import { MODE } from '../vectors';
import { imaginary, POINT, put, real, ROOT, turnedImaginary, turnedReal } from './points';
import { Transform } from './transform';

/** The bytes in one mode's factors. */
export const FACTORS: usize = 32;

/** On the way in the lanes are pXₖ and −iqXₖ. On the way out lanes Pₖ and Qₖ give pPₖ + iqQₖ. */
export function storeFactors(factors: usize, p: f64, q: f64): void {
  put(factors, f64x2(p, q), f64x2(p, -q));
}

/** Fills the work space from the coefficients of `modes` modes. The mean goes into the first lane. */
// prettier-ignore
export function fold(transform: Transform, modes: usize, factors: usize, vector: usize): void {
  const M = usize(transform.points), work = transform.work, roots = transform.foldingRoots;
  const twiceMean = f64x2(2 * load<f64>(vector), 0);
  put(work, twiceMean, twiceMean);
  let m: usize = 1;
  for (const alone = min(modes, M - modes - 1); m <= alone; m++) {
    const re = realOfMode(vector, factors, m), im = imaginaryOfMode(vector, factors, m);
    putPair(work + m * POINT, work + (M - m) * POINT, roots + m * ROOT, re, im, re, im);
  }
  for (const last = min(modes, M / 2); m <= last; m++) {
    const mRe = realOfMode(vector, factors, m), mIm = imaginaryOfMode(vector, factors, m);
    const nRe = realOfMode(vector, factors, M - m), nIm = imaginaryOfMode(vector, factors, M - m);
    const sumRe = add(mRe, nRe), sumIm = sub(mIm, nIm);
    putPair(work + m * POINT, work + (M - m) * POINT, roots + m * ROOT, sumRe, sumIm, sub(mRe, nRe), add(mIm, nIm));
  }
  if (m <= M / 2) memory.fill(work + m * POINT, 0, (M - 2 * m + 1) * POINT);
}

/** Undoes `fold`, but for a factor 2M and the mean, which is set to zero. */
export function unfold(transform: Transform, modes: usize, factors: usize, vector: usize): void {
  const M = usize(transform.points);
  const work = transform.work;
  const roots = transform.foldingRoots;
  v128.store(vector, both(0));
  let m: usize = 1;
  for (const alone = min(modes, M - modes - 1); m <= alone; m++)
    takePair(work, roots, factors, vector, m, M - m, false);
  for (const last = min(modes, M / 2); m <= last; m++) takePair(work, roots, factors, vector, m, M - m, true);
}

// @inline
function realOfMode(vector: usize, factors: usize, k: usize): v128 {
  return mul(v128.load(vector + k * MODE), real(factors + k * FACTORS));
}

// @inline
function imaginaryOfMode(vector: usize, factors: usize, k: usize): v128 {
  return mul(swapped(v128.load(vector + k * MODE)), imaginary(factors + k * FACTORS));
}

// @inline
// prettier-ignore
function putPair(low: usize, high: usize, root: usize, sumRe: v128, sumIm: v128, gapRe: v128, gapIm: v128): void {
  const turnRe = turnedReal(gapRe, gapIm, root, 0), turnIm = turnedImaginary(gapRe, gapIm, root, 0);
  put(low, add(sumRe, turnRe), add(sumIm, turnIm));
  put(high, sub(sumRe, turnRe), sub(turnIm, sumIm));
}

/** Two transforms of the same sign have exchanged Yₘ and Yₙ. */
// @inline
// prettier-ignore
function takePair(work: usize, roots: usize, factors: usize, vector: usize, m: usize, n: usize, withN: bool): void {
  const low = work + m * POINT, high = work + n * POINT, root = roots + m * ROOT;
  const sumRe = add(real(high), real(low)), sumIm = sub(imaginary(high), imaginary(low));
  const gapRe = sub(real(high), real(low)), gapIm = add(imaginary(high), imaginary(low));
  // Exchanging the parts before and after turns by the conjugate root.
  const turnRe = turnedImaginary(gapIm, gapRe, root, 0), turnIm = turnedReal(gapIm, gapRe, root, 0);
  putMode(vector, factors, m, add(sumRe, turnRe), add(sumIm, turnIm));
  if (withN) putMode(vector, factors, n, sub(sumRe, turnRe), sub(turnIm, sumIm));
}

// @inline
function putMode(vector: usize, factors: usize, k: usize, re: v128, im: v128): void {
  const at = factors + k * FACTORS;
  v128.store(vector + k * MODE, add(mul(re, real(at)), swapped(mul(im, imaginary(at)))));
}
