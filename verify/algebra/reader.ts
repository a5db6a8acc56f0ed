import { range } from '#arrays';
import type { Formulary } from '#spec/formula';
import { calls, INTEGRANDS } from './calls.js';
import { elementary, realPower } from './elementary.js';
import { fractionOf } from './language/build.js';
import { parse } from './language/parse.js';
import {
  describeIndices,
  entryOf,
  freeIndices,
  type Indices,
  indicesOf,
  isIndex,
  requireDefinition,
  splitSymbol,
} from './language/symbols.js';
import {
  blaming,
  chainsOf,
  FormulaError,
  type Node,
  type NodeOf,
  type Relation,
  partsOf,
  spelling,
} from './language/tree.js';
import { Polynomial } from './polynomial.js';
import { rewrite, type Rule } from './rules.js';
import { dx } from './space.js';
import { type Source, variable } from './variable.js';
import { dt } from './variation.js';

/** One case of an equation. */
export interface Instance {
  readonly indices: Indices;
  readonly left: Polynomial;
  readonly relation: Relation;
  readonly right: Polynomial;
}

/** What a paper's symbols are. One that is not listed is a field. */
export type Symbols = Pick<Formulary, 'constants' | 'noiseFields' | 'notation'>;

const PRODUCT_OF_NORM: Readonly<Record<string, string | undefined>> = { normL2: 'l2', normH1: 'h1' };

/** Reads formulas as polynomials. docs/formulas.md describes their language. */
export class Reader {
  /** What has been assumed so far. */
  readonly rules: Rule[] = [];
  private readonly calls = calls((f) => this.known(f));

  constructor(
    readonly symbols: Symbols = {},
    /** Equations such as "H = u^2", "U_i = U + τ Q_i" or "z = [u, φ]", whose left side abbreviates the right. */
    private readonly definitions: readonly string[] = [],
    /** Indices run from 1 to this. */
    readonly size: number = 1,
  ) {}

  read(expression: string, indices: Indices = {}): Polynomial {
    return blaming(expression, () => this.node(parse(expression), indices));
  }

  /** One for each link of a chain of equations, and each value of its free indices. */
  instances(equation: string): Instance[] {
    return this.links(equation, ['='], 'A proof reads equations only.');
  }

  /** What a chain of strict inequalities says to be positive. */
  positives(inequality: string): Polynomial[] {
    return this.links(inequality, ['<', '>'], 'A side condition has < or > only.').map(
      ({ left, relation, right }) => (relation === '>' ? left.minus(right) : right.minus(left)),
    );
  }

  /** f where the assumptions hold. */
  known(f: Polynomial): Polynomial {
    return rewrite(f, this.rules);
  }

  /** What stands under the integral sign, if the node is an integral or an inner product. */
  integrand(node: Node, indices: Indices): Polynomial | undefined {
    if (node.type !== 'call' || !Object.hasOwn(INTEGRANDS, node.name)) return undefined;
    return this.known(INTEGRANDS[node.name](...node.parts.map((part) => this.node(part, indices))));
  }

  node(node: Node, indices: Indices): Polynomial {
    return blaming(
      undefined,
      () => this.translated(node, indices) ?? this.foreign(node, indices),
      node.start,
    );
  }

  /** What the algebra has no rule for. */
  protected foreign(node: Node, indices: Indices): Polynomial {
    throw new RangeError(
      `"${spelling(node)}"${describeIndices(indices)} is not in the language of the proofs.`,
    );
  }

  private links(text: string, allowed: readonly Relation[], otherwise: string): Instance[] {
    const ofChain = (chain: NodeOf<'chain'>): Instance[] => {
      const stranger = chain.relations.findIndex((relation) => !allowed.includes(relation));
      if (stranger >= 0) throw new FormulaError(otherwise, chain.parts[stranger].end + 1);
      return freeIndices(chain, this.size).flatMap((indices) => {
        const sides = chain.parts.map((side) => this.node(side, indices));
        return chain.relations.map((relation, k) => ({
          indices,
          left: sides[k],
          relation,
          right: sides[k + 1],
        }));
      });
    };
    return blaming(text, () => chainsOf(parse(text)).flatMap(ofChain));
  }

