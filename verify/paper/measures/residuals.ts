import { greatest, total } from '#arrays';
import { type Bound, type Measurement, type Residuals, roundOff } from '#harness';
import { type Field, h1Norm, l2Norm, maxNorm, minus, plus, wavenumber } from '#spectral';

/** |Σ left − Σ right| in L², relative to the sizes of the terms. It is NaN if all are zero. */
export function mismatch(left: readonly Field[], right: readonly Field[]): number {
  return l2Norm(minus(plus(...left), plus(...right))) / total([...left, ...right].map(l2Norm));
}

/** |u − v| / |v| in H¹ */
export function relativeError(u: Field, v: Field): number {
  return h1Norm(minus(u, v)) / h1Norm(v);
}

/** Nμ max|U| |U|: the size in H¹ of the terms of F_N(U), also where they cancel. */
export function driftSize(U: Field): number {
  return wavenumber(U, U.modes) * maxNorm(U) * h1Norm(U);
}

/** The round-off in an identity that differentiates products of fields of degree N the given number of times. */
export function afterDerivatives(derivatives: number, modes: number): Bound {
  return roundOff(
    16 * modes ** derivatives,
    `a product leaves up to 16 in every mode, and differentiating it ${derivatives === 1 ? 'once' : `${derivatives} times`} ` +
      `multiplies that by up to N = ${modes} each time`,
  );
}

/** The round-off in an identity that would be exact if the stage equations were solved exactly. */
export function afterSteps(steps: number, modes: number): Bound {
  const each = 32 * Math.max(modes, 16);
  const oneStep = `round-off stops a stage iteration at up to 8 max(N, 16), with N = ${modes}, and a quadratic quantity feels that up to four times`;
  return roundOff(each * steps, steps === 1 ? oneStep : `${oneStep}, in each of ${steps} steps`);
}

/** The worst of each residual over a list of them, such as one for each step. */
export function worstOf(list: readonly Residuals[], bound: Bound): Measurement[] {
  return Object.keys(list[0] ?? {}).map((quantity) => ({
    quantity,
    value: greatest(list.map((residuals) => residuals[quantity])),
    bound,
    samples: list.length,
  }));
}

/** The worst of all residuals in a list. */
export function worstValue(list: readonly Residuals[]): number {
  return greatest(list.flatMap((residuals) => Object.values(residuals)));
}
