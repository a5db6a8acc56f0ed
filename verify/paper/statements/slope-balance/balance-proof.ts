import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The slope balance, whatever the coefficients',
  where: ['updateU', 'temporalRemainder'],
  indices: 'stages',
  startsFrom: ['slopeAcrossStep'],
  steps: [
    { text: 'For any stage fields and any points,', shows: ['slopeBalance'] },
    {
      text: 'What follows is the bookkeeping of Lemma 2 and Theorem 3.2. It is true of any functions, so it can show a misprint and is no evidence for either. Let $J$ be the mean of $U_{xx}$ between $X$ and $X^+$.',
      given: ['slopeAcrossStep'],
      shows: ['remainderRegrouped', 'curvatureSplit', 'stageSlopeSplit'],
    },
    {
      text: "The first line gives Jensen's inequality for weights that are not negative, and the second lets $y$ take the place of $η$:",
      shows: ['weightedVariance', 'exchangeOfSquares'],
    },
  ],
  wrong: [{ updateU: 'Ubar = U + τ sum(i, Q_i)' }],
});
