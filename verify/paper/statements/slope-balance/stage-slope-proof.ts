import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The stage-slope identity, for every N',
  where: ['H', 'F', 'h', 'projectionRemainder'],
  startsFrom: ['stageSlope'],
  steps: [
    { text: 'Without the projection it is the continuous law:', shows: ['unprojectedSlopeIdentity'] },
    {
      text: 'The projection adds the remainder and nothing else.',
      given: ['stageSlope'],
      shows: ['stageSlopeDerivative', 'stageSlopeIdentity'],
    },
  ],
  wrong: [
    { stageSlopeIdentity: 'Q_x + U U_xx = -1/2 U_x^2 + U^2 - Λ(P_N(h)) + calR' },
    { projectionRemainder: 'calR = dx(U U_x - P_N(U U_x))' },
  ],
});
