type Piece = string | Uint8Array;

/** What a file holds. A large file is a function that makes it piece by piece, so that it is never whole in memory. */
export type Content = Piece | (() => Iterable<Piece>);

export function piecesOf(content: Content): Iterable<Piece> {
  return typeof content === 'function' ? content() : [content];
}

export function whole(content: Content): Piece {
  if (typeof content !== 'function') return content;
  return Buffer.concat(Array.from(content(), (piece) => Buffer.from(piece)));
}

/** Enough that a write costs little, and few enough that the collector frees them at once. */
const NUMBERS_IN_A_PIECE = 2 ** 12;

/** Cuts `count` items of `size` numbers each into ranges that make one piece each. */
export function* batches(count: number, size: number): Generator<[from: number, to: number]> {
  const stride = Math.ceil(NUMBERS_IN_A_PIECE / size);
  for (let from = 0; from < count; from += stride) yield [from, Math.min(from + stride, count)];
}
