import { proofCheck } from '#algebra';

export default proofCheck({
  title: 'The two algebraic steps of the inequality',
  indices: 'stages',
  steps: [
    {
      text: String.raw`For weights $b_i \ge 0$ that add up to 1 the last sum is not negative, so $\sum_i b_iV_i^2 \ge η^2$ with $η = \sum_i b_iV_i$:`,
      shows: ['weightedVariance'],
    },
    {
      text: 'And $y$ can take the place of $η$ at the cost of their difference:',
      shows: ['exchangeOfSquares'],
    },
  ],
  wrong: [{ weightedVariance: 'sum(i, sum(j, b_i b_j V_j^2)) = (sum(i, b_i V_i))^2' }],
});
