// The formulas of a claims file as polynomials, for the prover of verify/algebra/.
import { FormulaError, type Indices, type Node, Polynomial, Reader } from '#algebra';
import { audited } from '#algebra/audit';
import { jetOf } from '#algebra/language/build';
import { dx, inPowersOfD } from '#algebra/space';
import { isConstant, variable } from '#algebra/variable';
import type { Quantities } from './quantities.js';

/**
 * A given function of x counts as arbitrary, and so does the solution of an implicit equation. What is proved for
 * every function holds for these. E is dropped, which proving.ts allows only where that is right.
 */
export class ExactReader extends Reader {
  private readonly named = new Map<string, Polynomial>();

  constructor(private readonly quantities: Quantities) {
    super({ notation: quantities.notation });
  }

  override node(node: Node, indices: Indices = {}): Polynomial {
    if (node.type === 'call' && node.name === 'E') return this.node(node.parts[0]);
    if (node.type !== 'symbol') return super.node(node, indices);
    const { base, order } = jetOf(node.name);
    const value = this.named.get(base) ?? this.meaningOf(base);
    this.named.set(base, value);
    return dx(value, order);
  }

  private meaningOf(name: string): Polynomial {
    if (name === 'x') throw new RangeError('The algebra knows no formula in x.');
    const value = this.quantities.explicit.get(name);
    const reached = value ? [...this.quantities.reach(value)] : [];
    const isGiven = (one: string): boolean =>
      one === 'x' || this.quantities.constants.has(one) || this.quantities.explicit.has(one);
    if (value && !(reached.includes('x') && reached.every(isGiven))) return this.known(this.node(value));
    const isNumber = name === '∂' || this.quantities.constants.has(name);
    return Polynomial.of(variable(name, isNumber ? { kind: 'constant' } : { kind: 'field', isNoise: false }));
  }
}

/** Undefined where the algebra has no rule, or no room. */
export function tolerating<Result>(compute: () => Result): Result | undefined {
  try {
    return audited(compute).result;
  } catch (error) {
    if (error instanceof RangeError || error instanceof FormulaError) return undefined;
    throw error;
  }
}

/** The constants cₖ for which a tree is Σ cₖ ∂ₓᵏ y, if there are such. */
export function operatorIn(tree: Node, y: string, quantities: Quantities): Polynomial[] | undefined {
  return tolerating(() => {
    const D = Polynomial.of(variable('∂', { kind: 'constant' }));
    const inD = new ExactReader(quantities).node(tree).substitute((v) => {
      if (v.stem === y) return D.power(v.x);
      if (isConstant(v)) return Polynomial.of(v);
      throw new RangeError('A coefficient is not constant.');
    });
    return inPowersOfD(inD);
  });
}
