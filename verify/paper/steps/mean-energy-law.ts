// Proposition 3.1 as it is written, on a sample of paths.
import type { FormulaBook, Scope } from '#algebra';
import { total } from '#arrays';
import { meanBound, type Measurement } from '#harness';
import { estimate } from '#runs/estimates/sample-mean';
import { type Field, sobolevNorm } from '#spectral';
import { formatNumber } from '#text/format';

/** G_N in a scope, by its images of a basis. The symbol stands for the number 1, so that a multiple of it has its norm. */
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
 * The mean of what each path leaves of the law, in units of `growth`. The part that goes with the martingale is taken
 * out by regression, which changes no mean and makes the test several times sharper.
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
    // Zero, unless the text is not linear in its means.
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
