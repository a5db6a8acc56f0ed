// JSON that gives back every bit: plain JSON loses NaN, the infinities, the sign of zero and typed arrays.
import { createHash } from 'node:crypto';
import { type Content, piecesOf } from './output/content.js';

export function toExactJson(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) => {
    if (part instanceof Float64Array) {
      // A NaN has many bit patterns, and which one arithmetic gives is up to the processor.
      const plain = part.includes(NaN) ? part.map((entry) => (Number.isNaN(entry) ? NaN : entry)) : part;
      return { $float64: Buffer.from(plain.buffer, plain.byteOffset, plain.byteLength).toString('base64') };
    }
    if (Object.is(part, -0)) return { $number: '-0' };
    return typeof part === 'number' && !Number.isFinite(part) ? { $number: String(part) } : part;
  });
}

export function fromExactJson(text: string): unknown {
  return JSON.parse(text, (_key, part: { $float64?: unknown; $number?: unknown } | null) => {
    if (typeof part?.$number === 'string') return Number(part.$number);
    if (typeof part?.$float64 !== 'string') return part;
    return new Float64Array(new Uint8Array(Buffer.from(part.$float64, 'base64')).buffer);
  });
}

/** The digest of a content. `use` gets the same content, and must read it once, so that it is made only once for both. */
export function digestOf(content: Content, use?: (same: Content) => void): string {
  const hash = createHash('sha256');
  function* hashed(): Generator<string | Uint8Array> {
    for (const piece of piecesOf(content)) {
      hash.update(piece);
      yield piece;
    }
  }
  if (use) use(hashed);
  else for (const piece of piecesOf(content)) hash.update(piece);
  return hash.digest('hex').slice(0, 32);
}
