import type { Tableau, TableauDefinition } from '#galerkin';
import { classicalOrder } from './order.js';

/** The order that the tableau's author gives, or else the one that its entries have. */
export function claimedOrder(tableau: Tableau): number {
  return tableau.definition.order ?? classicalOrder(tableau);
}

/** A note for a method that has a higher order than it claims, which is no fault. */
export function modestClaimNotes({ order: claimed }: TableauDefinition, order: number): string[] {
  return claimed !== undefined && order > claimed
    ? [`The method does better than it claims: its tableau has order ${order}, not just ${claimed}.`]
    : [];
}
