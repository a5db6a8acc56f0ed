import type { ArrayNode, MathNode } from 'mathjs';
import { range } from '#arrays';
import { mathjs } from '#mathjs';
import { CONSTANTS, NOISE_FIELDS } from '#spec/formulas/index';
import { calls } from './calls.js';
import { Polynomial } from './polynomial.js';
import { rewrite, type Rule } from './rules.js';
import { dx } from './space.js';
import { freeIndices, type Indices, isIndex, parse, sidesOf, splitSymbol } from './syntax.js';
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

  instances(equation: string): Instance[] {
    const [left, right] = sidesOf(equation);
    return freeIndices(equation, this.size).map((indices) => ({
      indices,
      left: this.read(left, indices),
      right: this.read(right, indices),
    }));
  }

  /** f where the assumptions hold. */
  known(f: Polynomial): Polynomial {
    return rewrite(f, this.rules);
  }

  private node(node: MathNode, indices: Indices): Polynomial {
    const math = mathjs();
    const inner = (part: MathNode): Polynomial => this.node(part, indices);
    if (math.isParenthesisNode(node)) return inner(node.content);
    if (math.isConstantNode(node)) return Polynomial.number(math.fraction(String(node.value)));
    if (math.isSymbolNode(node)) return this.symbol(node.name, indices);
    if (math.isFunctionNode(node)) {
      const [index, summand] = node.args;
      if (node.fn.name === 'sum') {
        const withIndex = (k: number): Indices => ({ ...indices, [index.toString()]: k + 1 });
        return Polynomial.sum(range(this.size).map((k) => this.node(summand, withIndex(k))));
      }
      const call = this.calls[node.fn.name];
      if (call?.length === node.args.length) return call(...node.args.map(inner));
    }
    if (math.isOperatorNode(node)) {
      const [first, second] = node.args.map(inner);
      const number = Number(node.args[1]?.toString());
      const isWhole = Number.isInteger(number) && number >= 0;
      if (node.op === '-') return node.args.length === 1 ? first.scaled(-1) : first.minus(second);
      if (node.op === '+' && node.args.length === 2) return first.plus(second);
      if (node.op === '*') return first.times(second);
      if (node.op === '/' && isWhole) return first.divided(number);
      if (node.op === '^' && isWhole) return first.power(number);
    }
    throw new SyntaxError(`"${node.toString()}" is not in the language of the formulas.`);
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
    for (const [left, right] of this.definitions.map(sidesOf)) {
      const defines = splitSymbol(left);
      if (defines.stem !== stem) continue;
      if (right.startsWith('[')) {
        const entry = values.reduce((array, k) => (array as ArrayNode).items[k - 1], parse(right));
        return this.node(entry, {});
      }
      if (left === written) return this.read(right);
      if (defines.subscripts.length === values.length && defines.subscripts.every(isIndex)) {
        return this.read(right, Object.fromEntries(defines.subscripts.map((index, k) => [index, values[k]])));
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
