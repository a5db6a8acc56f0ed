import { display } from '../formulas/index.js';
import type { Statement } from '../statement.js';
import { SMOOTH_DATA } from './hypotheses.js';

export const characteristics: Statement = {
  id: 'characteristics',
  title: 'The flow and the slope along it',
  place: 'Section 2.2',
  claim: String.raw`Let $q_t = u(t, q)$ with $q(0, x) = x$, and let $U = u_x(t, q)$ be the slope along this flow. Then $$q_x = \exp\int_0^t U\,ds > 0, \qquad q(t, x + L) = q(t, x) + L,$$ so $q(t, \cdot)$ is a diffeomorphism of the torus. The rate of change of $U$ is the value at $q$ of ${display('slopeEquation')} The kernel of $\Lambda$ is positive and bounded, so $A = (\Lambda H)(t, q)$ satisfies $0 \le A \le C_L\|u\|_{H^1}^2$. Under the last hypothesis, for almost every $t \le T$, $$\frac{d}{dt}\mathbb E[U] = -\tfrac12\mathbb E[U^2] + \mathbb E[u(t, q)^2] - \mathbb E[A].$$`,
  hypotheses: [
    SMOOTH_DATA,
    {
      text: String.raw`For the equation of $\mathbb E[U]$ only: $\mathbb P(\tau_\infty > T) = 1$ and $\mathbb E\sup_{t\le T}\|u(t)\|_{H^s}^2 < \infty$.`,
    },
  ],
  dependsOn: ['nonlocal-form', 'lemma-1'],
  notChecked: [
    'That the noise along a characteristic is a square-integrable martingale when infinitely many modes are forced, and that the stopping can be removed.',
    'The last hypothesis, which no finite sample can establish.',
  ],
};
