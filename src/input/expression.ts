import { InputError, messageOf } from '../errors.js';
import { mathjs } from '../mathjs.js';

/** A number, or the value of an expression such as "2*pi". `place` names it in error messages. */
export function evaluateNumber(entry: string | number, place: string): number {
  let value: unknown;
  try {
    value = typeof entry === 'number' ? entry : mathjs().evaluate(entry);
  } catch (error) {
    throw new InputError(`${place}: ${messageOf(error)}`);
  }
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    throw new InputError(`${place}: "${entry}" is not a finite real number.`);
  }
  return value;
}
