import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The two forms of the equation are equivalent',
  where: ['H', 'F'],
  steps: [
    {
      text: String.raw`$\Lambda$ leaves only first derivatives in the nonlinear terms:`,
      shows: ['smoothedNonlinearity', 'localNonlinearity'],
    },
    {
      text: 'The equation gives the nonlocal form.',
      given: [{ formula: 'equation', solvedFor: ['ξ'] }],
      shows: ['nonlocalForm', 'abstractForm'],
    },
    { text: 'The nonlocal form gives the equation.', given: ['nonlocalForm'], shows: ['equation'] },
  ],
  wrong: [
    { nonlocalForm: 'u_t + u u_x = -Λ(dx(u^2 + u_x^2)) + Λ(ξ)' },
    { nonlocalForm: 'u_t + u u_x = -Λ(dx(u^2 + 1/2 u_x^2)) + ξ' },
  ],
});
