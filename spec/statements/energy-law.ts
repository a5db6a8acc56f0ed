import { inline } from '../formulas/index.js';
import type { Statement } from '../statement.js';
import { SMOOTH_DATA } from './hypotheses.js';

export const energyLaw: Statement = {
  id: 'energy-law',
  title: 'Averaged energy law',
  place: 'Section 2.2',
  claim: String.raw`The drift does no work: ${inline('driftOrthogonal')}. Let $\tau_R$ be the first time at which $\|u\|_{H^s}$ reaches $R$, or $R$ if that is sooner, and let $C_\Phi$ be the squared Hilbert-Schmidt norm of $\Lambda\Phi$ into $H^1$. On each path $$\|u(t\wedge\tau_R)\|_{H^1}^2 = \|u_0\|_{H^1}^2 + 2\int_0^{t\wedge\tau_R}\langle u, \Lambda\Phi\,dW\rangle_{H^1} + C_\Phi\,(t\wedge\tau_R),$$ and therefore $$\mathbb E\|u(t\wedge\tau_R)\|_{H^1}^2 = \|u_0\|_{H^1}^2 + C_\Phi\,\mathbb E[t\wedge\tau_R].$$ Under the last hypothesis the stopping can be dropped: for $t \le T$ the energy $E = \frac12\|u\|_{H^1}^2$ has the mean $\frac12\|u_0\|_{H^1}^2 + \frac12 C_\Phi t$.`,
  hypotheses: [
    SMOOTH_DATA,
    {
      text: String.raw`For the law without stopping only: $\mathbb P(\tau_\infty > T) = 1$ and $\mathbb E\sup_{t\le T}\|u(t)\|_{H^s}^2 < \infty$.`,
    },
  ],
  dependsOn: ['nonlocal-form', 'lemma-1'],
  notChecked: [
    String.raw`Itô's formula in a Hilbert space, and the uniform integrability that lets $R \to \infty$.`,
    'The last hypothesis. A sample can show that no sampled path broke before $T$, never that breaking has probability zero.',
  ],
};
