import { createHash } from 'node:crypto';
import seedrandom from 'seedrandom';

/**
 * The 128 bits of seedrandom's `tychei`. That is not quite the published Tyche-i: its last rotation takes 16 bits from
 * c where they should come from d. So a step cannot be undone, two states can give one stream, and what is known of
 * Tyche-i's period does not carry over. It stays, since a seed must keep its paths.
 */
export type StreamState = Record<'a' | 'b' | 'c' | 'd', number>;

/** Random numbers that depend on nothing but the stream's key. */
export class RandomStream {
  private generator: seedrandom.StatefulPRNG<StreamState>;

  /** The key is hashed into the whole state, so that neighbouring keys give unrelated streams. */
  constructor(...key: (string | number)[]) {
    const hash = createHash('sha256').update(JSON.stringify(key)).digest();
    const [a, b, c, d] = [0, 4, 8, 12].map((offset) => hash.readInt32LE(offset));
    this.generator = seedrandom.tychei('', { state: { a, b, c, d } });
  }

  /** Uniform on (0, 1). */
  uniform(): number {
    return this.generator() + 2 ** -33;
  }

  /** Fills an array of even length with independent normals, by Marsaglia's polar method, which keeps no spare. */
  fillNormal(out: Float64Array, deviation: number): void {
    for (let j = 0; j < out.length;) {
      const x = 2 * this.uniform() - 1;
      const y = 2 * this.uniform() - 1;
      const radiusSquared = x * x + y * y;
      if (radiusSquared >= 1) continue;
      const factor = deviation * Math.sqrt((-2 * Math.log(radiusSquared)) / radiusSquared);
      out[j++] = factor * x;
      out[j++] = factor * y;
    }
  }

  save(): StreamState {
    return this.generator.state();
  }

  restore(state: StreamState): void {
    this.generator = seedrandom.tychei('', { state });
  }
}
