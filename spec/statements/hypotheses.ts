// Hypotheses that several statements share.
import { inline } from '../formulas/index.js';
import type { Hypothesis, Statement } from '../statement.js';

/** A property of the run's method or problem that can be decided before any check runs. */
export type Condition =
  | 'symplectic'
  | 'invertible'
  | 'nonnegative-weights'
  | 'zero-mean'
  | 'noisy'
  | 'nontrivial'
  | 'step-under-root-n';

export type PaperStatement = Statement<Condition>;

export const SMOOTH_DATA: Hypothesis<Condition> = {
  text: String.raw`$u_0 \in H^s$ is deterministic, with $s > 5/2$, and the noise has mean zero and ${inline('smoothNoise')}.`,
};

export const ZERO_MEAN: Hypothesis<Condition> = {
  text: 'The initial state has mean zero.',
  condition: 'zero-mean',
};

export const SYMPLECTIC: Hypothesis<Condition> = {
  text: `The tableau is symplectic: ${inline('symplecticCondition')} and ${inline('consistency')}.`,
  condition: 'symplectic',
};

export const INVERTIBLE: Hypothesis<Condition> = {
  text: 'The Butcher matrix is invertible.',
  condition: 'invertible',
};

export const SMALL_STEP: Hypothesis<Condition> = {
  text: String.raw`$\tau$ is so small that each step has its locally unique stages.`,
};

export const STEP_UNDER_ROOT_N: Hypothesis<Condition> = {
  text: `${inline('stepUnderRootN')}.`,
  condition: 'step-under-root-n',
};

export const UNIFORM_REGULARITY: Hypothesis<Condition> = {
  text: String.raw`On $[0, T]$, with an $M_T$ that depends on neither $N$ nor $\tau$, ${inline('uniformRegularity')}.`,
};

export const H3_DATA: Hypothesis<Condition> = {
  text: String.raw`$u_0 \in H^3$, and $\Lambda\Phi$ is Hilbert-Schmidt into $H_0^3$.`,
};
