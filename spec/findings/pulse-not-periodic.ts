import type { FindingText } from '../statement.js';

export const pulseNotPeriodic: FindingText = {
  id: 'pulse-not-periodic',
  number: 8,
  weight: 'remark',
  title: 'On the torus the pulse has a jump',
  place: 'Section 4, the initial state of Figures 4.3 and 4.4',
  description: String.raw`The pulse $\frac12\operatorname{sech}(6(x-\pi/2))$ takes different values at $0$ and $2\pi$, so on the torus it has a small jump and is not smooth. The $H^3$ norm of its interpolant grows without bound with $N$. Summed over its periodic images, the pulse is smooth and that norm settles.`,
  consequence: String.raw`No theorem changes, and the jump is too small to see in the figures. But this initial state does not meet the hypothesis of Theorem 3.2, a bound in $H^3$ that is uniform in $N$, even at $t = 0$. The summed pulse does.`,
  statements: ['fig-4.3', 'fig-4.4', 'thm-3.2'],
};
