// A vector is the address of the coefficients (aₖ, bₖ) of the modes 0 … N, which take up `bytes`.
import { add, both, mul, sub, total } from './lanes';

export const MODE: usize = 16;

/** out = x + factor y */
export function addMultiple(out: usize, x: usize, factor: f64, y: usize, bytes: usize): void {
  const factors = both(factor);
  for (let at: usize = 0; at < bytes; at += MODE) {
    v128.store(out + at, add(v128.load(x + at), mul(factors, v128.load(y + at))));
  }
}

export function squaredNorm(weights: usize, x: usize, bytes: usize): f64 {
  let sum = both(0);
  for (let at: usize = 0; at < bytes; at += MODE) {
    const value = v128.load(x + at);
    sum = add(sum, mul(v128.load(weights + at), mul(value, value)));
  }
  return total(sum);
}

export function squaredDistance(weights: usize, x: usize, y: usize, bytes: usize): f64 {
  let sum = both(0);
  for (let at: usize = 0; at < bytes; at += MODE) {
    const gap = sub(v128.load(x + at), v128.load(y + at));
    sum = add(sum, mul(v128.load(weights + at), mul(gap, gap)));
  }
  return total(sum);
}
