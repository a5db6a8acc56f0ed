import { labelsOf, leastSlope } from '#characteristics';
import { HypothesisFails } from '#harness';
import type { Problem } from '#problem/problem';
import { powerOfTwoAtLeast } from '#spectral';
import { formatNumber } from '#text/format';
import { comparisonBlowUp, riccatiConstant } from '../slope/riccati.js';
import { type Wave, waveOf } from './wave.js';

/** The numbers of Theorem 2.1, with the steepest x₀ and the sharp C₀. */
export interface Criterion {
  readonly x0: number;
  readonly y0: number;
  readonly T: number;
  readonly C2: number;
  readonly T0: number;
}

/** The theorem leaves T free, and the least T with T₀ < T says the most. Iterating T ↦ T₀ climbs to it. */
export function criterionOf({ initial, sigma }: Pick<Wave, 'initial' | 'sigma'>): Criterion {
  const labels = labelsOf(initial, powerOfTwoAtLeast(Math.max(256, 8 * initial.modes)));
  const { value: y0, place } = leastSlope(labels);
  const x0 = (place * initial.length) / labels.count;
  for (let T = 0; ;) {
    const C2 = riccatiConstant(initial, sigma, T);
    const T0 = comparisonBlowUp(y0, C2);
    if (T0 < T) return { x0, y0, T, C2, T0 };
    if (Number.isNaN(T0)) {
      const [slope, limit] = [y0, -Math.sqrt(riccatiConstant(initial, sigma, 0))].map((x) => formatNumber(x));
      throw new HypothesisFails(
        T === 0
          ? `the least initial slope, ${slope}, is not below −√C₂ = ${limit}`
          : 'the noise is too strong: no T has both y₀ < −√C₂(T) and T₀ < T',
      );
    }
    T = 1.001 * T0;
  }
}

export function criterionInputs({ x0, y0, T, C2, T0 }: Criterion): Record<string, number> {
  return { 'x₀ from the origin': x0, 'y₀': y0, T, 'C₂(T)': C2, 'T₀': T0 };
}

/** A constant state fails the theorem's hypothesis, which says more than that there is nothing to measure. */
export function criterionWave(problem: Problem | undefined): Wave {
  if (problem) criterionOf(problem);
  return waveOf(problem);
}
