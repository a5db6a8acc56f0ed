import { blank, reserve } from '../memory';
import { imaginary, POINT, put, real, ROOT, storeRoot, turnedImaginary, turnedReal } from './points';

/**
 * One level of the Cooley-Tukey recursion. On the way to the grid it splits each block into `radix` shorter ones:
 * a butterfly, then a turn by roots of unity. On the way back it does the transpose: the turn, then the butterfly.
 */
@unmanaged
export class Pass {
  radix: i32;
  /** The bytes in one of the shorter blocks. */
  stride: usize;
  /** radix − 1 for each butterfly of a block. */
  roots: usize;
  /** The pass for the shorter blocks, unless they are the innermost. */
  inner: Pass | null;
}

export function createPass(points: i32, radix: i32, inner: Pass | null): Pass {
  const pass = blank<Pass>();
  const butterflies = points / radix;
  pass.radix = radix;
  pass.stride = butterflies * POINT;
  pass.roots = reserve(butterflies * (radix - 1) * ROOT);
  pass.inner = inner;
  let root = pass.roots;
  for (let j = 0; j < butterflies; j++) {
    for (let leg = 1; leg < radix; leg++, root += ROOT) storeRoot(root, j * leg, points);
  }
  return pass;
}

/** The real part of what a butterfly takes in at `point`, which is its leg number `leg`. */
// @inline
export function realIn(point: usize, roots: usize, leg: usize, toGrid: bool): v128 {
  return toGrid ? real(point) : turnedReal(real(point), imaginary(point), roots, leg - 1);
}

// @inline
export function imaginaryIn(point: usize, roots: usize, leg: usize, toGrid: bool): v128 {
  return toGrid ? imaginary(point) : turnedImaginary(real(point), imaginary(point), roots, leg - 1);
}

// @inline
export function putOut(point: usize, roots: usize, leg: usize, toGrid: bool, re: v128, im: v128): void {
  if (toGrid) put(point, turnedReal(re, im, roots, leg - 1), turnedImaginary(re, im, roots, leg - 1));
  else put(point, re, im);
}
