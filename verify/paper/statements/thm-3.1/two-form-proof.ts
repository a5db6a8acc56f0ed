import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'How a Runge-Kutta step changes the two-form',
  where: ['stageU', 'stageφ', 'stageP', 'updateU', 'updateφ', 'updateP', 'symplecticDefect'],
  indices: 'stages',
  steps: [
    {
      text: 'For any tableau and at every point, the two terms of $ω$ change by their weighted rates at the stages, less a sum that vanishes for a symplectic tableau:',
      shows: ['twoFormOfStepφ', 'twoFormOfStepP'],
    },
  ],
  wrong: [{ symplecticDefect: 'm_ij = b_i a_ji + b_j a_ij - b_i b_j' }],
});
