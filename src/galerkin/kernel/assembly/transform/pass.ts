import { ROOT } from '../lanes';
import { blank, reserve } from '../memory';
import { butterfly } from './butterflies';
import { Turn } from './legs';
import { POINT, storeRoot } from './points';

/** Applies a pass to every block between two addresses. */
type Sweep = (pass: Pass, from: usize, to: usize) => void;

/**
 * One level of the Cooley-Tukey recursion. On the way to the grid it splits each block into shorter ones: a
 * butterfly, then a turn by roots of unity. On the way back it does the transpose: the turn, then the butterfly.
 */
@unmanaged
export class Pass {
  /** The bytes in one of the shorter blocks. */
  stride: usize;
  /** radix − 1 for each butterfly of a block but the first, whose roots are all 1. */
  roots: usize;
  toGrid: Sweep;
  fromGrid: Sweep;
  /** The pass for the shorter blocks, unless they are the innermost. */
  inner: Pass | null;
}

export function createPass(points: i32, radix: i32, inner: Pass | null): Pass {
  const pass = blank<Pass>();
  const butterflies = points / radix;
  pass.stride = butterflies * POINT;
  pass.roots = reserve((butterflies - 1) * (radix - 1) * ROOT);
  pass.inner = inner;
  let root = pass.roots;
  for (let j = 1; j < butterflies; j++) {
    for (let leg = 1; leg < radix; leg++, root += ROOT) storeRoot(root, j * leg, points);
  }
  chooseSweeps(pass, radix);
  return pass;
}

/** Each radix and direction gets a function of its own, in which inlining leaves no branch. */
function chooseSweeps(pass: Pass, radix: i32): void {
  if (radix == 2) {
    pass.toGrid = (pass, from, to) => sweep(pass, from, to, 2, Turn.After);
    pass.fromGrid = (pass, from, to) => sweep(pass, from, to, 2, Turn.Before);
  } else if (radix == 3) {
    pass.toGrid = (pass, from, to) => sweep(pass, from, to, 3, Turn.After);
    pass.fromGrid = (pass, from, to) => sweep(pass, from, to, 3, Turn.Before);
  } else if (radix == 4) {
    pass.toGrid = (pass, from, to) => sweep(pass, from, to, 4, Turn.After);
    pass.fromGrid = (pass, from, to) => sweep(pass, from, to, 4, Turn.Before);
  } else {
    pass.toGrid = (pass, from, to) => sweep(pass, from, to, 5, Turn.After);
    pass.fromGrid = (pass, from, to) => sweep(pass, from, to, 5, Turn.Before);
  }
}

// @inline
function sweep(pass: Pass, from: usize, to: usize, radix: usize, turn: Turn): void {
  const stride = pass.stride;
  for (let block = from; block < to; block += radix * stride) {
    butterfly(radix, block, stride, 0, Turn.Never);
    let roots = pass.roots;
    for (let at = block + POINT; at < block + stride; at += POINT, roots += (radix - 1) * ROOT) {
      butterfly(radix, at, stride, roots, turn);
    }
  }
}
