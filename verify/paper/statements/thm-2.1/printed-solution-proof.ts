import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The comparison solution and the difference from it, as the paper prints them',
  where: ['riccatiSolution', 'riccatiNumerator', 'riccatiDenominator'],
  steps: [
    {
      text: 'The fraction is the solution that was proved in parts, and the difference of two squares has a factor $y - z$:',
      provided: ['beforeBlowUp'],
      shows: ['riccatiClosedForm', 'differenceFactored'],
    },
  ],
  wrong: [{ differenceFactored: '-1/2 (y^2 - z^2) = -1/2 (y - z) (y - z)' }],
});
