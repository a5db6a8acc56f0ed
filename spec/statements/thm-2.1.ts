import { display, inline } from '../formulas/index.js';
import type { Statement } from '../statement.js';
import { SMOOTH_DATA, ZERO_MEAN } from './hypotheses.js';

export const thm21: Statement = {
  id: 'thm-2.1',
  title: 'Riccati criterion',
  place: 'Theorem 2.1',
  label: 'thm:continuous_riccati',
  claim: String.raw`Let $\|u\|_{L^\infty} \le C_0\|u\|_{H^1}$, and put $c^2 = C_2(T) = 2C_0^2\left(\|u_0\|_{H^1}^2 + C_\Phi T\right)$. As long as no path has broken, the mean slope along the characteristic from $x_0$ stays under the solution of ${inline('riccatiEquation')} that starts at $y_0 = u_{0x}(x_0)$. That solution reaches $-\infty$ at ${display('blowUpTime')} Hence the wave breaks by the time $T_0$ with positive probability.`,
  hypotheses: [
    SMOOTH_DATA,
    ZERO_MEAN,
    {
      text: String.raw`$\mathbb E\sup_{t\le T'}\|u(t)\|_{H^s}^2 < \infty$ for every $T'$ with $\mathbb P(\tau_\infty > T') = 1$.`,
    },
    { text: String.raw`For some $T$ and $x_0$, $y_0 < -\sqrt{C_2(T)}$ and $T_0 < T$.` },
  ],
  dependsOn: ['energy-law', 'characteristics', 'prop-2.3'],
  notChecked: [
    'The moment assumption. It concerns all paths, and a sample cannot establish it.',
    'The conclusion for data other than those that were run. For those, the positive probability is a confidence bound from computed paths, not a proof.',
  ],
};
