// F_N = −P_N[U Uₓ + ∂ₓΛ(U² + ½Uₓ²)]. U goes to the grid in one lane and V = Uₓ/√2 in the other; UV and U² + V² come
// back. No lane is buried in the other's round-off, whatever the length of the torus. And U Uₓ is formed on the grid
// and not as ½∂ₓU², which would multiply the round-off of the transform by the wavenumber.
import { both } from './lanes';
import { blank, reserve } from './memory';
import { fold, unfold } from './transform/folding';
import { multiplyOnGrid, Transform } from './transform/transform';
import { MODE } from './vectors';

@unmanaged
export class Drift {
  modes: usize;
  transform: Transform;
  /** The factors of each mode that give U and V. */
  inward: usize;
  /** The factors of each mode that give F_N from UV and U² + V². */
  outward: usize;
  /** The weights of each mode's coefficients in the H¹ product. */
  weights: usize;
}

/** The transform must have 2M > 3N, or products are aliased. */
export function createDrift(transform: Transform, modes: i32, length: f64): Drift {
  const drift = blank<Drift>();
  drift.modes = modes;
  drift.transform = transform;
  drift.inward = reserve((modes + 1) * MODE);
  drift.outward = reserve((modes + 1) * MODE);
  drift.weights = reserve((modes + 1) * MODE);
  v128.store(drift.weights, f64x2(length, 0));
  const scale = Math.SQRT1_2 / f64(2 * transform.points);
  for (let k = 1; k <= modes; k++) {
    const κ = (2 * Math.PI * k) / length;
    v128.store(drift.inward + k * MODE, f64x2(1, κ * Math.SQRT1_2));
    v128.store(drift.outward + k * MODE, f64x2(-Math.SQRT2 * scale, (scale * κ) / (1 + κ * κ)));
    v128.store(drift.weights + k * MODE, both((length / 2) * (1 + κ * κ)));
  }
  return drift;
}

/** `out` may be `state`. */
export function evaluateDrift(drift: Drift, state: usize, out: usize): void {
  fold(drift.transform, drift.modes, drift.inward, state);
  multiplyOnGrid(drift.transform);
  unfold(drift.transform, drift.modes, drift.outward, out);
}
