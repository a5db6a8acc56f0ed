import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The noise step is exact and keeps the constraints',
  where: ['noiseDirection', 'noiseColumn', 'forcing', 'M'],
  indices: 'fields',
  steps: [
    {
      text: String.raw`The five fields move at the rate $\mathcal B$. That solves the stochastic part of the system and meets both constraints, also with $P_N\xi$ in the place of $\xi$:`,
      shows: ['noiseSubsystem', 'noiseKeepsφ', 'noiseKeepsP'],
    },
  ],
  wrong: [{ noiseDirection: 'calB = [Λ(ξ), Λ(B_t), 0, 0, 0]' }],
});
