import { namedTableau } from '../runge-kutta/methods.js';
import type { Tableau } from '../runge-kutta/tableau.js';

/** The tableau that a method name or the path of a method file stands for. */
export function resolveMethod(nameOrFile: string): Tableau {
  return namedTableau(nameOrFile);
}
