/** A rooted tree: a root, and the trees that grow from it. */
export interface Tree {
  /** The number of its nodes. */
  readonly order: number;
  /** γ: its order times the densities of its branches. */
  readonly density: bigint;
  readonly branches: readonly Tree[];
}

const byOrder: Tree[][] = [[]];

/** All trees with so many nodes, each once. */
export function treesOfOrder(order: number): readonly Tree[] {
  while (byOrder.length <= order) {
    const nodes = byOrder.length;
    const smaller = byOrder.flat();
    byOrder.push(
      [...forests(nodes - 1, smaller, smaller.length)].map((branches) => ({
        order: nodes,
        density: branches.reduce((product, { density }) => product * density, BigInt(nodes)),
        branches,
      })),
    );
  }
  return byOrder[order];
}

/** The multisets of the first `count` trees that have so many nodes in all. `trees` is sorted by order. */
function* forests(nodes: number, trees: readonly Tree[], count: number): Generator<Tree[]> {
  if (nodes === 0) yield [];
  for (let index = 0; index < count && trees[index].order <= nodes; index++) {
    for (const rest of forests(nodes - trees[index].order, trees, index + 1)) yield [trees[index], ...rest];
  }
}

/** Butcher's bracket notation: • is a single node, and [•, •] a root with two leaves. */
export function nameOf({ branches }: Tree): string {
  return branches.length === 0 ? '•' : `[${branches.map(nameOf).join(', ')}]`;
}
