import type { Tableau } from '#galerkin';
import { type Coefficients, FLOATING_POINT } from './arithmetic.js';
import { type Tree, treesOfOrder } from './rooted-trees.js';

/** Entries typed with 15 or 16 digits miss a condition by a few units in their last place. */
export const TABLEAU_TOLERANCE = 1e-14;

/** There are 7813 trees up to this order, and nearly three times as many with each further one. */
export const HIGHEST_ORDER = 12;

/** Φ(t) = Σ bᵢ Πₖ (A Φ(tₖ))ᵢ over the branches tₖ. A method has order p if Φ = 1/γ on all trees up to p. */
export function elementaryWeight<Value>({ arithmetic, a, b }: Coefficients<Value>): (tree: Tree) => Value {
  const dot = (row: readonly Value[], column: readonly Value[]): Value =>
    row.map((entry, j) => arithmetic.times(entry, column[j])).reduce((x, y) => arithmetic.plus(x, y));
  const known = new Map<Tree, Value[]>();

  function atStages({ branches }: Tree): Value[] {
    return branches.map(grafted).reduce(
      (product, factors) => product.map((value, i) => arithmetic.times(value, factors[i])),
      b.map(() => arithmetic.ratio(1n, 1n)),
    );
  }

  function grafted(tree: Tree): Value[] {
    let weights = known.get(tree);
    if (!weights) {
      const inner = atStages(tree);
      known.set(tree, (weights = a.map((row) => dot(row, inner))));
    }
    return weights;
  }

  return (tree) => dot(b, atStages(tree));
}

export interface OrderFound {
  readonly order: number;
  /** The first tree whose condition fails. There is none if the search ended at 2s or at HIGHEST_ORDER. */
  readonly obstacle?: Tree;
}

/** The order, where each entry is known to the relative `tolerance`. With 0 the conditions must hold exactly. */
export function orderOf<Value>(coefficients: Coefficients<Value>, tolerance: number): OrderFound {
  const { arithmetic, a, b } = coefficients;
  const size = (value: Value): number => Math.abs(arithmetic.toNumber(value));
  const weight = elementaryWeight(coefficients);
  const scale = elementaryWeight({
    arithmetic: FLOATING_POINT,
    a: a.map((row) => row.map(size)),
    b: b.map(size),
  });
  const holds = (tree: Tree): boolean => {
    const defect = arithmetic.minus(weight(tree), arithmetic.ratio(1n, tree.density));
    // Each term of Φ is a product of as many entries as the tree has nodes.
    return arithmetic.sign(defect) === 0 || size(defect) < tolerance * tree.order * scale(tree);
  };

  // No method of s stages has an order above 2s.
  const limit = Math.min(2 * b.length, HIGHEST_ORDER);
  for (let order = 0; order < limit; order++) {
    const obstacle = treesOfOrder(order + 1).find((tree) => !holds(tree));
    if (obstacle) return { order, obstacle };
  }
  return { order: limit };
}

/** The order of a method on smooth ordinary differential equations, up to HIGHEST_ORDER. It is 0 if Σ bᵢ ≠ 1. */
export function classicalOrder({ a, b }: Tableau): number {
  return orderOf({ arithmetic: FLOATING_POINT, a, b }, TABLEAU_TOLERANCE).order;
}
