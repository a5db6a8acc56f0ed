import { ROOT } from '../lanes';
import { blank, reserve } from '../memory';
import { INNERMOST_POINTS, multiplyInnermost } from './innermost';
import { createPass, Pass } from './pass';
import { POINT, storeRoot } from './points';

/** A block of this many bytes stays in the first-level cache, with its roots, through all its passes. */
const CACHED: usize = 16384;

/** The tables and the work space for M complex points, which stand for 2M real ones. */
@unmanaged
export class Transform {
  points: i32;
  work: usize;
  /** The tₘ of folding.ts, for m = 0 … M/2. */
  foldingRoots: usize;
  outermost: Pass | null;
}

/** `points` is 4 times a product of 2s, 3s and 5s. */
export function createTransform(points: i32): Transform {
  const transform = blank<Transform>();
  transform.points = points;
  transform.work = reserve(points * POINT);
  transform.foldingRoots = reserve((points / 2 + 1) * ROOT);
  for (let m = 0; m <= points / 2; m++) {
    storeRoot(transform.foldingRoots + m * ROOT, m + (7 * points) / 2, 4 * points);
  }
  for (let block = INNERMOST_POINTS; block < points;) {
    const left = points / block;
    const radix = left % 4 == 0 ? 4 : left % 2 == 0 ? 2 : left % 3 == 0 ? 3 : 5;
    block *= radix;
    transform.outermost = createPass(block, radix, transform.outermost);
  }
  return transform;
}

/**
 * Transforms the work space, replaces the lanes (u, v) of every real and imaginary part by (uv, u² + v²), and
 * transforms again with the same sign. In between the points are in digit-reversed order, which products do not mind.
 */
export function multiplyOnGrid(transform: Transform): void {
  multiplyBlocks(transform.outermost, transform.work, transform.work + transform.points * POINT);
}

function multiplyBlocks(pass: Pass | null, from: usize, to: usize): void {
  if (!pass) return multiplyInnermost(from, to);
  pass.toGrid(pass, from, to);
  const piece = to - from > CACHED ? pass.stride : to - from;
  for (let at = from; at < to; at += piece) multiplyBlocks(pass.inner, at, at + piece);
  pass.fromGrid(pass, from, to);
}
