import { add, mul, sub } from '../lanes';
import { imaginary, POINT, put, real } from './points';

export const INNERMOST_POINTS = 4;

/** Finishes the way to the grid, squares and starts the way back, so that the grid values never reach memory. */
// prettier-ignore
export function squareInnermost(from: usize, to: usize): void {
  for (let a = from; a < to; a += INNERMOST_POINTS * POINT) {
    const b = a + POINT, c = a + 2 * POINT, d = a + 3 * POINT;
    const acRe = add(real(a), real(c)), acIm = add(imaginary(a), imaginary(c));
    const evenRe = sub(real(a), real(c)), evenIm = sub(imaginary(a), imaginary(c));
    const bdRe = add(real(b), real(d)), bdIm = add(imaginary(b), imaginary(d));
    const oddRe = sub(real(b), real(d)), oddIm = sub(imaginary(b), imaginary(d));

    // The four values are ac ± bd and even ∓ i odd. The way back starts with the sum and the difference of each
    // pair's squares, and (x + y)² ± (x − y)² is 2(x² + y²) or 4xy. The factor 2 is left out.
    const sumRe = squares(acRe, bdRe), sumIm = squares(acIm, bdIm);
    const otherRe = squares(evenRe, oddIm), otherIm = squares(evenIm, oddRe);
    const gapRe = twice(acRe, bdRe), gapIm = twice(acIm, bdIm);
    const turnRe = twice(evenRe, oddIm), turnIm = twice(evenIm, oddRe);

    put(a, add(sumRe, otherRe), add(sumIm, otherIm));
    put(b, sub(gapRe, turnIm), sub(gapIm, turnRe));
    put(c, sub(sumRe, otherRe), sub(sumIm, otherIm));
    put(d, add(gapRe, turnIm), add(gapIm, turnRe));
  }
}

// @inline
function squares(x: v128, y: v128): v128 {
  return add(mul(x, x), mul(y, y));
}

// @inline
function twice(x: v128, y: v128): v128 {
  return mul(f64x2(2, 2), mul(x, y));
}
