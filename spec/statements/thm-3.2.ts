import { display } from '../formulas/index.js';
import type { Statement } from '../statement.js';
import {
  H3_DATA,
  SMALL_STEP,
  STEP_UNDER_ROOT_N,
  SYMPLECTIC,
  UNIFORM_REGULARITY,
  ZERO_MEAN,
} from './hypotheses.js';

export const thm32: Statement = {
  id: 'thm-3.2',
  title: 'Discrete Riccati inequality',
  place: 'Theorem 3.2',
  label: 'thm:fully_discrete_riccati',
  claim: String.raw`Let $y^k = \mathbb E[Y^k]$ be the mean slope on the discrete characteristic, and $C_{2,\mathrm{st}} = 2C_0^2\sup_k\sum_i b_i\,\mathbb E\|U_i^k\|_{H^1}^2$. Then $$\frac{y^{k+1} - y^k}{\tau} \le -\tfrac12(y^k)^2 + \tfrac12C_{N,\tau}, \qquad C_{N,\tau} = C_{2,\mathrm{st}} + C_T\left(2N^{-1/2} + \tau + 2\tau N^{1/2}\right),$$ and the piecewise linear interpolant obeys the same inequality with $c^2 = C_{N,\tau} + C_T\tau$ in the place of $C_{N,\tau}$. If $y_0 < -c$, the uniform $H^3$ bound can hold on $[0, T]$ only if $T$ is less than the comparison time ${display('blowUpTime')} which the paper calls $T^*_{N,\tau}$.`,
  hypotheses: [
    SYMPLECTIC,
    { text: 'No weight is negative.', condition: 'nonnegative-weights' },
    ZERO_MEAN,
    H3_DATA,
    SMALL_STEP,
    STEP_UNDER_ROOT_N,
    UNIFORM_REGULARITY,
    {
      text: 'There is a slope to follow: the data is not constant, or there is noise.',
      condition: 'nontrivial',
    },
  ],
  dependsOn: ['slope-balance', 'lemma-2', 'thm-2.1'],
  notChecked: [
    'The constant $C_T$, which the paper does not give. Measured remainders take its place.',
    'The conclusion is about all $N$ at once. A computation can show the $H^3$ norm growing with $N$, not that it has no bound.',
  ],
};
