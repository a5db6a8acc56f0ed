// How a butterfly reads and writes its legs. Leg number 1, 2, … is turned by root number 0, 1, … from `roots`.
import { imaginary, put, real, turnedImaginary, turnedReal } from './points';

/** When the legs are turned. */
export enum Turn {
  Never,
  Before,
  After,
}

// @inline
export function realIn(point: usize, roots: usize, leg: usize, turn: Turn): v128 {
  return turn == Turn.Before ? turnedReal(real(point), imaginary(point), roots, leg - 1) : real(point);
}

// @inline
export function imaginaryIn(point: usize, roots: usize, leg: usize, turn: Turn): v128 {
  return turn == Turn.Before
    ? turnedImaginary(real(point), imaginary(point), roots, leg - 1)
    : imaginary(point);
}

// @inline
export function putOut(point: usize, roots: usize, leg: usize, turn: Turn, re: v128, im: v128): void {
  if (turn == Turn.After)
    put(point, turnedReal(re, im, roots, leg - 1), turnedImaginary(re, im, roots, leg - 1));
  else put(point, re, im);
}
