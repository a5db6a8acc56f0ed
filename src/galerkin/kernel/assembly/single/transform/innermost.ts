// Here a value on the grid is U + iV, and becomes UV + i(U² + V²).
import { add, mul, sub } from '../lanes';
import { imaginary, POINT, put, real } from './points';

export const INNERMOST_POINTS = 4;

/** How far behind the work space the grid values of the last whole product are kept. */
let keptAt: usize = 0;
let isLinearised = false;

/** A linearised product is the derivative of the whole one, at the values that the last whole one was given. */
export function chooseProduct(offset: usize, linearised: bool): void {
  keptAt = offset;
  isLinearised = linearised;
}

export function multiplyInnermost(from: usize, to: usize): void {
  const offset = keptAt;
  if (isLinearised) for (let a = from; a < to; a += INNERMOST_POINTS * POINT) multiplyBlock(a, offset, true);
  else for (let a = from; a < to; a += INNERMOST_POINTS * POINT) multiplyBlock(a, offset, false);
}

// @inline
// prettier-ignore
function multiplyBlock(a: usize, offset: usize, linearised: bool): void {
  const b = a + POINT, c = a + 2 * POINT, d = a + 3 * POINT, kept = a + offset;
  let acRe = add(real(a), real(c)), acIm = add(imaginary(a), imaginary(c));
  let evenRe = sub(real(a), real(c)), evenIm = sub(imaginary(a), imaginary(c));
  let bdRe = add(real(b), real(d)), bdIm = add(imaginary(b), imaginary(d));
  let oddRe = sub(real(b), real(d)), oddIm = sub(imaginary(b), imaginary(d));

  let u = add(acRe, bdRe), v = add(acIm, bdIm);
  const aP = product(u, v, kept, linearised), aS = squares(u, v, kept, linearised);
  u = sub(acRe, bdRe); v = sub(acIm, bdIm);
  const cP = product(u, v, kept + POINT, linearised), cS = squares(u, v, kept + POINT, linearised);
  u = add(evenRe, oddIm); v = sub(evenIm, oddRe);
  const bP = product(u, v, kept + 2 * POINT, linearised), bS = squares(u, v, kept + 2 * POINT, linearised);
  u = sub(evenRe, oddIm); v = add(evenIm, oddRe);
  const dP = product(u, v, kept + 3 * POINT, linearised), dS = squares(u, v, kept + 3 * POINT, linearised);

  acRe = add(aP, cP); acIm = add(aS, cS); evenRe = sub(aP, cP); evenIm = sub(aS, cS);
  bdRe = add(bP, dP); bdIm = add(bS, dS); oddRe = sub(bP, dP); oddIm = sub(bS, dS);
  put(a, add(acRe, bdRe), add(acIm, bdIm));
  put(c, sub(acRe, bdRe), sub(acIm, bdIm));
  put(b, add(evenRe, oddIm), sub(evenIm, oddRe));
  put(d, sub(evenRe, oddIm), add(evenIm, oddRe));
}

// @inline
function product(u: v128, v: v128, kept: usize, linearised: bool): v128 {
  if (linearised) return add(mul(u, imaginary(kept)), mul(v, real(kept)));
  put(kept, u, v);
  return mul(u, v);
}

// @inline
function squares(u: v128, v: v128, kept: usize, linearised: bool): v128 {
  if (!linearised) return add(mul(u, u), mul(v, v));
  const half = add(mul(u, real(kept)), mul(v, imaginary(kept)));
  return add(half, half);
}
