import type { FindingText } from '../statement.js';

export const auxiliaryDrift: FindingText = {
  id: 'auxiliary-drift',
  number: 4,
  weight: 'remark',
  title: 'The end-point values of w and v leave their formulas',
  place: 'Section 3, the exact stochastic update',
  description: String.raw`The noise step moves $U$ and leaves $w$ and $v$ where they are, so $w_N^k$ and $v_N^k$ do not stay the functions of $U_N^k$ that they start as, and a shorter step does not close the gap. Also, the continuous $w$ has a mean, which makes the mean of $\phi$ grow; $P_N$ removes both, which is a choice of gauge.`,
  consequence: String.raw`No theorem changes. The paper claims only the constraints on $\varphi$ and $p$, the stage values of $w$ and $v$ are right, and $U$ never depends on the end-point values. They should not be used as approximations of $w$ and $v$.`,
  statements: ['constraints', 'prop-2.1'],
};
