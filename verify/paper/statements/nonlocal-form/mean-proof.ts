import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The mean is conserved',
  steps: [
    {
      text: 'Noise of mean zero is the derivative of a periodic field, and so is the drift.',
      given: ['forcing', 'nonlocalForm'],
      shows: ['meanKept'],
    },
  ],
  wrong: [{ forcing: 'ξ = B_t' }, { nonlocalForm: 'u_t + u u_x = -Λ(u^2 + 1/2 u_x^2) + Λ(ξ)' }],
});
