import type { MathNode } from 'mathjs';
import { InputError, messageOf } from '#errors';
import { mathjs } from '#mathjs';
import { LIMITS } from '../limits.js';
import { quoted, rounded } from '../wording.js';
import { adviceOn } from './advice.js';
import { refuseAmbiguity, refusePerCent } from './ambiguity.js';
import { type Formula, formulaOf, type Symbols } from './compile.js';
import { doubtAbout } from './dialects.js';
import { respelled } from './spelling.js';

/** The location to name in an error message. As a function, it looks up the line only if there is an error. */
export type Place = string | (() => string);

/** A number, or the value of an expression such as "2*pi". It is never −0, which JSON cannot record. */
export function evaluateNumber(entry: string | number, place: Place): number {
  const value = typeof entry === 'number' ? entry : (fraction(entry) ?? compile(entry, new Map(), place)(0));
  const text = String(entry);
  if (!Number.isFinite(value)) throw refusalAt(place, `${quoted(text)} is not a finite real number.`);
  const doubt = /round|%/.test(text) && doubtAbout(text, parseExpression(text), new Map(), [0]);
  if (doubt) throw refusalAt(place, `${quoted(text)} ${doubt}`);
  return value + 0;
}

/** The function that an expression in x and the period L stands for. It throws where it is not finite and real. */
export function functionOfX(expression: string, length: number, place: Place): Formula {
  const formula = compile(expression, symbolsOf(length), place);
  return (x) => {
    const value = formula(x);
    if (Math.abs(value) <= LIMITS.magnitude) return value;
    const tooLarge = Number.isFinite(value) ? `exceeds the limit of ${LIMITS.magnitude}` : 'is infinite';
    const fault = Number.isNaN(value) ? 'has no real value' : tooLarge;
    throw refusalAt(place, `${quoted(expression)} ${fault} at x = ${rounded(x)}.`);
  };
}

export function symbolsOf(length: number): Symbols {
  return new Map<string, Formula>().set('x', (x) => x).set('L', () => length);
}

/** Most tableaux hold nothing but fractions, and need not wait for mathjs to load. */
function fraction(text: string): number | undefined {
  const match = /^(-?\d{1,15})(?:\/(\d{1,15}))?$/.exec(text);
  return match ? Number(match[1]) / Number(match[2] ?? 1) : undefined;
}

function compile(text: string, symbols: Symbols, place: Place): Formula {
  try {
    return formulaOf(parseExpression(text), symbols);
  } catch (error) {
    const reason = error instanceof RangeError ? 'It is nested too deeply.' : messageOf(error);
    throw refusalAt(
      place,
      `cannot read ${quoted(text)}. ${reason.replace(/(?<![.?])$/, '.')}${adviceOn(text)}`,
    );
  }
}

export function parseExpression(text: string): MathNode {
  if (text.trim() === '') throw new InputError('It is empty.');
  requireAtMost(LIMITS.expressionLength, text.length, 'characters');
  requireAtMost(LIMITS.nesting, bracketDepth(text), 'levels of brackets');
  if (text.includes('#')) throw new InputError('It holds a "#", which would hide what follows.');
  const plain = respelled(text);
  refusePerCent(plain);
  const tree = mathjs().parse(plain);
  requireAtMost(LIMITS.expressionTerms, tree.filter(() => true).length, 'terms');
  refuseAmbiguity(tree, plain, text.includes('%%'));
  return tree;
}

function bracketDepth(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const character of text) {
    if ('([{'.includes(character)) deepest = Math.max(deepest, ++depth);
    else if (')]}'.includes(character)) depth--;
  }
  return deepest;
}

function requireAtMost(limit: number, count: number, things: string): void {
  if (count > limit) throw new InputError(`It has ${count} ${things}, and the limit is ${limit}.`);
}

export function refusalAt(place: Place, reason: string): InputError {
  return new InputError(`${typeof place === 'string' ? place : place()}: ${reason}`);
}
