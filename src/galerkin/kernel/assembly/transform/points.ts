// A point is a complex number in each lane: the real parts, then the imaginary parts.
// A root is one complex number of modulus 1, which acts on all lanes.
import { add, loadRootPart, mul, putRoot, ROOT, sub } from '../lanes';

export const POINT: usize = 32;

// @inline
export function real(point: usize): v128 {
  return v128.load(point);
}

// @inline
export function imaginary(point: usize): v128 {
  return v128.load(point, 16);
}

// @inline
export function put(point: usize, re: v128, im: v128): void {
  v128.store(point, re);
  v128.store(point, im, 16);
}

/** The real part of (re + i im) times the root number `index` from `roots`. */
// @inline
export function turnedReal(re: v128, im: v128, roots: usize, index: usize): v128 {
  return sub(mul(re, cosine(roots, index)), mul(im, sine(roots, index)));
}

// @inline
export function turnedImaginary(re: v128, im: v128, roots: usize, index: usize): v128 {
  return add(mul(re, sine(roots, index)), mul(im, cosine(roots, index)));
}

// @inline
export function cosine(roots: usize, index: usize): v128 {
  return loadRootPart(roots + index * ROOT, 0);
}

// @inline
export function sine(roots: usize, index: usize): v128 {
  return loadRootPart(roots + index * ROOT, 1);
}

/** Stores exp(−2πi k/n). The angle is first brought within π/4 of an axis, in whole numbers, so no digit is lost. */
export function storeRoot(root: usize, k: i32, n: i32): void {
  const quarters = (8 * i64(k) + n) / (2 * n);
  const rest = 4 * i64(k) - quarters * n;
  const angle = ((Math.PI / 2) * f64(rest)) / n;
  let re = Math.cos(angle);
  let im = -Math.sin(angle);
  for (let turn = 0; turn < quarters; turn++) {
    const before = re;
    re = im;
    im = -before;
  }
  putRoot(root, re, im);
}
