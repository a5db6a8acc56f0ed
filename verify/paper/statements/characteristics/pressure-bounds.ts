import type { FormulaBook } from '#algebra';
import { greatest } from '#arrays';
import { labelsOf } from '#characteristics';
import { atMost, controlOverCases, overCases, type Residuals } from '#harness';
import { generatedState, stateCases } from '#paper/cases/generated-states';
import { defineCheck } from '#paper/context';
import { display, inline } from '#spec/formulas/index';
import { dx, type Field, maxNorm, powerOfTwoAtLeast, valuesOnGrid, withModes } from '#spectral';

const kernelBound = atMost(
  1e-7,
  'the rule errs by 7e-4 (hκ)⁸, and hκ ≤ ¼ for every wavenumber κ in the integrand',
);

export default defineCheck({
  title: 'The pressure is a positive kernel applied to the energy density',
  kind: 'round-off',
  claim: `With ${inline('H')}, the pressure ${display('pressure')} is the convolution of $H$ with the kernel $G$, which the solver along characteristics sweeps.`,
  run({ solver, formulas, seed, sized, problem }) {
    const own = problem && withModes(problem.initial, Math.min(problem.initial.modes, sized(1000, 5000)));
    const cases = {
      arbitrary: stateCases(sized(16, 64)).map((recipe) => generatedState(recipe)),
      count: sized(12, 60),
      seed,
      examples: own && maxNorm(own) > 0 ? [own] : [],
    };

    const againstKernel =
      (texts: FormulaBook) =>
      (u: Field): Residuals => {
        const A = texts.field('pressure', { u });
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
      measurements: formulas.judged((f) => overCases(cases, kernelBound, againstKernel(f))),
      controls: [
        controlOverCases(
          '0.49999 for the ½ in H',
          short,
          kernelBound,
          againstKernel(formulas.with({ H: 'H = u^2 + 0.49999 u_x^2' })),
        ),
      ],
    };
  },
});
