import { inline } from '../formulas/index.js';
import type { Statement } from '../statement.js';
import { INVERTIBLE, SMALL_STEP, SYMPLECTIC, ZERO_MEAN } from './hypotheses.js';

export const thm31: Statement = {
  id: 'thm-3.1',
  title: 'Discrete multi-symplectic law',
  place: 'Theorem 3.1',
  claim: String.raw`Let $\Omega = \int ω\,dx$, with ${inline('ωInFields')} and ${inline('κInFields')} taken on the discrete fields. Almost surely, at every step, $$\Omega(Z^{k+1}) - \Omega(Z^k) + \tau\sum_i b_i\int \partial_x κ(Z_i^k)\,dx = 0.$$ On the torus the last integral vanishes for any fields, so the content is that $\Omega$ is conserved.`,
  hypotheses: [SYMPLECTIC, INVERTIBLE, ZERO_MEAN, SMALL_STEP],
  dependsOn: ['prop-2.2', 'runge-kutta', 'constraints'],
  notChecked: [
    'That the stages depend differentiably on the state. The tangents are computed on the states that are tried.',
  ],
};
