import { total } from '#arrays';
import { applyMatrix, type FiveFields, type Matrix, type NoisyStep, tangentStep } from '#galerkin';
import type { Solver } from '#solver';
import { antiderivative, dx, type Field, l2, l2Norm, plus, product, zeroField } from '#spectral';

/** ξ · η at each point. */
export function dotProduct(ξ: FiveFields, η: FiveFields): Field {
  return plus(...ξ.map((field, r) => product(field, η[r])));
}

/** The density ½ dZ ∧ A dZ on two variations. For a skew A it is ξ · Aη. */
export function wedge(A: Matrix, ξ: FiveFields, η: FiveFields): Field {
  return dotProduct(ξ, applyMatrix(A, η));
}

/** The variation of the five fields that goes with δU. M ignores w and v, which are left at zero. */
export function lift(δU: Field): FiveFields {
  return [δU, antiderivative(δU), zeroField(δU), zeroField(δU), dx(δU)];
}

/** Ω = ½ ∫ dZ ∧ M dZ dx on the variations that go with ξ and η, and the Cauchy-Schwarz bound on it. */
export function omega(M: Matrix, ξ: Field, η: Field): { value: number; size: number } {
  const [left, right] = [lift(ξ), applyMatrix(M, lift(η))];
  return {
    value: total(left.map((field, r) => l2(field, right[r]))),
    size: total(left.map((field, r) => l2Norm(field) * l2Norm(right[r]))),
  };
}

/** A variation at the start of a path and after each of its steps. The noise leaves it alone. */
export function carried(solver: Solver, path: readonly NoisyStep[], δU: Field): Field[] {
  const variations = [δU];
  path.forEach(({ deterministic }, k) =>
    variations.push(tangentStep(deterministic, variations[k], solver.linearisedDrift, k + 1).end),
  );
  return variations;
}
