import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The equation of the slope',
  where: ['H'],
  steps: [
    {
      text: String.raw`Along the flow, $\partial_t + u\,\partial_x$ is the derivative in time.`,
      given: ['nonlocalForm'],
      shows: ['slopeConservative', 'slopeExpanded', 'slopeEquation'],
    },
    {
      text: 'With $U$ the slope along the flow and $I$ its integral from 0, $q_x$ is $e^I$ since both start at 1.',
      given: ['stretching', 'accumulatedSlope'],
      shows: ['stretchingSolved'],
    },
  ],
  wrong: [
    { slopeEquation: 'u_xt + u u_xx = -u_x^2 + u^2 - Λ(H) + dx(Λ(ξ))' },
    { stretchingSolved: 'dt(q_x exp(I)) = 0' },
  ],
});
