import { namedTableau } from '#galerkin';
import type { NearMiss } from '../forms/holds.js';
import { NON_SYMPLECTIC_METHODS } from '../steps/step-sizes.js';

export function wrongMethod(name: string): NearMiss {
  return { wrong: `the method ${name}`, solver: () => ({ tableau: namedTableau(name) }) };
}

export const nonSymplecticMethods = NON_SYMPLECTIC_METHODS.map(wrongMethod);
