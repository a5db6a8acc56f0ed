import type { FormulaBook } from '#algebra';
import { fitPower, meanBound, type Measurement } from '#harness';
import type { Estimate } from '#runs/estimates/sample-mean';
import type { FormulaName } from '#spec/formulas/index';

const STEPS = [0.02, 0.01, 0.005];

/**
 * An error is O(…) if its ratio to what stands there does not grow as τ falls. This is the power of τ in that ratio,
 * when the symbol `error` falls at the measured order.
 */
export function surplusOfOrder(
  formulas: FormulaBook,
  name: FormulaName,
  error: string,
  order: number,
): number {
  const sides = STEPS.flatMap((τ) => formulas.links(name, { τ, [error]: τ ** order, O: 1 }).slice(0, 1)).map(
    ({ left, right, relation }) => (relation.startsWith('>') ? [right, left] : [left, right]),
  );
  if (sides.every(([lesser, greater]) => lesser <= 0 && greater >= 0)) return 0;
  if (sides.some(([, greater]) => greater <= 0)) return -Infinity;
  return fitPower(
    STEPS,
    sides.map(([lesser, greater]) => lesser / greater),
  ).slope;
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
