// F_N = −P_N ∂ₓ[(½ + Λ)U² + ½Λ Uₓ²], with U in one lane and Uₓ/μ in the other. The lanes meet only in the last sum,
// so neither is buried in the round-off of the other, whatever the length of the torus.
//
// With Xₖ = aₖ + ibₖ, the values of 2U at the even and the odd of 2M grid points are the real and imaginary parts of
// the transform of Y, where Yₘ = S + T, Y_{M−m} = conj(S − T), S = Xₘ + conj X_{M−m}, T = tₘ(Xₘ − conj X_{M−m})
// and tₘ is the folding root. For m < M − N the partner X_{M−m} is zero on the way in and unwanted on the way out.
import { add, both, mul, sub, swapped, totals } from './lanes';
import { blank, reserve } from './memory';
import { imaginary, POINT, put, real, turnedImaginary, turnedReal } from './transform/points';
import { squareOnGrid, Transform } from './transform/transform';
import { MODE } from './vectors';

@unmanaged
export class Drift {
  modes: usize;
  transform: Transform;
  /** (1, k) for each mode k. */
  slopeFactors: usize;
  /** What the transforms of the two squares are multiplied by, for each mode. */
  gains: usize;
  /** The weights of each mode's coefficients in the H¹ product. */
  weights: usize;
}

/** The transform must have 2M > 3N, or products are aliased. */
export function createDrift(transform: Transform, modes: i32, length: f64): Drift {
  const drift = blank<Drift>();
  const bytes = (modes + 1) * MODE;
  drift.modes = modes;
  drift.transform = transform;
  drift.slopeFactors = reserve(bytes);
  drift.gains = reserve(bytes);
  drift.weights = reserve(bytes);
  const μ = (2 * Math.PI) / length;
  v128.store(drift.weights, f64x2(length, 0));
  for (let k = 1; k <= modes; k++) {
    const κ = (2 * Math.PI * k) / length;
    const Λ = 1 / (1 + κ * κ);
    const gain = κ / (4 * transform.points);
    v128.store(drift.slopeFactors + k * MODE, f64x2(1, k));
    v128.store(drift.gains + k * MODE, f64x2(gain * (0.5 + Λ), gain * 0.5 * Λ * μ * μ));
    v128.store(drift.weights + k * MODE, both((length / 2) * (1 + κ * κ)));
  }
  return drift;
}

/** `out` may be `state`. */
export function evaluateDrift(drift: Drift, state: usize, out: usize): void {
  fold(drift, state);
  squareOnGrid(drift.transform);
  unfold(drift, out);
}

// prettier-ignore
function fold(drift: Drift, state: usize): void {
  const N = drift.modes, M = usize(drift.transform.points);
  const work = drift.transform.work, roots = drift.transform.foldingRoots, factors = drift.slopeFactors;
  const twiceMean = f64x2(2 * load<f64>(state), 0);
  put(work, twiceMean, twiceMean);
  for (let m: usize = 1, n = M - 1; m <= n; m++, n--) {
    let sumRe = both(0), sumIm = both(0);
    if (m <= N) {
      sumRe = realOfMode(state, factors, m); sumIm = imaginaryOfMode(state, factors, m);
    }
    let gapRe = sumRe, gapIm = sumIm;
    if (n <= N) {
      const re = realOfMode(state, factors, n), im = imaginaryOfMode(state, factors, n);
      sumRe = add(sumRe, re); sumIm = sub(sumIm, im);
      gapRe = sub(gapRe, re); gapIm = add(gapIm, im);
    }
    const turnRe = turnedReal(gapRe, gapIm, roots, m), turnIm = turnedImaginary(gapRe, gapIm, roots, m);
    put(work + m * POINT, add(sumRe, turnRe), add(sumIm, turnIm));
    put(work + n * POINT, sub(sumRe, turnRe), sub(turnIm, sumIm));
  }
}

/** Undoes `fold`. Two transforms of the same sign have exchanged m and M − m, so all here is conjugated. */
// prettier-ignore
function unfold(drift: Drift, out: usize): void {
  const N = drift.modes, M = usize(drift.transform.points);
  const work = drift.transform.work, roots = drift.transform.foldingRoots, gains = drift.gains;
  const last = min(N, M / 2);
  v128.store(out, both(0));
  for (let m: usize = 1, n = M - 1; m <= last; m++, n--) {
    const low = work + m * POINT, high = work + n * POINT;
    const sumRe = add(real(high), real(low)), sumIm = sub(imaginary(low), imaginary(high));
    const gapRe = sub(real(high), real(low)), gapIm = f64x2.neg(add(imaginary(low), imaginary(high)));
    const turnRe = turnedReal(gapRe, gapIm, roots, m), turnIm = turnedImaginary(gapRe, gapIm, roots, m);
    putSlope(out, gains, m, add(sumRe, turnRe), add(sumIm, turnIm));
    if (n <= N) putSlope(out, gains, n, sub(sumRe, turnRe), sub(turnIm, sumIm));
  }
}

/** (aₖ, k bₖ) */
// @inline
function realOfMode(state: usize, factors: usize, k: usize): v128 {
  return mul(v128.load(state + k * MODE), v128.load(factors + k * MODE));
}

/** (bₖ, −k aₖ) */
// @inline
function imaginaryOfMode(state: usize, factors: usize, k: usize): v128 {
  return mul(mul(swapped(v128.load(state + k * MODE)), v128.load(factors + k * MODE)), f64x2(1, -1));
}

/** −∂ₓ multiplies a + ib by iκ, so the conjugate re + i im becomes κ (im, re). */
// @inline
function putSlope(out: usize, gains: usize, k: usize, re: v128, im: v128): void {
  const gain = v128.load(gains + k * MODE);
  v128.store(out + k * MODE, totals(mul(gain, im), mul(gain, re)));
}
