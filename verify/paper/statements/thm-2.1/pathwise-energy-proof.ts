import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'On each path, a small noise changes the energy little',
  where: ['H', 'F', 'lessNoise'],
  steps: [
    {
      text: 'With the noise $Z$ taken out, the field moves with the drift, and that gives half the rate of its squared norm.',
      given: ['abstractForm', 'convolution'],
      shows: ['rateLessNoise', 'energyLessNoise'],
    },
    {
      text: 'This needs only two derivatives of $Z$ and one of $u$, so the energy itself bounds it:',
      shows: ['workOnNoise'],
    },
  ],
  wrong: [
    { energyLessNoise: 'h1(V, u_t - Z_t) = h1(Z, F)' },
    { workOnNoise: 'h1(Z, F) = integral(Z_x (u^2 + 1/2 u_x^2) + Z_xx u u_x)' },
  ],
});
