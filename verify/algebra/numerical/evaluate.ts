// The value of one side of a formula, on what a check has measured.
import { greatest, least, range, total } from '#arrays';
import { type Field, project } from '#spectral';
import {
  BINDERS,
  freeIndicesOf,
  indicesOf,
  isDerivative,
  isIndex,
  splitSymbol,
} from '../language/symbols.js';
import { FormulaError, type Node, type NodeOf, nodesOf, spelling } from '../language/tree.js';
import {
  added,
  type Amount,
  amountOf,
  asField,
  multiplied,
  pointwise,
  scaled,
  summed,
  type Value,
} from './amount.js';
import { infimum, inverted, ON_FIELDS, ON_NUMBERS, slopeOf, supremum, valueAtPoint } from './functions.js';
import { holds, linksOf, type Witness } from './links.js';
import type { Scope, Surroundings } from './scope.js';
import { coefficientsOf } from '../operators.js';
import { Sampled } from './sampled.js';

/** Evaluates the definition of a symbol, if it has one. */
export type Definitions = (symbol: string, where: Surroundings) => Amount | undefined;

const CONSTANTS = new Map(Object.entries({ inf: Infinity, π: Math.PI }));

/** The symbols that are the same at every x. */
const UNIFORM = /^(π|L|N|τ|t|T|[ab]_[ij\d]+)$/;

/** A power multiplies the degree of a field, and the cost with it. */
const MOST_MODES = 2 ** 16;

export class Evaluator {
  constructor(
    private readonly defined: Definitions,
    readonly onLinks?: Witness,
  ) {}

  amount(node: Node, where: Surroundings): Amount {
    if (node.type === 'number') return amountOf(Number(node.digits));
    if (node.type === 'symbol') return this.symbol(node.name, where, node.start);
    const measured = where.find(spelling(node));
    if (Array.isArray(measured))
      return amountOf(measured[where.indices[freeIndicesOf(node)[0]] - 1] as Value);
    if (measured !== undefined) return amountOf(measured as Value);
    if (node.type === 'brackets') return this.amount(node.parts[0], where);
    if (node.type === 'negative') return scaled(-1, this.amount(node.parts[0], where));
    if (node.type === 'operation') return this.operation(node, where);
    if (node.type === 'call') return this.call(node, where);
    throw new FormulaError('A number or a field is expected here.', node.start);
  }

  number(node: Node, where: Surroundings): number {
    const { value } = this.amount(node, where);
    if (typeof value !== 'number') throw new FormulaError('A number is expected, not a field.', node.start);
    return value;
  }

  private symbol(name: string, where: Surroundings, at: number): Amount {
    const value = where.valueOf(name) ?? CONSTANTS.get(name);
    if (value !== undefined) return amountOf(value);
    const defined = this.defined(name, where);
    if (defined) return defined;
    const { stem, subscripts } = splitSymbol(name);
    if (isDerivative(subscripts) && subscripts.includes('x')) {
      const rest = subscripts.toSpliced(subscripts.indexOf('x'), 1).join('');
      const lower = this.symbol(rest ? `${stem}_${rest}` : stem, where, at).value;
      if (typeof lower !== 'number') return amountOf(slopeOf(lower));
      if (where.find('@uniform')) return amountOf(0);
    }
    throw new FormulaError(`The check measures no "${name}".`, at);
  }

  private operation({ operator, parts: [left, right] }: NodeOf<'operation'>, where: Surroundings): Amount {
    const first = this.amount(left, where);
    if (operator === '+') return added(first, this.amount(right, where));
    if (operator === '-') return added(first, scaled(-1, this.amount(right, where)));
    if (operator === '*') return multiplied(first, this.amount(right, where));
    if (operator === '/') return divided(first, this.amount(right, where));
    const [base, exponent] = [first.value, this.amount(right, where).value];
    const isWhole = typeof exponent === 'number' && Number.isInteger(exponent) && exponent >= 0;
    if (typeof base === 'number' || !isWhole || (base instanceof Sampled && exponent > 4))
      return amountOf(pointwise(Math.pow, base, exponent));
    if (exponent > 32 || exponent * base.modes > MOST_MODES)
      throw new FormulaError('A field takes only a small power.', right.start);
    return exponent === 0
      ? amountOf(1)
      : range(exponent - 1).reduce((power) => multiplied(power, first), first);
  }

