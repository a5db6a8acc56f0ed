import type { FindingText } from '../statement.js';

export const noCertainSurvival: FindingText = {
  id: 'no-certain-survival',
  number: 12,
  weight: 'gap',
  title: 'With noise, no time seems to be survived with probability one',
  place: 'Section 2.2, the hypothesis before the unstopped energy law; Theorem 2.1; (3.22)',
  description: String.raw`The unstopped energy law and the equation for $\mathbb E[U]$ assume $\mathbb P(\tau_\infty > T) = 1$. But a noise path that pushes one mode hard enough breaks even still water, as early as one likes: at the speed $v$ the time falls like $v^{-1/2}$. Brownian motion stays close to any such path with positive probability. If the breaking time depends continuously on the noise, which we have not proved, then $\mathbb P(\tau_\infty \le T) > 0$ for every $T > 0$ whenever $\Phi \ne 0$.`,
  consequence: String.raw`No theorem is overturned, and the stopped law needs no such hypothesis. With noise, the unstopped laws should be read as approximations, good while breaking is too rare to matter, and the conclusion of Theorem 2.1 would be trivial, since it would hold for any data. What its condition adds in the computed cases is that nearly every path breaks by $T_0$. Hypothesis (3.22) is then in doubt for every $T$ as well: on a path that breaks, the $H^3$ norm grows without bound with $N$, however rare the path. No sample of paths can show a moment to be uniform in $N$.`,
  statements: ['energy-law', 'characteristics', 'thm-2.1', 'lemma-2', 'thm-3.2'],
};
