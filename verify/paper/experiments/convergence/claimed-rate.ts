import type { FormulaBook } from '#algebra';
import { fitPower, meanBound, type Measurement } from '#harness';
import type { Estimate } from '#runs/estimates/sample-mean';
import { CONVERGENCE } from '#spec/published';

/** The error is O(…) if its ratio to what stands there does not grow as τ falls. */
export function claimedRate(formulas: FormulaBook, ε: number, order: Estimate): Measurement {
  const steps = CONVERGENCE.coarseSteps;
  const links = steps.flatMap((τ) =>
    formulas.links('strongOrder', { τ, calE: τ ** order.mean, O: 1 }).slice(0, 1),
  );
  const sides = links.map(({ left, right, relation }) =>
    relation.startsWith('>') ? [right, left] : [left, right],
  );
  const isTrivial = sides.every(([lesser, greater]) => lesser <= 0 && greater >= 0);
  const { atLeast, reason, falseAlarmRate } = meanBound(order, 0);
  return {
    quantity: `order of the error less the order that is claimed, at ε = ${ε}`,
    value: isTrivial
      ? 0
      : fitPower(
          steps,
          sides.map(([lesser, greater]) => lesser / greater),
        ).slope,
    bound: { atLeast, reason, falseAlarmRate },
    samples: order.samples,
    diagnosis: 'The error falls more slowly than the formula says.',
  };
}
