import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The comparison solution and its blow-up time',
  where: ['riccatiSolution', 'riccatiNumerator', 'riccatiDenominator', 'blowUpTime'],
  steps: [
    {
      text: 'The closed form solves the Riccati equation:',
      provided: ['steepStart', 'beforeBlowUp'],
      shows: ['riccatiEquation', 'riccatiStart'],
    },
    {
      text: String.raw`Its denominator falls from $2c$. It reaches zero at $T_0$, where the numerator is positive, so $z \to -\infty$:`,
      provided: ['steepStart'],
      shows: ['denominatorVanishes', 'numeratorStays'],
    },
  ],
  wrong: [
    { blowUpTime: 'T_0 = frac(1, c) log(frac(-y_0 - c, c - y_0))' },
    { riccatiEquation: 'z_t = -z^2 + c^2' },
  ],
});
