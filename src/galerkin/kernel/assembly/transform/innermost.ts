import { add, firstLanes, mul, secondLanes, sub } from '../lanes';
import { imaginary, POINT, put, real } from './points';

export const INNERMOST_POINTS = 4;

/**
 * Finishes the way to the grid, replaces the lanes (u, v) of each value by (uv, u² + v²), and starts the way back,
 * so that the grid values never reach memory.
 */
// prettier-ignore
export function multiplyInnermost(from: usize, to: usize): void {
  for (let a = from; a < to; a += INNERMOST_POINTS * POINT) {
    const b = a + POINT, c = a + 2 * POINT, d = a + 3 * POINT;
    const acRe = add(real(a), real(c)), acIm = add(imaginary(a), imaginary(c));
    const evenRe = sub(real(a), real(c)), evenIm = sub(imaginary(a), imaginary(c));
    const bdRe = add(real(b), real(d)), bdIm = add(imaginary(b), imaginary(d));
    const oddRe = sub(real(b), real(d)), oddIm = sub(imaginary(b), imaginary(d));

    // The real and the imaginary part of a point are values at two places. Here these take the lanes.
    const aRe = add(acRe, bdRe), aIm = add(acIm, bdIm);
    const cRe = sub(acRe, bdRe), cIm = sub(acIm, bdIm);
    const aP = products(aRe, aIm), aS = squares(aRe, aIm);
    const cP = products(cRe, cIm), cS = squares(cRe, cIm);
    const acP = add(aP, cP), acS = add(aS, cS), evenP = sub(aP, cP), evenS = sub(aS, cS);

    const bRe = add(evenRe, oddIm), bIm = sub(evenIm, oddRe);
    const dRe = sub(evenRe, oddIm), dIm = add(evenIm, oddRe);
    const bP = products(bRe, bIm), bS = squares(bRe, bIm);
    const dP = products(dRe, dIm), dS = squares(dRe, dIm);
    const bdP = add(bP, dP), bdS = add(bS, dS), oddP = sub(bP, dP), oddS = sub(bS, dS);

    putParts(a, add(acP, bdP), add(acS, bdS));
    putParts(c, sub(acP, bdP), sub(acS, bdS));
    const re = firstLanes(evenP, evenS), im = secondLanes(evenP, evenS);
    const turnRe = secondLanes(oddP, oddS), turnIm = firstLanes(oddP, oddS);
    put(b, add(re, turnRe), sub(im, turnIm));
    put(d, sub(re, turnRe), add(im, turnIm));
  }
}

/** uv at the two places. */
// @inline
function products(re: v128, im: v128): v128 {
  return mul(firstLanes(re, im), secondLanes(re, im));
}

/** u² + v² at the two places. */
// @inline
function squares(re: v128, im: v128): v128 {
  const u = firstLanes(re, im);
  const v = secondLanes(re, im);
  return add(mul(u, u), mul(v, v));
}

// @inline
function putParts(point: usize, products: v128, squares: v128): void {
  put(point, firstLanes(products, squares), secondLanes(products, squares));
}
