import { proofCheck } from '#algebra';
import { eliminating, rowByRow, rows, SYSTEM } from '#paper/five-field/assumptions';

export default proofCheck({
  title: 'The projected five-field system is the Galerkin system',
  where: SYSTEM,
  indices: 'fields',
  steps: [
    {
      text: 'For five fields in $S_N$, the matrix form gives the rows.',
      given: ['inGalerkinSpace', rowByRow('projectedMatrixForm')],
      shows: ['projectedRow1', 'projectedRow2', 'row3', 'row4', 'projectedRow5'],
    },
    {
      text: 'The rows give the matrix form.',
      given: ['inGalerkinSpace', ...rows('projectedRow1', 'projectedRow2', 'projectedRow5')],
      shows: ['projectedMatrixForm'],
    },
    {
      text: 'The auxiliary fields can be eliminated.',
      given: eliminating('projectedRow1', 'projectedRow2', 'projectedRow5'),
      shows: ['eliminated'],
    },
  ],
  wrong: [{ projectedRow5: '1/2 u_t = -u p + v' }],
});
