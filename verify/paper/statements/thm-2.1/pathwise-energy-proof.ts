import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'On each path, a small noise changes the energy little',
  where: ['H', 'F'],
  steps: [
    {
      text: 'With the noise $Z$ taken out, half the rate of change of the squared norm is',
      given: ['abstractForm', 'convolution'],
      shows: ['energyLessNoise'],
    },
    {
      text: 'This needs only two derivatives of $Z$ and one of $u$, so the energy itself bounds it:',
      shows: ['workOnNoise'],
    },
  ],
  wrong: [
    { energyLessNoise: 'h1(u - Z, u_t - Z_t) = h1(Z, F)' },
    { workOnNoise: 'h1(Z, F) = integral(Z_x (u^2 + 1/2 u_x^2) + Z_xx u u_x)' },
  ],
});
