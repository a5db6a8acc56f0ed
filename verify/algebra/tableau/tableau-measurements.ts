// The paper's conditions on a tableau, in any number system.
import { greatest } from '#arrays';
import { atLeast, between, type Measurement } from '#harness';
import { formatNumber } from '#text/format';
import { audited } from '../audit.js';
import { Reader } from '../reader.js';
import { describeIndices } from '../language/symbols.js';
import { blaming } from '../language/tree.js';
import type { Coefficients } from './arithmetic.js';
import { elementaryWeight, HIGHEST_ORDER, orderOf } from './order.js';
import { nameOf } from './rooted-trees.js';

/** The left side less the right, for one case of a condition. */
export interface Defect {
  readonly isZero: boolean;
  readonly size: number;
  readonly description: string;
}

/** The conditions on a tableau, and the definitions that they use. */
export interface TableauTexts {
  readonly conditions: readonly string[];
  readonly definitions?: readonly string[];
}

/** Every case of the conditions, such as Σ bᵢ = 1, the greatest defect first. */
export function symplecticDefects<Value>(
  { arithmetic, a, b }: Coefficients<Value>,
  { conditions, definitions }: TableauTexts,
): Defect[] {
  const entries = new Map<string, Value>([
    ...b.map((value, i) => [`b_${i + 1}`, value] as const),
    ...a.flatMap((row, i) => row.map((value, j) => [`a_${i + 1},${j + 1}`, value] as const)),
  ]);
  const entry = (name: string, condition: string): Value =>
    blaming(condition, () => {
      if (!entries.has(name)) throw new RangeError(`A tableau has no entry "${name}".`);
      return entries.get(name) as Value;
    });
  const reader = new Reader({}, definitions, b.length);
  return conditions
    .flatMap((condition) =>
      audited(() => reader.instances(condition)).result.map(({ indices, left, right }) => {
        const value = left.minus(right).evaluate(arithmetic, ({ name }) => entry(name, condition));
        const size = Math.abs(arithmetic.toNumber(value));
        const description = `${condition} is missed by ${formatNumber(size)}${describeIndices(indices)}`;
        return { isZero: arithmetic.sign(value) === 0, size, description };
      }),
    )
    .sort((one, other) => other.size - one.size);
}

/** By Gaussian elimination. A pivot counts if it is above `tolerance` times the greatest entry. */
export function rankMeasurement<Value>(
  { arithmetic, a }: Coefficients<Value>,
  tolerance: number,
): Measurement {
  const size = (value: Value): number => Math.abs(arithmetic.toNumber(value));
  const negligible = tolerance * greatest(a.flat().map(size));
  let rows = a;
  for (let column = 0; column < a.length; column++) {
    const pivot = rows
      .filter((row) => arithmetic.sign(row[column]) !== 0 && size(row[column]) >= negligible)
      .sort((one, other) => size(other[column]) - size(one[column]))
      .at(0);
    if (!pivot) continue;
    rows = rows.toSpliced(rows.indexOf(pivot), 1).map((row) => {
      const factor = arithmetic.over(row[column], pivot[column]);
      return row.map((entry, j) => arithmetic.minus(entry, arithmetic.times(factor, pivot[j])));
    });
  }
  return {
    quantity: 'rank of the Butcher matrix',
    value: a.length - rows.length,
    bound: between(a.length, a.length, 'An invertible matrix has the rank of its number of stages.'),
    samples: 1,
    diagnosis: 'The matrix is singular, so the stages do not determine their derivatives.',
  };
}

/** A claimed order is a lower bound. */
export function orderMeasurement<Value>(
  coefficients: Coefficients<Value>,
  tolerance: number,
  claimed: number | undefined,
): Measurement {
  const { order, obstacle } = orderOf(coefficients, tolerance);
  const weight = obstacle && coefficients.arithmetic.toNumber(elementaryWeight(coefficients)(obstacle));
  const expected = Math.min(claimed ?? 0, HIGHEST_ORDER);
  const reach = expected === HIGHEST_ORDER ? ` Trees of more than ${HIGHEST_ORDER} nodes are not tried.` : '';
  return {
    quantity: 'order by rooted trees',
    value: order,
    bound: claimed
      ? atLeast(expected, `The method claims the order ${claimed}.${reach}`)
      : atLeast(1, 'The method claims no order, so it need only be consistent.'),
    samples: 1,
    diagnosis: obstacle
      ? `The first tree to fail is ${nameOf(obstacle)}: its weight is ${weight}, not 1/${obstacle.density}.`
      : 'No tree that was tried fails, and s stages allow no order above 2s.',
  };
}

/** b ≥ 0 is no part of the conditions, but Theorem 3.2 needs it. */
export function weightsNote<Value>({ arithmetic, b }: Coefficients<Value>): string {
  const negative = b.findIndex((weight) => arithmetic.sign(weight) < 0);
  return negative < 0
    ? 'No weight is negative.'
    : `The weight b_${negative + 1} is negative. That is allowed here, but what needs b ≥ 0 does not apply.`;
}
