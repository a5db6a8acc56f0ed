import type { FindingText } from '../statement.js';

export const oneWayContinuation: FindingText = {
  id: 'one-way-continuation',
  number: 15,
  weight: 'gap',
  title: 'Under noise, the continuation criterion as printed says that every path breaks',
  place: 'Lemma 1, (2.3)',
  description: String.raw`The lemma equates two events: that $\tau_\infty$ is finite, and that the norm in $W^{1,\infty}$ is unbounded as $t \uparrow \tau_\infty$. But with $\Phi \ne 0$ the second also holds on almost every path that lives for ever. By (2.9), $\|u\|_{H^1}^2$ is its initial value, plus $C_\Phi t$, plus a martingale whose quadratic variation is at most $4C_\Phi\int\|u\|_{H^1}^2\,dt$. Were the norm bounded, the martingale would be $o(t)$, and the norm would grow like $C_\Phi t$ after all. As printed, the lemma therefore says that almost every path breaks, whatever the data. That may be so, and we do not refute it. But it is not proved, it is far more than a continuation criterion, and it would leave Theorem 2.1 only its time $T_0$ to add.`,
  consequence: String.raw`No later result changes: the paper uses only that a finite $\tau_\infty$ makes the norm unbounded. That direction is the one that we state and check.`,
  statements: ['lemma-1', 'prop-2.3'],
};
