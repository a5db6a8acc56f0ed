import type { RandomStream } from './random-stream.js';

/**
 * Each increment over `dt` as two over dt/2 that sum to it. Given their sum ΔW, the first is normal with mean ΔW/2 and
 * variance dt/4, so this is the same Brownian path, seen in more detail.
 */
export function halved(
  increments: readonly Float64Array[],
  dt: number,
  detail: RandomStream,
): Float64Array[] {
  return increments.flatMap((whole) => {
    const first = new Float64Array(whole.length);
    const second = new Float64Array(whole.length);
    detail.fillNormal(first, Math.sqrt(dt) / 2);
    for (let j = 0; j < whole.length; j++) {
      first[j] += whole[j] / 2;
      second[j] = whole[j] - first[j];
    }
    return [first, second];
  });
}
