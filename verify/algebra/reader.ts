import { range } from '#arrays';
import { mathjs } from '#mathjs';
import { CONSTANTS, NOISE_FIELDS } from '#spec/formulas/index';
import { calls } from './calls.js';
import { parse } from './language/parse.js';
import { freeIndices, type Indices, isIndex, requireDefinition, splitSymbol } from './language/symbols.js';
import { chainsOf, FormulaError, type Node, partsOf, spelling } from './language/tree.js';
import { Polynomial } from './polynomial.js';
import { rewrite, type Rule } from './rules.js';
import { dx } from './space.js';
import { type Source, variable } from './variable.js';
import { dt } from './variation.js';

/** One case of an equation. */
export interface Instance {
  readonly indices: Indices;
  readonly left: Polynomial;
  readonly right: Polynomial;
}

/** Reads formulas as polynomials. spec/formulas/index.ts describes their language. */
export class Reader {
  /** What has been assumed so far. */
  readonly rules: Rule[] = [];
  private readonly calls = calls((f) => this.known(f));

  constructor(
    /** Equations such as "H = u^2", "U_i = U + τ Q_i" or "z = [u, φ]", whose left side abbreviates the right. */
    private readonly definitions: readonly string[] = [],
    /** Indices run from 1 to this. */
    private readonly size: number = 1,
  ) {}

  read(expression: string, indices: Indices = {}): Polynomial {
    return this.node(parse(expression), indices);
  }

  /** One for each link of a chain of equations, and each value of its free indices. */
  instances(equation: string): Instance[] {
    return chainsOf(parse(equation)).flatMap((chain) => {
      if (chain.relations.some((relation) => relation !== '='))
        throw new FormulaError('A proof reads equations only.', chain.start);
      return freeIndices(chain, this.size).flatMap((indices) => {
        const sides = chain.parts.map((side) => this.node(side, indices));
        return sides.slice(1).map((right, k) => ({ indices, left: sides[k], right }));
      });
    });
  }

  /** f where the assumptions hold. */
  known(f: Polynomial): Polynomial {
    return rewrite(f, this.rules);
  }

  private node(node: Node, indices: Indices): Polynomial {
    const inner = (part: Node): Polynomial => this.node(part, indices);
    if (node.type === 'brackets') return inner(node.parts[0]);
    if (node.type === 'negative') return inner(node.parts[0]).scaled(-1);
    if (node.type === 'number') return Polynomial.number(mathjs().fraction(node.digits));
    if (node.type === 'symbol') return this.symbol(node.name, indices);
    if (node.type === 'call') {
      const [index, summand] = node.parts;
      if (node.name === 'sum') {
        const withIndex = (k: number): Indices => ({ ...indices, [spelling(index)]: k + 1 });
        return Polynomial.sum(range(this.size).map((k) => this.node(summand, withIndex(k))));
      }
      const call = this.calls[node.name];
      if (call?.length === node.parts.length) return call(...node.parts.map(inner));
    }
    if (node.type === 'operation') {
      const [first, second] = node.parts.map(inner);
      const number = Number(spelling(node.parts[1]));
      const isWhole = Number.isInteger(number) && number >= 0;
      if (node.operator === '-') return first.minus(second);
      if (node.operator === '+') return first.plus(second);
      if (node.operator === '*') return first.times(second);
      if (node.operator === '/' && isWhole) return first.divided(number);
      if (node.operator === '^' && isWhole) return first.power(number);
    }
    throw new FormulaError(`"${spelling(node)}" is not in the language of the proofs.`, node.start);
  }

  private symbol(name: string, indices: Indices): Polynomial {
    const { stem, subscripts } = splitSymbol(name);
    const count = (coordinate: string): number => subscripts.filter((s) => s === coordinate).length;
    if (subscripts.length > 0 && count('x') + count('t') === subscripts.length) {
      return dt(dx(this.symbol(stem, indices), count('x')), count('t'));
    }
    const values = subscripts.map((subscript) => (isIndex(subscript) ? indices[subscript] : subscript));
    if (values.some((value) => !value)) throw new SyntaxError(`An index of ${name} has no value.`);
    const written = [stem, ...(values.length > 0 ? [values.join(',')] : [])].join('_');
    return (
      this.defined(stem, values.map(Number), written) ?? Polynomial.of(variable(written, sourceOf(written)))
    );
  }

  private defined(stem: string, values: readonly number[], written: string): Polynomial | undefined {
    for (const { symbol: left, value: right } of this.definitions.map(requireDefinition)) {
      const defines = splitSymbol(left);
      if (defines.stem !== stem) continue;
      if (right.type === 'list') {
        const entry = values.reduce((array, k) => partsOf(array)[k - 1], right as Node);
        return this.node(entry, {});
      }
      if (left === written) return this.node(right, {});
      if (defines.subscripts.length === values.length && defines.subscripts.every(isIndex)) {
        return this.node(right, Object.fromEntries(defines.subscripts.map((index, k) => [index, values[k]])));
      }
    }
    return undefined;
  }
}

function sourceOf(symbol: string): Source {
  if (symbol === 'x' || symbol === 't') return { kind: 'coordinate' };
  if (CONSTANTS.includes(symbol) || CONSTANTS.includes(splitSymbol(symbol).stem)) return { kind: 'constant' };
  return { kind: 'field', isNoise: NOISE_FIELDS.includes(symbol) };
}
