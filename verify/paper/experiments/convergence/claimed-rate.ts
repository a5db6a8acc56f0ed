import type { FormulaBook, Link } from '#algebra';
import { exponentOf, meanBound, type Measurement } from '#harness';
import { isDecidedBy, needOf, pointsOf } from '#paper/binding/open-constant';
import type { Estimate } from '#runs/estimates/sample-mean';
import type { FormulaName } from '#spec/formulas/index';

const STEPS = [0.02, 0.01, 0.005];

/**
 * The measured order less the order that a formula claims: for e = O(τ) and the measured order 1.02, it is 0.02.
 * It is the power of τ in the ratio of the symbol `error` to what stands inside O(…), so the formula may take any form.
 */
export function surplusOfOrder(
  formulas: FormulaBook,
  name: FormulaName,
  error: string,
  order: number,
): number {
  // e = O(τ) is the usual way to write e ≤ O(τ).
  const linksAt = (τ: number, O: number): Link[] =>
    formulas
      .links(name, { τ, [error]: τ ** order, O })
      .map((link) =>
        link.relation === '=' && (O > 0 || link.right === 0) ? { ...link, relation: '<=' } : link,
      );
  const needs = STEPS.map((τ) => ({ x: 1 / τ, ...needOf((O) => linksAt(τ, O)) }));
  // No constant will do, which refutes the formula. An infinite measurement would count as no evidence.
  if (needs.some(({ constant }) => constant === Infinity)) return -Number.MAX_VALUE;
  return isDecidedBy(needs, formulas, name) ? -exponentOf(pointsOf(needs)) : 0;
}

export function claimedRate(formulas: FormulaBook, ε: number, order: Estimate): Measurement {
  const { atLeast, reason, falseAlarmRate } = meanBound(order, 0);
  return {
    quantity: `order of the error less the order that is claimed, at ε = ${ε}`,
    value: surplusOfOrder(formulas, 'strongOrder', 'calE', order.mean),
    bound: { atLeast, reason, falseAlarmRate },
    samples: order.samples,
    diagnosis: 'The error falls more slowly than the formula says.',
  };
}
