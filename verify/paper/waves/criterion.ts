import type { FormulaBook, Scope } from '#algebra';
import { labelsOf, leastSlope } from '#characteristics';
import { HypothesisFails } from '#harness';
import { type FormulaName, FORMULAS } from '#spec/formulas/index';
import { powerOfTwoAtLeast } from '#spectral';
import { formatNumber } from '#text/format';
import type { Context } from '../context.js';
import { noiseConstant, type Wave, waveOf } from './wave.js';

/** What a check has to read for the constants of Theorem 2.1. */
export const CRITERION: readonly FormulaName[] = ['C_0', 'C_2', 'criticalSlope', 'blowUpTime'];

/** The numbers of Theorem 2.1 at the steepest x₀. */
export interface Criterion {
  readonly x0: number;
  readonly y0: number;
  readonly T: number;
  readonly C2: number;
  readonly T0: number;
  /** The values from which the formulas compute the constants. */
  readonly scope: Scope;
}

type Data = Pick<Wave, 'initial' | 'sigma'>;

export function dataScope(data: Data): Scope {
  return { u_0: data.initial, L: data.initial.length, C_Φ: noiseConstant(data) };
}

/**
 * The theorem leaves T free. It is strongest for the least T with T₀ < T, which we find by iterating T ↦ T₀.
 * This uses the paper's own formulas even if some are amended, so that an amendment is judged on the same paths.
 */
export function criterionOf(formulas: FormulaBook, data: Data): Criterion {
  const paper = formulas.with(FORMULAS);
  const { initial } = data;
  const labels = labelsOf(initial, powerOfTwoAtLeast(Math.max(256, 8 * initial.modes)));
  const { value: y0, place } = leastSlope(labels);
  const x0 = (place * initial.length) / labels.count;
  for (let T = 0; ;) {
    const scope = { ...dataScope(data), y_0: y0, T };
    const [c, T0] = [paper.number('criticalSlope', scope), paper.number('blowUpTime', scope)];
    if (!(y0 < -c)) {
      throw new HypothesisFails(
        T === 0
          ? `the least initial slope, ${formatNumber(y0)}, is not below −√C₂ = ${formatNumber(-c)}`
          : 'the noise is too strong: no T has both y₀ < −√C₂(T) and T₀ < T',
      );
    }
    if (T0 < T) return { x0, y0, T, C2: c * c, T0, scope };
    T = 1.001 * T0;
  }
}

export function criterionInputs({ x0, y0, T, C2, T0 }: Criterion): Record<string, number> {
  return { 'x₀ from the origin': x0, 'y₀': y0, T, 'C₂(T)': C2, 'T₀': T0 };
}

/** Tests the hypothesis first, so that a constant state is reported as failing it, and not merely as too dull to measure. */
export function criterionWave({ formulas, problem }: Context): Wave {
  if (problem) criterionOf(formulas, problem);
  return waveOf(problem);
}
