// Arithmetic on four singles at once, under the names of ../lanes.ts. The build compiles the files of ../transform/
// that transform/ here lacks a second time, on these.

// @inline
export function add(x: v128, y: v128): v128 {
  return f32x4.add(x, y);
}

// @inline
export function sub(x: v128, y: v128): v128 {
  return f32x4.sub(x, y);
}

// @inline
export function mul(x: v128, y: v128): v128 {
  return f32x4.mul(x, y);
}

// @inline
export function both(x: f64): v128 {
  return f32x4.splat(f32(x));
}

// @inline
export function total(x: v128): f64 {
  const pairs = add(x, v128.shuffle<f32>(x, x, 2, 3, 0, 1));
  return f32x4.extract_lane(pairs, 0) + f32x4.extract_lane(pairs, 1);
}

/** A root is stored for each lane, since the outermost level has a different one in each. */
export const ROOT: usize = 32;

export function putRoot(root: usize, re: f64, im: f64): void {
  v128.store(root, both(re));
  v128.store(root, both(im), 16);
}

// @inline
export function loadRootPart(root: usize, part: usize): v128 {
  return v128.load(root + 16 * part);
}
