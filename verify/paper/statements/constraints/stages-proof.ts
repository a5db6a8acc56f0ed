import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The constraints pass through a Runge-Kutta step',
  where: ['stageU', 'stageφ', 'stageP', 'updateU', 'updateφ', 'updateP'],
  indices: 'stages',
  steps: [
    {
      text: 'If the constraints hold at the start and at the stages, these sums vanish. With an invertible matrix so does each bracket:',
      shows: ['stageConstraintφ', 'stageConstraintP'],
    },
    { text: 'Then the constraints hold at the end:', shows: ['endConstraintφ', 'endConstraintP'] },
  ],
  wrong: [{ stageφ: 'φ_i = φ + τ sum(j, a_ji Qφ_j)' }],
});
