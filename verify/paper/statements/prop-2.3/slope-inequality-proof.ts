import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The equation for r, and the inequalities drawn from it',
  where: ['H', 'r'],
  steps: [
    {
      text: 'The slope less that of the noise has no stochastic term. Where it is least, $r = m$ and $r_x = 0$.',
      given: ['nonlocalForm', 'convolution'],
      shows: ['rEquation', 'rEquationInR'],
    },
    {
      text: String.raw`Each of the three inequalities drops the last term of an identity: a square in the first two, and in the third a term that has its sign once $m \le -\sqrt{8C_J}$:`,
      shows: ['squareOfSum', 'squareOfSlope', 'trappingRegion'],
    },
  ],
  wrong: [
    { rEquation: 'r_t + u r_x = -1/2 u_x^2 + u^2 - Λ(H)' },
    { squareOfSum: '(a + b)^2 = a^2 - b^2 + 1/2 (a + 2 b)^2' },
  ],
});
