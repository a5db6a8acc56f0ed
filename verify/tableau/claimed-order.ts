import type { Tableau } from '../../src/runge-kutta/tableau.js';
import { classicalOrder } from './order.js';

/** The order that the tableau's author gives, or else the one that its entries have. */
export function claimedOrder(tableau: Tableau): number {
  return tableau.definition.order ?? classicalOrder(tableau);
}
