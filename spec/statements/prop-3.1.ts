import type { Statement } from '../statement.js';
import { SMALL_STEP, SYMPLECTIC } from './hypotheses.js';

export const prop31: Statement = {
  id: 'prop-3.1',
  title: 'Discrete averaged energy law',
  place: 'Proposition 3.1',
  label: 'prop:fully_discrete_energy',
  claim: String.raw`The deterministic step keeps $\|U\|_{H^1}$. With $G_N = P_N\Lambda\Phi$, on each path $$\|U^{k+1}\|_{H^1}^2 = \|U^k\|_{H^1}^2 + 2\langle \bar U^{k+1}, G_N\Delta W_k\rangle_{H^1} + \|G_N\Delta W_k\|_{H^1}^2,$$ and so the mean energy grows linearly, with no error from the step size: $$\mathbb E\|U^k\|_{H^1}^2 = \mathbb E\|U^0\|_{H^1}^2 + t_k\|G_N\|_{\mathcal L_2(\mathcal U; H^1)}^2.$$`,
  hypotheses: [SYMPLECTIC, SMALL_STEP],
  dependsOn: ['galerkin', 'runge-kutta'],
  notChecked: [
    'That the stages exist on every path, as the expectation requires. They do on the paths that are sampled.',
    'An expectation is tested only down to the smallest effect that its check states.',
  ],
};
