import { type Field, h1Norm, sobolevWeights } from '#spectral';
import { linearisedDrift } from '../drift/drift.js';
import { solveFieldEquations } from './field-equations.js';
import { advancedBy, type Step, stepFromSlopes } from './step.js';

/**
 * The derivative of a step in the direction δU: δQᵢ = F_N′(Uᵢ)(δU + τ Σⱼ aᵢⱼδQⱼ).
 * Additive noise does not depend on the state, so this is also the derivative of the noisy step.
 * `number` says which step this is, for the error message.
 */
export function tangentStep(step: Step, δU: Field, derivative = linearisedDrift, number: number = 1): Step {
  const { tableau, dt, stages } = step;
  const slopes = solveFieldEquations({
    space: δU,
    dt,
    rightSide: (δQ, τ) => stages.map((U, i) => derivative(U, advancedBy(δU, τ, tableau.a[i], δQ))),
    weights: stages.map(() => sobolevWeights(δU, 1)),
    size: h1Norm(δU),
    step: number,
  });
  return stepFromSlopes(tableau, dt, δU, slopes);
}
