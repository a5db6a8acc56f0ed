import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The slope balance, whatever the coefficients',
  where: ['updateU', 'temporalRemainder'],
  indices: 'stages',
  steps: [{ text: 'For any stage fields and any points,', shows: ['slopeBalance'] }],
  wrong: [{ updateU: 'Ubar = U + τ sum(i, Q_i)' }],
});
