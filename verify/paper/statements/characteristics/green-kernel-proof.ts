import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The kernel of Λ',
  where: ['kernel'],
  steps: [
    {
      text: String.raw`On $0 \le x \le L$, $G$ solves the homogeneous equation, closes up, and has a unit jump in its slope. So it is the periodic kernel of $\Lambda$, and as a quotient of positive terms it is positive:`,
      provided: ['kernelDenominator'],
      shows: ['kernelEquation', 'kernelPeriodic', 'kernelJump'],
    },
  ],
  wrong: [{ kernel: 'G = 1/2 exp(-x)' }, { kernel: 'G = frac(cosh(x - 1/2 L), sinh(1/2 L))' }],
});
