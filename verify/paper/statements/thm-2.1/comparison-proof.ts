import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'A subsolution stays under the comparison solution',
  steps: [
    {
      text: String.raw`Let $y$ fall short of the Riccati equation by $σ \ge 0$. Then $e^I(y - z)$ starts at zero and cannot rise.`,
      given: ['subsolution', 'riccatiEquation', 'integratingFactor'],
      shows: ['comparison'],
    },
  ],
  wrong: [{ integratingFactor: 'I_t = y + z' }],
});
