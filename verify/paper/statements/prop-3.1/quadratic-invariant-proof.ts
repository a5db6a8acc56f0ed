import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'A symplectic step keeps the energy',
  where: ['stageU', 'updateU', 'symplecticDefect'],
  indices: 'stages',
  steps: [
    {
      text: String.raw`This holds for any tableau and any stage derivatives. The first sum vanishes since the drift is orthogonal to the state, and the second since a symplectic tableau has $m_{ij} = 0$:`,
      shows: ['energyOfStep'],
    },
  ],
  wrong: [{ symplecticDefect: 'm_ij = b_i a_ji + b_j a_ij - b_i b_j' }],
});
