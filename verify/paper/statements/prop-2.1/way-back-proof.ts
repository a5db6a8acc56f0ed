import { proofCheck } from '#algebra';
import { eliminating } from '#paper/five-field/assumptions';

export default proofCheck({
  title: 'The five rows give the equation',
  where: ['forcing'],
  steps: [
    {
      text: 'Nothing is assumed of the auxiliary fields but the rows, and the first row is differentiated once.',
      given: eliminating('row1', 'row2', 'row5'),
      shows: ['equation'],
    },
  ],
  wrong: [{ row1: '1/2 φ_t - 1/2 p_t - v_x = -w - u^2 - 1/2 p^2 + 1/2 B_t' }, { row5: '1/2 u_t = -u p + v' }],
});
