import { display, inline } from '../formulas/index.js';
import type { PaperStatement } from './hypotheses.js';

export const galerkin: PaperStatement = {
  id: 'galerkin',
  title: 'The semi-discrete system',
  place: 'Section 3',
  claim: `Let $P_N$ project on $S_N$, the real trigonometric polynomials of degree $N$ and mean zero. The Galerkin solution starts at $P_Nu_0$ and solves ${display('galerkinStrong')} Its drift is ${inline('projectedDrift')}, and ${inline('projectedDriftOrthogonal')} for every $u$ in $S_N$. Without noise this is the multi-symplectic system ${display('projectedMatrixForm')} for five fields in $S_N$, and eliminating four of them leaves ${display('eliminated')}`,
  hypotheses: [{ text: '$P_N$ is the exact projection: products are formed without aliasing.' }],
  dependsOn: ['nonlocal-form', 'prop-2.1'],
  notChecked: [
    'That the stochastic system has a unique maximal adapted solution. It is the standard result for a locally Lipschitz drift.',
  ],
};
