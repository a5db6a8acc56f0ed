import { proofCheck } from '#algebra';
import { rowByRow, SYSTEM } from '#paper/five-field/assumptions';

export default proofCheck({
  title: 'The local conservation law',
  where: ['ω', 'κ', ...SYSTEM, 'noiseColumn'],
  indices: 'fields',
  steps: [
    {
      text: 'The noise does not depend on the state, so the variation does not feel it.',
      given: [rowByRow('matrixForm')],
      shows: ['variationalEquation', 'conservationLaw'],
    },
  ],
  wrong: [{ noiseColumn: 'calG = [1/2 B_t, -1/2 u ξ, 0, 0, 1/2 u ξ]' }, { conservationLaw: 'ω_t - κ_x = 0' }],
});
