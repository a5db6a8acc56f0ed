// Proposition 3.1 as it is written, on a sample of paths.
import type { FormulaBook, Scope } from '#algebra';
import { total } from '#arrays';
import { meanBound, type Measurement } from '#harness';
import { estimate } from '#runs/estimates/sample-mean';
import { type Field, sobolevNorm } from '#spectral';
import { formatNumber } from '#text/format';

/**
 * Lets a formula take the Hilbert-Schmidt norm of G_N, given the images of a basis under it. The symbol G_N has the
 * value 1, so that the norm of 2 G_N, say, receives the factor 2.
 */
export function noiseOperatorScope(directions: readonly Field[]): Scope {
  const norms = new Map<number, number>();
  const norm = (order: number): number => {
    if (!norms.has(order)) norms.set(order, Math.hypot(...directions.map((g) => sobolevNorm(g, order))));
    return norms.get(order) as number;
  };
  return { G_N: 1, 'normHS()': (factor: number, order: number) => Math.abs(factor) * norm(order) };
}

export interface PathEnd {
  readonly end: Field;
  /** Σ 2⟨Ū, g⟩, whose mean is zero. */
  readonly martingale: number;
}

/**
 * The left side of the law less the right, averaged over the paths and divided by `growth`. The martingale is used as
 * a control variate: that leaves the mean as it is, and makes the test several times sharper.
 */
export function meanEnergyLaw(
  formulas: FormulaBook,
  scope: Scope,
  paths: readonly PathEnd[],
  { growth, roundOff }: { growth: number; roundOff: number },
): Omit<Measurement, 'quantity'> {
  const links = paths.map(({ end }) =>
    formulas.links('discreteEnergyLaw', { ...scope, 'over paths': [{ U: end }] }),
  );
  const whole = formulas.links('discreteEnergyLaw', {
    ...scope,
    'over paths': paths.map(({ end }) => ({ U: end })),
  });
  const tests = whole.map(({ relation, size, gap }, k) => {
    const gaps = links.map((ofPath) => ofPath[k]?.gap ?? gap);
    const centre = total(gaps) / gaps.length;
    const slope =
      total(paths.map(({ martingale }, n) => martingale * (gaps[n] - centre))) /
      total(paths.map(({ martingale }) => martingale ** 2));
    const sample = estimate(paths.map(({ martingale }, n) => (gaps[n] - slope * martingale) / growth));
    const { atMost, reason, falseAlarmRate } = meanBound(sample, 0);
    // This is zero if the formula is linear in its expectations, as the paper's is.
    const bend = (gap - centre) / growth;
    const value = sample.mean + bend;
    const reach = atMost + (roundOff * size) / growth;
    return {
      value,
      bound: {
        atLeast: relation === '=' ? -reach : undefined,
        atMost: reach,
        reason: `${reason}, and the round-off of the steps`,
        falseAlarmRate,
      },
      samples: paths.length,
      detects: `a growth that is off by ${formatNumber(100 * reach, 2)}%, half of the time`,
      diagnosis: 'The mean energy does not follow the formula.',
      share: (relation === '=' ? Math.abs(value) : value) / reach,
    };
  });
  const [{ value, bound, samples, detects, diagnosis }] = tests.sort((one, other) => other.share - one.share);
  return { value, bound, samples, detects, diagnosis };
}
