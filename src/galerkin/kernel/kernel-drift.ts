import { coefficientCount, type Space } from '#spectral';
import type { Drift } from '../drift/drift.js';
import { Arena } from './arena.js';

/** F_N in the kernel, for states that lie outside it. */
export function kernelDrift(space: Space): Drift {
  const count = coefficientCount(space);
  const arena = Arena.withRoomFor(space, count);
  const drift = arena.createDrift(space);
  const address = arena.kernel.reserve(count * Float64Array.BYTES_PER_ELEMENT);
  const vector = arena.view(address, count);
  return (state, out) => {
    vector.set(state);
    arena.kernel.evaluateDrift(drift, address, address);
    out.set(vector);
  };
}
