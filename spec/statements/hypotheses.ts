// Hypotheses that several statements share.
import { inline } from '../formulas/index.js';
import type { Hypothesis } from '../statement.js';

export const SMOOTH_DATA: Hypothesis = {
  text: String.raw`$u_0 \in H^s$ is deterministic and $\Phi$ is Hilbert-Schmidt into $H_0^{s-2}$, with $s > 5/2$.`,
};

export const ZERO_MEAN: Hypothesis = { text: 'The initial state has mean zero.', condition: 'zero-mean' };

export const SYMPLECTIC: Hypothesis = {
  text: `The tableau is symplectic: ${inline('symplecticCondition')} and ${inline('consistency')}.`,
  condition: 'symplectic',
};

export const INVERTIBLE: Hypothesis = { text: 'The Butcher matrix is invertible.', condition: 'invertible' };

export const SMALL_STEP: Hypothesis = {
  text: String.raw`$\tau$ is so small that each step has its locally unique stages.`,
};

export const STEP_UNDER_ROOT_N: Hypothesis = {
  text: String.raw`$\tau N^{1/2} \le 1$.`,
  condition: 'step-under-root-n',
};

export const UNIFORM_REGULARITY: Hypothesis = {
  text: String.raw`On $[0, T]$ the greatest $\mathbb E\|U^k\|_{H^3}^4$ and the greatest $\mathbb E\|U_i^k\|_{H^3}^4$ add up to at most $M_T$, which depends on neither $N$ nor $\tau$.`,
};

export const H3_DATA: Hypothesis = {
  text: String.raw`$u_0 \in H^3$, and $\Lambda\Phi$ is Hilbert-Schmidt into $H_0^3$.`,
};
