import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The splittings that the estimates start from',
  where: ['temporalRemainder'],
  indices: 'stages',
  steps: [
    {
      text: 'The slope at a stage differs from that at the start through the field and through the point:',
      shows: ['stageSlopeSplit'],
    },
    {
      text: 'Let $J$ be the mean of $U_{xx}$ between $X$ and $X^+$.',
      given: ['slopeAcrossStep'],
      shows: ['remainderRegrouped', 'curvatureSplit'],
    },
  ],
  wrong: [{ slopeAcrossStep: 'value(U_x, Xnext) - value(U_x, X) = τ value(U, X) J' }],
});
