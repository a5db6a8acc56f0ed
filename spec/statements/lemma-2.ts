import type { Statement } from '../statement.js';
import { H3_DATA, SMALL_STEP, STEP_UNDER_ROOT_N, UNIFORM_REGULARITY } from './hypotheses.js';

export const lemma2: Statement = {
  id: 'lemma-2',
  title: 'Consistency of the slope',
  place: 'Lemma 2',
  claim: String.raw`Let $Y^k = U_x^k(X^k)$ be the slope on the discrete characteristic, $V_i^k$ the same at stage $i$, and $\mathcal T^k$ the remainder of the slope balance. With a constant that depends on none of $N$, $\tau$ and $k$, $$\mathbb E|V_i^k - Y^k| \le C_T\,\tau, \qquad \mathbb E|\mathcal T^k| \le C_T\,\tau^2N^{1/2}.$$`,
  hypotheses: [
    H3_DATA,
    SMALL_STEP,
    STEP_UNDER_ROOT_N,
    UNIFORM_REGULARITY,
    {
      text: String.raw`The paper assumes $b_i \ge 0$ throughout its Section 3.2. This lemma does not need it: its proof holds with $|b_i|$.`,
    },
  ],
  dependsOn: ['slope-balance'],
  notChecked: [
    String.raw`One constant for all $N$ and $\tau$. The paper gives no value for it, and finitely many pairs are run.`,
    'The uniform $H^3$ bound, which is a hypothesis and can only be observed.',
  ],
};
