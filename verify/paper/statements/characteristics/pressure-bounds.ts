import { greatest, least } from '#arrays';
import { labelsOf } from '#characteristics';
import { pressureSource } from '#galerkin';
import { atMost, controlOverCases, overCases, type Residuals, roundOff } from '#harness';
import { defineCheck, generatedState, sharpEmbeddingSquared, stateCases } from '#paper';
import {
  dx,
  type Field,
  h1,
  lambda,
  maxNorm,
  minus,
  powerOfTwoAtLeast,
  square,
  valuesOnGrid,
  withModes,
} from '#spectral';

const signBound = roundOff(64, 'the inequalities are exact, and A passes through three transforms');
const kernelBound = atMost(
  1e-7,
  'the rule errs by 7e-4 (hκ)⁸, and hκ ≤ ¼ for every wavenumber κ in the integrand',
);

const pressureOf = (u: Field): Field => lambda(pressureSource(u));

/** How far A leaves [½u², C|u|²], over C|u|². The greatest value of the kernel is C = G_L(0). */
function excess(u: Field, A: Field, C: number = sharpEmbeddingSquared(u.length, false)): Residuals {
  const points = powerOfTwoAtLeast(16 * u.modes);
  const [values, pressures] = [u, A].map((f) => valuesOnGrid(f, points));
  const ceiling = C * h1(u, u);
  return {
    '−min A / (G_L(0) |u|²)': -least(pressures) / ceiling,
    'max(½u² − A) / (G_L(0) |u|²)': greatest(values.map((v, j) => (v * v) / 2 - pressures[j])) / ceiling,
    'max A / (G_L(0) |u|²) − 1': greatest(pressures) / ceiling - 1,
  };
}

export default defineCheck({
  title: 'The pressure is a positive kernel applied to the energy density',
  kind: 'round-off',
  claim: String.raw`With $G_L(x) = \cosh(|x| - L/2) / (2\sinh(L/2))$, $$0 \le A = \Lambda(u^2 + \tfrac12 u_x^2) = G_L * (u^2 + \tfrac12 u_x^2) \le G_L(0)\,\|u\|_{H^1}^2,$$ and even $A \ge \tfrac12 u^2$.`,
  run({ solver, seed, sized, problem }) {
    const own = problem && withModes(problem.initial, Math.min(problem.initial.modes, sized(1000, 5000)));
    const cases = {
      arbitrary: stateCases(sized(16, 64)).map((recipe) => generatedState(recipe)),
      count: sized(12, 120),
      seed,
      examples: own && maxNorm(own) > 0 ? [own] : [],
    };

    const againstKernel = (u: Field, A: Field): Residuals => {
      const count = powerOfTwoAtLeast(4 * (u.length + 4 * Math.PI * u.modes));
      const { P, Px } = solver.labelPressure(count)(labelsOf(u, count));
      const distance = (swept: Float64Array, f: Field): number =>
        greatest(valuesOnGrid(f, count).map((value, j) => Math.abs(value - swept[j]))) / greatest(P);
      return {
        'max|G_L ∗ H − ΛH| / max A': distance(P, A),
        'max|G_L′ ∗ H − ∂ₓΛH| / max A': distance(Px, dx(A)),
      };
    };

    const short = {
      ...cases,
      arbitrary: stateCases(8).map((recipe) => generatedState({ ...recipe, length: 0.5 })),
    };
    return {
      inputs: {
        N: `1 to ${sized(16, 64)}`,
        L: '0.1 to 2000',
        ...(own && { "modes of the problem's data": own.modes }),
      },
      measurements: [
        ...overCases(cases, signBound, (u) => excess(u, pressureOf(u))),
        ...overCases(cases, kernelBound, (u) => againstKernel(u, pressureOf(u))),
      ],
      controls: [
        controlOverCases('the kernel of the whole line, whose greatest value is ½', short, signBound, (u) =>
          excess(u, pressureOf(u), 1 / 2),
        ),
        controlOverCases('Λ(u² − uₓ²) in place of A', short, signBound, (u) =>
          excess(u, lambda(minus(square(u), square(dx(u))))),
        ),
        controlOverCases('Λ(u²) in place of A', short, kernelBound, (u) =>
          againstKernel(u, lambda(square(u))),
        ),
      ],
    };
  },
});