  private translated(node: Node, indices: Indices): Polynomial | undefined {
    const inner = (part: Node): Polynomial => this.node(part, indices);
    if (node.type === 'brackets') return inner(node.parts[0]);
    if (node.type === 'negative') return inner(node.parts[0]).scaled(-1);
    if (node.type === 'number') return Polynomial.number(fractionOf(node.digits));
    if (node.type === 'symbol') return this.symbol(node.name, indices);
    if (node.type === 'call') {
      const [index, summand] = node.parts;
      if (node.name === 'sum' && isIndex(spelling(index))) {
        const withIndex = (k: number): Indices => ({ ...indices, [spelling(index)]: k + 1 });
        return Polynomial.sum(range(this.size).map((k) => this.node(summand, withIndex(k))));
      }
      const call = this.calls[node.name];
      return call?.length === node.parts.length ? call(...node.parts.map(inner)) : undefined;
    }
    if (node.type !== 'operation') return undefined;
    if (node.operator === '^') return this.power(node.parts[0], inner(node.parts[1]), indices);
    const [first, second] = node.parts.map(inner);
    if (node.operator === '-') return first.minus(second);
    if (node.operator === '+') return first.plus(second);
    return first.times(node.operator === '*' ? second : elementary('reciprocal', second));
  }

  /** An even power of a norm is a power of its inner product. */
  private power(base: Node, exponent: Polynomial, indices: Indices): Polynomial {
    const whole = Number(exponent.toString());
    if (!Number.isInteger(whole)) return realPower(this.node(base, indices), exponent);
    const product = base.type === 'call' && whole % 2 === 0 && this.calls[PRODUCT_OF_NORM[base.name] ?? ''];
    const f = this.node(product ? partsOf(base)[0] : base, indices);
    const power = product ? product(f, f).power(Math.abs(whole) / 2) : f.power(Math.abs(whole));
    return whole < 0 ? elementary('reciprocal', power) : power;
  }

  private symbol(name: string, indices: Indices): Polynomial {
    const { stem, subscripts } = splitSymbol(name);
    const count = (coordinate: string): number => subscripts.filter((s) => s === coordinate).length;
    if (subscripts.length > 0 && count('x') + count('t') === subscripts.length) {
      return dt(dx(this.symbol(stem, indices), count('x')), count('t'));
    }
    const isIndexed = indicesOf(name).length > 0;
    const values = subscripts.map((subscript) => (isIndexed ? indices[subscript] : subscript));
    if (values.some((value) => !value)) throw new RangeError(`An index of ${name} has no value.`);
    const written = [
      stem,
      ...(values.length > 0 ? [values.join(isIndexed || /^\d+$/.test(values.join('')) ? ',' : '')] : []),
    ].join('_');
    return (
      this.defined(stem, values.map(Number), written) ??
      Polynomial.of(variable(written, sourceOf(written, this.symbols)))
    );
  }

  private defined(stem: string, values: readonly number[], written: string): Polynomial | undefined {
    for (const text of this.definitions) {
      const { symbol, value } = requireDefinition(text);
      const defines = splitSymbol(symbol);
      if (defines.stem !== stem) continue;
      const read = (node: Node, indices: Indices = {}): Polynomial =>
        blaming(text, () => this.node(node, indices));
      if (value.type === 'list') return read(blaming(text, () => values.reduce(entryOf, value)));
      if (symbol === written) return read(value);
      if (defines.subscripts.length === values.length && defines.subscripts.every(isIndex))
        return read(value, Object.fromEntries(defines.subscripts.map((index, k) => [index, values[k]])));
    }
    return undefined;
  }
}

function sourceOf(symbol: string, { constants = [], noiseFields = [] }: Symbols): Source {
  if (symbol === '∂') return { kind: 'constant' };
  if (symbol === 'x' || symbol === 't') return { kind: 'coordinate' };
  if (constants.includes(symbol) || constants.includes(splitSymbol(symbol).stem)) return { kind: 'constant' };
  return { kind: 'field', isNoise: noiseFields.includes(symbol) };
}