  private call(node: NodeOf<'call'>, where: Surroundings): Amount {
    const { name, parts, start } = node;
    const own = where.find(`${name}()`) as ((...parts: unknown[]) => Value) | undefined;
    if (BINDERS.includes(name)) return this.binder(node, where, own);
    if (own) return amountOf(own(...parts.map((part) => this.amount(part, where).value)));
    const [first, second] = parts;
    if (name === 'E' || name === 'Prob') {
      const paths = this.family('paths', where, start);
      const weights = paths.map((path) => (path.find('@weight') ?? 1) as number);
      const outcomes = paths.map((path, k) =>
        scaled(weights[k], name === 'E' ? this.amount(first, path) : this.indicator(first, path)),
      );
      return scaled(1 / total(weights), summed(outcomes));
    }
    if (name === 'frac') return divided(this.amount(first, where), this.amount(second, where));
    if (name === 'inverse') {
      const { value, size } = this.everywhere(second, where);
      const coefficients = coefficientsOf(first).map((coefficient) => this.number(coefficient, where));
      return inverted(coefficients, this.field(value, where, second.start), size);
    }
    if (name === 'value') return valueAtPoint(this.everywhere(first, where), this.number(second, where));
    if (name === 'at')
      return this.amount(first, where.within({ [spelling(second)]: this.number(parts[2], where) }));
    if (name === 'O') return multiplied(this.symbol('O', where, start), this.amount(first, where));
    const onNumbers = ON_NUMBERS.get(name);
    if (onNumbers) {
      const [a, b] = parts.map((part) => this.amount(part, where).value);
      return amountOf(pointwise(onNumbers, a, b));
    }

    const amounts = parts.map((part) => this.everywhere(part, where));
    const fields = amounts.map(({ value }, k) => this.field(value, where, parts[k].start));
    const sizes = amounts.map(({ size }) => size);
    const named = (symbol: string): number => this.symbol(symbol, where, start).value as number;
    if (name === 'P_N') return { value: project(fields[0], named('N')), size: sizes[0] };
    const onFields = ON_FIELDS.get(name);
    if (!onFields) throw new FormulaError(`The check measures no "${spelling(node)}".`, start);
    return onFields(fields, sizes);
  }

  private indicator(event: Node, where: Surroundings): Amount {
    const links = linksOf(event, where, this);
    this.onLinks?.(links, 'claim');
    return amountOf(Number(links.every(holds)));
  }

  /** A check may know a field at one point only, and that number is no constant field. */
  private everywhere(node: Node, where: Surroundings): Amount {
    const amount = this.amount(node, where);
    const isMeasured = (part: Node): boolean => part.type === 'symbol' && !UNIFORM.test(part.name);
    if (typeof amount.value === 'number' && !where.find('@uniform') && nodesOf(node).some(isMeasured))
      throw new FormulaError(
        `The check has "${spelling(node)}" as a number, and not as a field.`,
        node.start,
      );
    return amount;
  }

  /** A number is a constant field, if the length is known. */
  private field(value: Value, where: Surroundings, at: number): Field {
    if (typeof value !== 'number') return value;
    const length = where.find('L');
    if (typeof length !== 'number') throw new FormulaError('A field is expected, not a number.', at);
    return asField(value, length);
  }

  /** `own` is the check's rule for it, which gets the value on each member of the family. A limit needs one. */
  private binder(node: NodeOf<'call'>, where: Surroundings, own?: (values: Value[]) => Value): Amount {
    const { name, parts, start } = node;
    const [variable, body] = [spelling(parts[0]), parts[parts.length - 1]];
    if (variable === 'x' && (name === 'sup' || name === 'inf') && !where.find('over x')) {
      const { value } = this.everywhere(body, where);
      return amountOf(typeof value === 'number' ? value : { sup: supremum, inf: infimum }[name](value));
    }
    const members = this.family(variable, where, parts[0].start);
    const amounts = members.map((member) => this.amount(body, member));
    if (own) return amountOf(own(amounts.map(({ value }) => value)));
    if (name === 'sum') return summed(amounts);
    if (name === 'int') {
      const nodes = members.map((member) => this.number(parts[0], member));
      const weight = (k: number): number => ((nodes[k + 1] ?? nodes[k]) - (nodes[k - 1] ?? nodes[k])) / 2;
      return summed(amounts.map((amount, k) => scaled(weight(k), amount)));
    }
    const numbers = amounts.map(({ value }) => value).filter((value) => typeof value === 'number');
    if (name.startsWith('lim') || numbers.length < amounts.length)
      throw new FormulaError(`The check measures no "${spelling(node)}".`, start);
    return amountOf(name === 'sup' ? greatest(numbers) : least(numbers));
  }

  private family(variable: string, where: Surroundings, at: number): Surroundings[] {
    const members = where.find(`over ${variable}`) as readonly Scope[] | undefined;
    if (members) return members.map((member) => where.within(member));
    const count = isIndex(variable) ? where.indexRange() : 0;
    if (count === 0) throw new FormulaError(`The check measures nothing over "${variable}".`, at);
    return range(count).map((k) => where.withIndices({ [variable]: k + 1 }));
  }
}

function divided(above: Amount, { value }: Amount): Amount {
  if (typeof value === 'number') return scaled(1 / value, above);
  return multiplied(above, amountOf(pointwise((below) => 1 / below, value)));
}

/** Where the value of `defined`, such as U_i, is that of `wanted`, such as U_j. Undefined if they are different symbols. */
export function surroundingsOfDefinition(
  defined: string,
  wanted: string,
  where: Surroundings,
): Surroundings | undefined {
  if (defined === wanted) return where;
  const [own, asked] = [indicesOf(defined), indicesOf(wanted)];
  if (own.length === 0 || own.length !== asked.length) return undefined;
  if (splitSymbol(defined).stem !== splitSymbol(wanted).stem) return undefined;
  return where.withIndices(Object.fromEntries(own.map((index, k) => [index, where.indices[asked[k]]])));
}
