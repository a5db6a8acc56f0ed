import type { FindingText } from '../statement.js';

export const embeddingConstant: FindingText = {
  id: 'embedding-constant',
  number: 10,
  weight: 'remark',
  title: 'C₀ has no stated value, and is smaller for mean zero',
  place: 'Theorem 2.1, and the definition before Theorem 3.2',
  description: String.raw`The paper takes $C_0$ to be the norm of the embedding of $H^1$ in $L^\infty$, and gives no value. That norm has $C_0^2 = \tfrac12\coth\tfrac L2$. The solution has mean zero, and on such fields $C_0^2$ is $1/L$ less. With the paper's constant, the theorem promises no breaking of the pulse within the $T = 1.6$ of Section 4, even without noise; it needs a slightly larger $T$. With the smaller one it does promise it for $\varepsilon \le 0.5$, though not for $\varepsilon = 1$.`,
  consequence: String.raw`The theorem stands with either constant. Whether it covers the paper's own experiment depends on the choice; the checks use the sharp constant for mean zero, and the least $T$ that the theorem admits.`,
  statements: ['thm-2.1'],
};
