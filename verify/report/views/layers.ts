// Lays out a graph without cycles in rows, each vertex below all that it rests on.
import { greatest, range, total } from '#arrays';

export interface Vertex {
  /** Absent where an edge merely passes through a row. */
  readonly id?: string;
  readonly row: number;
  readonly width: number;
  /** Those in the row above that an edge comes from. */
  readonly above: Vertex[];
  /** The centre. */
  x: number;
}

const GAP = 14;
const SWEEPS = 12;

/** An edge that a longer path implies is left out. */
export function layOut(dependencies: ReadonlyMap<string, readonly string[]>, width: number): Vertex[] {
  const supports = (id: string): readonly string[] => dependencies.get(id) ?? [];
  const restsOn = (id: string, other: string): boolean =>
    supports(id).some((next) => next === other || restsOn(next, other));
  const made = new Map<string, Vertex>();

  /** The vertex itself, or the point at which its edges pass through a lower row. */
  const vertexAt = (id: string, row?: number): Vertex => {
    const key = `${id} ${row}`;
    const known = made.get(key);
    if (known) return known;
    if (row !== undefined && row === vertexAt(id).row) return vertexAt(id);
    let vertex: Vertex;
    if (row === undefined) {
      const direct = supports(id).filter((one) => !supports(id).some((other) => restsOn(other, one)));
      const lowest = greatest([-1, ...direct.map((one) => vertexAt(one).row)]);
      vertex = { id, row: lowest + 1, width, above: direct.map((one) => vertexAt(one, lowest)), x: 0 };
    } else {
      vertex = { row, width: 0, above: [vertexAt(id, row - 1)], x: 0 };
    }
    made.set(key, vertex);
    return vertex;
  };
  for (const id of dependencies.keys()) vertexAt(id);

  const vertices = [...made.values()];
  const rows = range(1 + greatest(vertices.map(({ row }) => row))).map((row) =>
    vertices.filter((vertex) => vertex.row === row),
  );
  const below = (vertex: Vertex): Vertex[] => vertices.filter(({ above }) => above.includes(vertex));
  for (const row of rows) arrange(row, () => []);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const row of rows) arrange(row, ({ above }) => above);
    for (const row of rows.toReversed())
      arrange(row, (vertex) => [...below(vertex), ...below(vertex), ...vertex.above]);
  }
  return vertices;
}

/** Moves each vertex of a row towards the mean of its neighbours. Those that would overlap move as one block. */
function arrange(row: readonly Vertex[], neighbours: (vertex: Vertex) => Vertex[]): void {
  const wishes = row
    .map((vertex) => {
      const near = neighbours(vertex);
      return { vertex, x: near.length > 0 ? total(near.map(({ x }) => x)) / near.length : vertex.x };
    })
    .sort((one, other) => one.x - other.x);

  // With the least spacing taken out, the places only have to rise: pool neighbours that do not.
  let edge = 0;
  const blocks: { shift: number; members: { vertex: Vertex; packed: number }[] }[] = [];
  for (const { vertex, x } of wishes) {
    const packed = edge + vertex.width / 2;
    edge += vertex.width + GAP;
    let block = { shift: x - packed, members: [{ vertex, packed }] };
    for (let last = blocks.at(-1); last && last.shift > block.shift; last = blocks.at(-1)) {
      blocks.pop();
      const members = [...last.members, ...block.members];
      block = {
        members,
        shift: (last.shift * last.members.length + block.shift * block.members.length) / members.length,
      };
    }
    blocks.push(block);
  }
  for (const { shift, members } of blocks)
    for (const { vertex, packed } of members) vertex.x = packed + shift;
}
