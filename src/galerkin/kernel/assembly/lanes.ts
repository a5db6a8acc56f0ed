// Arithmetic on two doubles at once. Each lane is rounded as IEEE 754 says, so the bits are the same on any machine.

// @inline
export function add(x: v128, y: v128): v128 {
  return f64x2.add(x, y);
}

// @inline
export function sub(x: v128, y: v128): v128 {
  return f64x2.sub(x, y);
}

// @inline
export function mul(x: v128, y: v128): v128 {
  return f64x2.mul(x, y);
}

// @inline
export function both(x: f64): v128 {
  return f64x2.splat(x);
}

// @inline
export function swapped(x: v128): v128 {
  return v128.shuffle<f64>(x, x, 1, 0);
}

// @inline
export function firstLanes(x: v128, y: v128): v128 {
  return v128.shuffle<f64>(x, y, 0, 2);
}

// @inline
export function secondLanes(x: v128, y: v128): v128 {
  return v128.shuffle<f64>(x, y, 1, 3);
}

// @inline
export function total(x: v128): f64 {
  return f64x2.extract_lane(x, 0) + f64x2.extract_lane(x, 1);
}

/** The bytes of a root of unity. */
export const ROOT: usize = 16;

export function putRoot(root: usize, re: f64, im: f64): void {
  v128.store(root, f64x2(re, im));
}

/** Part 0 is the real one. */
// @inline
export function loadRootPart(root: usize, part: usize): v128 {
  return v128.load64_splat(root + 8 * part);
}
