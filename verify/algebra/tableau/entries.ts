// A tableau's entries as they were written, read without passing through floating point.
import type { BigNumber, MathNode } from 'mathjs';
import type { TableauDefinition } from '#galerkin';
import { mathjs } from '#mathjs';
import { parseExpression } from '#text/expressions/expression';
import type { Arithmetic, Coefficients } from './arithmetic.js';

/** Thrown for an entry that a number system cannot hold. */
export class OutsideNumberSystem extends Error {
  override name = 'OutsideNumberSystem';
}

export interface NumberSystem<Value> extends Arithmetic<Value> {
  /** A function such as sqrt or pow, or with no arguments a constant such as pi. */
  apply(name: string, parts: readonly Value[]): Value;
}

/** Nobody types so many digits but to stand for a number that has more. */
const ROUNDED_DIGITS = 13;

export function readEntries<Value>(
  { a, b }: TableauDefinition,
  arithmetic: NumberSystem<Value>,
): Coefficients<Value> {
  const read = (entry: string | number): Value => valueOf(treeOf(entry), arithmetic);
  return { arithmetic, a: a.map((row) => row.map(read)), b: b.map(read) };
}

/** Whether some entry holds a long decimal. */
export function isRounded({ a, b }: TableauDefinition): boolean {
  const isLong = (node: MathNode): boolean => {
    const decimal = decimalOf(node);
    return decimal !== undefined && !decimal.isInteger() && decimal.precision() >= ROUNDED_DIGITS;
  };
  return [...a.flat(), ...b].some((entry) => treeOf(entry).filter(isLong).length > 0);
}

function treeOf(entry: string | number): MathNode {
  return parseExpression(String(entry));
}

/** The shortest decimal that gives a number's double: what was typed, if that had up to 15 digits. */
function decimalOf(node: MathNode): BigNumber | undefined {
  const math = mathjs();
  return math.isConstantNode(node) ? math.bignumber(String(node.value)) : undefined;
}

function valueOf<Value>(node: MathNode, system: NumberSystem<Value>): Value {
  const math = mathjs();
  const decimal = decimalOf(node);
  if (decimal) {
    const [numerator, denominator] = decimal.toFraction().map((part) => BigInt(part.toFixed()));
    return system.ratio(numerator, denominator);
  }
  if (math.isParenthesisNode(node)) return valueOf(node.content, system);
  if (math.isSymbolNode(node)) return system.apply(node.name, []);
  if (!math.isOperatorNode(node) && !math.isFunctionNode(node)) throw new OutsideNumberSystem(node.type);

  const parts = node.args.map((part) => valueOf(part, system));
  const [first, second] = parts;
  const name = typeof node.fn === 'string' ? node.fn : node.fn.name;
  if (name === 'unaryPlus') return first;
  if (name === 'unaryMinus') return system.minus(system.ratio(0n, 1n), first);
  if (name === 'add') return system.plus(first, second);
  if (name === 'subtract') return system.minus(first, second);
  if (name === 'multiply') return system.times(first, second);
  if (name !== 'divide') return system.apply(name, parts);
  if (system.sign(second) === 0) throw new OutsideNumberSystem('a division by zero');
  return system.over(first, second);
}
