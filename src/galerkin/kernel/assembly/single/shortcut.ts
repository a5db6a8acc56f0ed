// Does most of the iterations for a stage Q = F_N(B + hQ) in single precision, where they cost little over half. It only
// moves the guess: whether the stage is solved is decided in double precision, as without it.
import { MODE } from '../vectors';
import { createSingleDrift, evaluateSingleDrift, modeAt, putMode, SingleDrift } from './drift';
import { add, both, mul, sub, total } from './lanes';
import { blank, reserve } from './memory';
import { imaginary, POINT, put, real } from './transform/points';

/** What single precision can reach, relative to the solution. */
const REACH = 3e-8;

/** Both of its tasks have the form y = factor · D(x + y), with D the drift or its derivative. */
@unmanaged
export class Shortcut {
  drift: SingleDrift;
  modes: usize;
  length: f64;
  /** 1 + κ² over 2, so that a norm is a root mean square. */
  weights: usize;
  x: usize;
  y: usize;
  earlier: usize;
  image: usize;
  factor: f64;
  /** Evaluations of D. */
  drifts: f64;
}

export function createShortcut(points: i32, modes: i32, length: f64): Shortcut {
  const shortcut = blank<Shortcut>();
  const drift = createSingleDrift(points, modes, length);
  shortcut.drift = drift;
  shortcut.modes = modes;
  shortcut.length = length;
  shortcut.weights = reserve(drift.bytes);
  shortcut.x = reserve(drift.bytes);
  shortcut.y = reserve(drift.bytes);
  shortcut.earlier = reserve(drift.bytes);
  shortcut.image = reserve(drift.bytes);
  for (let k = 1; k <= modes; k++) {
    const κ = (2 * Math.PI * k) / length;
    putMode(shortcut.weights, k, (1 + κ * κ) / 2, 0);
  }
  return shortcut;
}

/** Improves the slope to about eight digits of the stage's value B + hQ, whose H¹ norm is about `size`. */
export function approach(shortcut: Shortcut, base: usize, size: f64, h: f64, slope: usize): bool {
  // In these units nothing overflows or underflows.
  const unit = size / Math.sqrt(shortcut.length);
  narrow(shortcut, base, 1 / unit, shortcut.x);
  narrow(shortcut, slope, h / unit, shortcut.y);
  memory.copy(shortcut.earlier, shortcut.y, shortcut.drift.bytes);
  shortcut.factor = h * unit;
  if (!iterate(shortcut, false, REACH)) return false;
  widen(shortcut, 0, unit / h, slope);
  return true;
}

/**
 * Newton's step after `approach`: from the slope's image under the stage equation and their difference, of H¹ norm
 * `size`, to a slope whose difference is smaller by the factor `gain`.
 */
export function correct(
  shortcut: Shortcut,
  image: usize,
  difference: usize,
  size: f64,
  gain: f64,
  slope: usize,
): bool {
  const unit = size / Math.sqrt(shortcut.length);
  narrow(shortcut, difference, 1 / unit, shortcut.x);
  // The correction is x + y. The step in double precision took it from 0 to x, and the recurrence goes on from there.
  for (let at: usize = 0; at < shortcut.drift.bytes; at += 16) {
    v128.store(shortcut.earlier + at, f32x4.neg(v128.load(shortcut.x + at)));
    v128.store(shortcut.y + at, both(0));
  }
  if (!iterate(shortcut, true, max(gain, REACH))) return false;
  widen(shortcut, image, unit, slope);
  return true;
}

/** The recurrence of ../stages.ts, until the next residual promises to be under `goal`. False if it makes no headway. */
function iterate(shortcut: Shortcut, linearised: bool, goal: f64): bool {
  let ω: f64 = 1;
  let before: f64 = linearised ? 1 : Infinity;
  let round = 0;
  while (true) {
    evaluateSingleDrift(shortcut.drift, shortcut.x, shortcut.y, linearised, shortcut.image);
    shortcut.drifts++;
    const squares = scaleImage(shortcut);
    if (!(squares < 0.8 * before)) return round > 1 && isFinite(squares);
    ω = 1 / (1 + squares / before / ω);
    advanceIterates(shortcut, ω);
    if (squares * (before == Infinity ? 1 : squares / before) <= goal * goal) return true;
    before = squares;
    round++;
  }
}

/** Multiplies the image by the factor, and gives its squared distance from y. */
// prettier-ignore
function scaleImage(shortcut: Shortcut): f64 {
  const factor = both(shortcut.factor), image = shortcut.image, y = shortcut.y, weights = shortcut.weights;
  let sum = both(0);
  for (let at: usize = 0, bytes = shortcut.drift.bytes; at < bytes; at += POINT) {
    const a = mul(factor, real(image + at)), b = mul(factor, imaginary(image + at));
    const aGap = sub(a, real(y + at)), bGap = sub(b, imaginary(y + at));
    put(image + at, a, b);
    sum = add(sum, mul(real(weights + at), add(mul(aGap, aGap), mul(bGap, bGap))));
  }
  return total(sum);
}

/** The next iterate is written over the one before last, and the two change places. */
// prettier-ignore
function advanceIterates(shortcut: Shortcut, ω: f64): void {
  const share = both(1 - ω), image = shortcut.image, earlier = shortcut.earlier;
  for (let at: usize = 0, bytes = shortcut.drift.bytes; at < bytes; at += 16) {
    const value = v128.load(image + at);
    v128.store(earlier + at, add(value, mul(share, sub(v128.load(earlier + at), value))));
  }
  shortcut.earlier = shortcut.y;
  shortcut.y = earlier;
}

function narrow(shortcut: Shortcut, from: usize, factor: f64, to: usize): void {
  const factors = f64x2.splat(factor);
  for (let k: usize = 0, modes = shortcut.modes; k <= modes; k++) {
    const ab = f32x4.demote_f64x2_zero(f64x2.mul(factors, v128.load(from + k * MODE)));
    v128.store32_lane(modeAt(to, k), ab, 0);
    v128.store32_lane(modeAt(to, k), ab, 1, 16);
  }
}

/** to = start + factor y, where a start of 0 stands for zeros. */
function widen(shortcut: Shortcut, start: usize, factor: f64, to: usize): void {
  const factors = f64x2.splat(factor);
  for (let k: usize = 0, modes = shortcut.modes, y = shortcut.y; k <= modes; k++) {
    const ab = v128.load32_lane(modeAt(y, k), v128.load32_zero(modeAt(y, k)), 1, 16);
    const value = f64x2.mul(factors, f64x2.promote_low_f32x4(ab));
    v128.store(to + k * MODE, start ? f64x2.add(v128.load(start + k * MODE), value) : value);
  }
}
