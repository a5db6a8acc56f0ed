// Discrete Fourier transforms of 2, 3, 4 and 5 points a, b, c, … that lie `stride` bytes apart, in place.
// A line holds one complex number: its real part, then its imaginary part.
import { add, both, mul, sub } from '../lanes';
import { imaginaryIn, putOut, realIn, Turn } from './legs';
import { imaginary, put, real } from './points';

const SIN_60 = 0.8660254037844386;
const COS_72 = 0.30901699437494745;
const SIN_72 = 0.9510565162951535;
const COS_144 = -0.8090169943749475;
const SIN_144 = 0.5877852522924731;

// @inline
export function butterfly(radix: usize, a: usize, stride: usize, roots: usize, turn: Turn): void {
  if (radix == 2) butterfly2(a, stride, roots, turn);
  else if (radix == 3) butterfly3(a, stride, roots, turn);
  else if (radix == 4) butterfly4(a, stride, roots, turn);
  else butterfly5(a, stride, roots, turn);
}

// @inline
// prettier-ignore
function butterfly2(a: usize, stride: usize, roots: usize, turn: Turn): void {
  const b = a + stride;
  const aRe = real(a), aIm = imaginary(a);
  const bRe = realIn(b, roots, 1, turn), bIm = imaginaryIn(b, roots, 1, turn);
  put(a, add(aRe, bRe), add(aIm, bIm));
  putOut(b, roots, 1, turn, sub(aRe, bRe), sub(aIm, bIm));
}

// @inline
// prettier-ignore
function butterfly3(a: usize, stride: usize, roots: usize, turn: Turn): void {
  const b = a + stride;
  const c = b + stride;
  const aRe = real(a), aIm = imaginary(a);
  const bRe = realIn(b, roots, 1, turn), bIm = imaginaryIn(b, roots, 1, turn);
  const cRe = realIn(c, roots, 2, turn), cIm = imaginaryIn(c, roots, 2, turn);
  const sumRe = add(bRe, cRe), sumIm = add(bIm, cIm);
  const oddRe = mul(both(SIN_60), sub(bRe, cRe)), oddIm = mul(both(SIN_60), sub(bIm, cIm));
  const evenRe = sub(aRe, mul(both(0.5), sumRe)), evenIm = sub(aIm, mul(both(0.5), sumIm));
  put(a, add(aRe, sumRe), add(aIm, sumIm));
  putOut(b, roots, 1, turn, add(evenRe, oddIm), sub(evenIm, oddRe));
  putOut(c, roots, 2, turn, sub(evenRe, oddIm), add(evenIm, oddRe));
}

// @inline
// prettier-ignore
function butterfly4(a: usize, stride: usize, roots: usize, turn: Turn): void {
  const b = a + stride;
  const c = b + stride;
  const d = c + stride;
  // Four legs and three roots would not fit in the registers, so one leg is turned in place first.
  if (turn == Turn.Before) put(c, realIn(c, roots, 2, turn), imaginaryIn(c, roots, 2, turn));
  const aRe = real(a), aIm = imaginary(a);
  const bRe = realIn(b, roots, 1, turn), bIm = imaginaryIn(b, roots, 1, turn);
  const cRe = real(c), cIm = imaginary(c);
  const dRe = realIn(d, roots, 3, turn), dIm = imaginaryIn(d, roots, 3, turn);
  const acRe = add(aRe, cRe), acIm = add(aIm, cIm);
  const bdRe = add(bRe, dRe), bdIm = add(bIm, dIm);
  const evenRe = sub(aRe, cRe), evenIm = sub(aIm, cIm);
  const oddRe = sub(bRe, dRe), oddIm = sub(bIm, dIm);
  put(a, add(acRe, bdRe), add(acIm, bdIm));
  putOut(c, roots, 2, turn, sub(acRe, bdRe), sub(acIm, bdIm));
  putOut(b, roots, 1, turn, add(evenRe, oddIm), sub(evenIm, oddRe));
  putOut(d, roots, 3, turn, sub(evenRe, oddIm), add(evenIm, oddRe));
}

// @inline
// prettier-ignore
function butterfly5(a: usize, stride: usize, roots: usize, turn: Turn): void {
  const b = a + stride;
  const c = b + stride;
  const d = c + stride;
  const e = d + stride;
  const aRe = real(a), aIm = imaginary(a);
  const bRe = realIn(b, roots, 1, turn), bIm = imaginaryIn(b, roots, 1, turn);
  const cRe = realIn(c, roots, 2, turn), cIm = imaginaryIn(c, roots, 2, turn);
  const dRe = realIn(d, roots, 3, turn), dIm = imaginaryIn(d, roots, 3, turn);
  const eRe = realIn(e, roots, 4, turn), eIm = imaginaryIn(e, roots, 4, turn);
  const beRe = add(bRe, eRe), beIm = add(bIm, eIm);
  const cdRe = add(cRe, dRe), cdIm = add(cIm, dIm);
  const outerRe = sub(bRe, eRe), outerIm = sub(bIm, eIm);
  const innerRe = sub(cRe, dRe), innerIm = sub(cIm, dIm);
  put(a, add(aRe, add(beRe, cdRe)), add(aIm, add(beIm, cdIm)));

  let evenRe = add(aRe, mix(COS_72, beRe, COS_144, cdRe)), evenIm = add(aIm, mix(COS_72, beIm, COS_144, cdIm));
  let oddRe = mix(SIN_72, outerRe, SIN_144, innerRe), oddIm = mix(SIN_72, outerIm, SIN_144, innerIm);
  putOut(b, roots, 1, turn, add(evenRe, oddIm), sub(evenIm, oddRe));
  putOut(e, roots, 4, turn, sub(evenRe, oddIm), add(evenIm, oddRe));

  evenRe = add(aRe, mix(COS_144, beRe, COS_72, cdRe)); evenIm = add(aIm, mix(COS_144, beIm, COS_72, cdIm));
  oddRe = mix(SIN_144, outerRe, -SIN_72, innerRe); oddIm = mix(SIN_144, outerIm, -SIN_72, innerIm);
  putOut(c, roots, 2, turn, add(evenRe, oddIm), sub(evenIm, oddRe));
  putOut(d, roots, 3, turn, sub(evenRe, oddIm), add(evenIm, oddRe));
}

// @inline
function mix(p: f64, x: v128, q: f64, y: v128): v128 {
  return add(mul(both(p), x), mul(both(q), y));
}
