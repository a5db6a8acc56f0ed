import { accumulate } from '#arrays';
import { InputError } from '#errors';
import { RandomStream, type StreamState } from './random-stream.js';

/** Fills `out` with the next increments over `dt`: [Δβ₁ᶜ, Δβ₁ˢ, Δβ₂ᶜ, Δβ₂ˢ, …], each of variance dt. */
export interface Increments {
  next(dt: number, out: Float64Array): void;
}

export interface BrownianPath extends Increments {
  save(): StreamState;
  restore(state: StreamState): void;
}

/** Path number `path`, from 0. Every noise mode is drawn whatever N and the amplitude, so they do not change it. */
export function brownianPath(seed: number, path: number): BrownianPath {
  const stream = new RandomStream('brownian', seed, path);
  return {
    next: (dt, out) => stream.fillNormal(out, Math.sqrt(dt)),
    save: () => stream.save(),
    restore: (state) => stream.restore(state),
  };
}

/** The same path seen with longer steps: each increment is the sum of the fine ones that it spans. */
export function summedFrom(fine: Increments, fineDt: number): Increments {
  let part = new Float64Array(0);
  return {
    next(dt, out) {
      const count = Math.round(dt / fineDt);
      if (count < 1 || Math.abs(dt / fineDt - count) > 1e-9 * count) {
        throw new InputError(`The step ${dt} is not a multiple of the Brownian path's step ${fineDt}.`);
      }
      if (part.length !== out.length) part = new Float64Array(out.length);
      out.fill(0);
      for (let k = 0; k < count; k++) {
        fine.next(fineDt, part);
        accumulate(out, 1, part);
      }
    },
  };
}

/** Increments given in advance, one entry for each step. */
export function recordedIncrements(
  steps: readonly { cos: readonly number[]; sin: readonly number[] }[],
): Increments {
  let step = 0;
  return {
    next(_dt, out) {
      if (step === steps.length)
        throw new InputError(`Increments were given for ${steps.length} steps only.`);
      const { cos, sin } = steps[step++];
      for (let m = 0; m < out.length / 2; m++) {
        out[2 * m] = cos[m];
        out[2 * m + 1] = sin[m];
      }
    },
  };
}
