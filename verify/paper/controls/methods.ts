import { namedTableau } from '#galerkin';
import type { Mistake } from '../forms/holds.js';
import { NON_SYMPLECTIC_METHODS } from '../steps/step-sizes.js';

export function wrongMethod(name: string): Mistake {
  return { wrong: `the method ${name}`, solver: () => ({ tableau: namedTableau(name) }) };
}

export const nonSymplecticMethods = NON_SYMPLECTIC_METHODS.map(wrongMethod);
