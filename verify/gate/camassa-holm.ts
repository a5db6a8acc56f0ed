import { namedTableau, stateOf } from '#galerkin';
import { createSolver } from '#solver';
import { dx, type Field, h1, lambda, meanOf, minus, plus, square, times, withModes } from '#spectral';
import type { Equation } from './equation.js';

const minusDx = (f: Field): Field => times(-1, dx(f));

/** The drift with another operator in the place of Λ. */
function driftWith(Λ: (f: Field) => Field, u: Field): Field {
  return minusDx(plus(times(1 / 2, square(u)), Λ(plus(square(u), times(1 / 2, square(dx(u)))))));
}

/** (1 − α∂ₓ²)⁻¹, which is Λ on a torus that is √α times shorter. */
function lambdaWith(α: number): (f: Field) => Field {
  return (f) => ({ ...lambda({ ...f, length: f.length / Math.sqrt(α) }), length: f.length });
}

/**
 * The paper's equation, uₜ = −u uₓ − ∂ₓΛ(u² + ½uₓ²) with Λ = (1 − ∂ₓ²)⁻¹. Diagnoses and controls need its terms
 * one by one, which the solver's own drift does not give. A test compares the two.
 */
export const CAMASSA_HOLM: Equation = {
  fields: ['u'],
  terms: [
    { name: 'u uₓ', coefficient: 1, of: (u) => minusDx(times(1 / 2, square(u))) },
    { name: 'u² in the pressure', coefficient: 1, of: (u) => minusDx(lambda(square(u))) },
    { name: '½uₓ² in the pressure', coefficient: 1 / 2, of: (u) => minusDx(lambda(square(dx(u)))) },
  ],
  text: '−u uₓ − ∂ₓΛ(u² + ½uₓ²), with Λ = (1 − ∂ₓ²)⁻¹',
  withLetters: '−[a u uₓ + ∂ₓΛ(b u² + c uₓ²)]',
  invariants: { mean: meanOf, energy: (u) => h1(u, u) },
  momentum: { text: 'u − uₓₓ', of: (u) => minus(u, dx(dx(u))), velocity: lambda },
  rippleSpeed: (κ) => 1 + 2 / (1 + κ ** 2),

  // By the Galerkin method, with the three-stage Gauss method in time.
  solution({ initial, time }, resolution) {
    const start = withModes(initial, resolution);
    const { backend, tableau } = createSolver({ tableau: namedTableau('gauss3') });
    const stepper = backend.stepper(start, tableau);
    stepper.start(start);
    for (let k = 0; k < resolution; k++) stepper.step(time / resolution);
    return stateOf(stepper);
  },

  strayTerms: [
    { name: 'Λuₓ, but the equation has no term 2κuₓ', of: (u) => lambda(dx(u)) },
    { name: 'Λuₓₓ, a viscosity', of: (u) => lambda(dx(dx(u))) },
  ],
  lookalikes: [
    {
      drift: (u) => driftWith((f) => f, u),
      cause: () => 'Λ = (1 − ∂ₓ²)⁻¹ is missing from the pressure term.',
    },
    {
      drift: (u, α) => driftWith(lambdaWith(α), u),
      cause: (α) => `The pressure is solved with 1 − ${α} ∂ₓ², in place of 1 − ∂ₓ².`,
    },
  ],
};
