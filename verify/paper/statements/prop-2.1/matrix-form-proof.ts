import { proofCheck } from '#algebra';
import { rowByRow, rows, SYSTEM } from '#paper/five-field/assumptions';

export default proofCheck({
  title: 'The five rows are the matrix form',
  where: [...SYSTEM, 'noiseColumn'],
  indices: 'fields',
  // The matrix form leaves a constant in w free, which the definition of w fixes.
  derivedElsewhere: ['row1', 'row2', 'row4', 'row5'],
  steps: [
    { text: 'The rows give the matrix form.', given: rows('row1', 'row2', 'row5'), shows: ['matrixForm'] },
    {
      text: 'The matrix form gives the rows.',
      given: [rowByRow('matrixForm')],
      shows: ['row1', 'row2', 'row3', 'row4', 'row5'],
    },
  ],
  wrong: [{ S: 'S = -w u - 1/2 u^3 - u p^2 + p v' }],
});
