// Everything that follows from the fields: what a file defines, and the time derivatives that its equations give.
import { type Node, nodesOf, partsOf, spelling, Typesetter } from '#algebra';
import {
  call,
  isZero,
  jetOf,
  negated,
  ONE,
  quotient,
  substituted,
  symbol,
  ZERO,
} from '#algebra/language/build';
import { type Derivation, derivation } from '#algebra/language/derivation';
import { treeOfOperator } from '#algebra/polynomial-tree';
import { operatorIn, tolerating } from './exact-reader.js';

/** Linear equations whose solution cannot be written down, such as h y − ∂ₓ(h³yₓ) = f. The k-th is solved for the k-th unknown. */
export interface Implicit {
  readonly unknowns: readonly string[];
  /** Each is zero at the solution. */
  readonly residuals: readonly Node[];
  /** A residual is the sum of these two. The first has `probeOf` each unknown in the place of it. */
  readonly linearParts: readonly Node[];
  readonly rests: readonly Node[];
}

export const probeOf = (unknown: string): string => `⟨${unknown}⟩`;

export class Quantities {
  readonly explicit = new Map<string, Node>();
  readonly implicit = new Map<string, Implicit>();
  /** The TeX of the symbols that no one typed. */
  readonly notation: Record<string, string> = {};
  private count = 0;

  /** `constants` are the symbols that depend on neither x nor the fields. */
  constructor(readonly constants: Set<string>) {}

  /** A new symbol, which no file can declare. */
  fresh(tex: string): string {
    const name = `⟨${++this.count}⟩`;
    this.notation[name] = tex;
    return name;
  }

  /** A symbol that stands for the tree, and is the same for equal trees. */
  named(tree: Node): Node {
    const known = [...this.explicit].find(
      ([name, value]) => name in this.notation && spelling(value) === spelling(tree),
    );
    const name = known?.[0] ?? this.fresh(new Typesetter(this.notation).node(tree));
    this.explicit.set(name, tree);
    return symbol(name);
  }

  /** The symbols of a tree, and all that they are defined by. */
  reach(tree: Node, found: Set<string> = new Set()): Set<string> {
    for (const node of nodesOf(tree)) {
      const name = node.type === 'symbol' && jetOf(node.name).base;
      if (!name || found.has(name)) continue;
      found.add(name);
      const value = this.explicit.get(name);
      for (const inner of value ? [value] : (this.implicit.get(name)?.residuals ?? []))
        this.reach(inner, found);
    }
    return found;
  }

  /** The derivation that is given on some symbols, goes through the definitions, and sends all else to zero. */
  along(rates: ReadonlyMap<string, Node>, ofMean?: Derivation): Derivation {
    const known = new Map(rates);
    const ofSymbol = (name: string): Node => {
      const [value, system] = [this.explicit.get(name), this.implicit.get(name)];
      if (known.has(name) || !system) return known.get(name) ?? (value ? derive(value) : ZERO);
      const isMoved = [...this.reach(symbol(name))].some((reached) => !isZero(rates.get(reached) ?? ZERO));
      if (!isMoved) return ZERO;
      const derived = system.unknowns.map((unknown) =>
        this.fresh(`\\delta ${this.notation[unknown] ?? unknown}`),
      );
      system.unknowns.forEach((unknown, k) => known.set(unknown, symbol(derived[k])));
      this.solve(derived, system.residuals.map(derive));
      return ofSymbol(name);
    };
    const derive = derivation(ofSymbol, ofMean);
    return derive;
  }

  /** Defines the unknowns by linear equations. A RangeError says why they cannot be, and calls them `what`. */
  solve(unknowns: readonly string[], residuals: readonly Node[], what: string = unknowns.join(', ')): void {
    const byUnknowns = derivation((name) => (unknowns.includes(name) ? symbol(probeOf(name)) : ZERO));
    const linearParts = residuals.map((residual) => {
      const part = tolerating(() => byUnknowns(residual));
      if (!part || symbolsOf(part).some((name) => unknowns.includes(name)))
        throw new RangeError(`It is not linear in ${what}, and so cannot be solved for that.`);
      return part;
    });
    const rests = residuals.map((residual) =>
      substituted(residual, new Map(unknowns.map((name) => [name, ZERO]))),
    );
    const value =
      unknowns.length === 1 && this.solution(probeOf(unknowns[0]), linearParts[0], rests[0], what);
    if (value) this.explicit.set(unknowns[0], value);
    else
      for (const unknown of unknowns) this.implicit.set(unknown, { unknowns, residuals, linearParts, rests });
  }

  /** A formula for the y with A y + rest = 0, if A is a factor or has constant coefficients. */
  private solution(y: string, Ay: Node, rest: Node, what: string): Node | undefined {
    const coefficients = operatorIn(Ay, y, this);
    if (coefficients?.every((c) => c.isZero()))
      throw new RangeError(`It does not determine ${what}, whose terms cancel.`);
    if (isPointwiseIn(Ay, y)) return quotient(negated(rest), substituted(Ay, new Map([[y, ONE]])));
    if (!coefficients) return undefined;
    const operator = treeOfOperator(coefficients);
    if (coefficients[0].isZero()) throw new NoInverse(spelling(operator), what);
    return rest.type === 'negative'
      ? call('inverse', operator, negated(rest))
      : negated(call('inverse', operator, rest));
  }
}

/** Thrown for an operator that sends constants to zero. */
export class NoInverse extends RangeError {
  constructor(operator: string, what: string) {
    super(`The operator ${operator} on ${what} has no inverse, since it sends constants to zero.`);
  }
}

export function symbolsOf(tree: Node): string[] {
  return nodesOf(tree).flatMap((node) => (node.type === 'symbol' ? jetOf(node.name).base : []));
}

function isPointwiseIn(node: Node, y: string): boolean {
  if (node.type === 'symbol') return node.name === y || jetOf(node.name).base !== y;
  return node.type === 'call'
    ? !symbolsOf(node).includes(y)
    : partsOf(node).every((part) => isPointwiseIn(part, y));
}
