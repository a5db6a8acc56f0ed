import type { FindingText } from '../statement.js';

export const embeddingConstant: FindingText = {
  id: 'embedding-constant',
  number: 10,
  title: 'C₀ is left open, and it matters',
  place: 'Theorem 2.1',
  description: String.raw`The theorem takes any $C_0$ with $\|u\|_{L^\infty} \le C_0\|u\|_{H^1}$. The least is $C_0^2 = \tfrac12\coth\tfrac L2$ on all of $H^1$, and $1/L$ less on the fields of mean zero, where the solution lives. For the pulse of Section 4 with $T = 1.6$, the first gives $T_0 > T$ even without noise, so the theorem says nothing. The second gives $T_0 < T$ for $\varepsilon \le 0.5$, but not for $\varepsilon = 1$.`,
  consequence: String.raw`The theorem stands with either constant. Whether it covers the paper's own experiment depends on the choice; the checks use the sharp constant for mean zero, and the least $T$ that the theorem admits.`,
  statements: ['thm-2.1'],
};
