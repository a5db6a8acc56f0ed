import { display, inline } from '../formulas/index.js';
import {
  H3_DATA,
  SMALL_STEP,
  STEP_UNDER_ROOT_N,
  SYMPLECTIC,
  UNIFORM_REGULARITY,
  ZERO_MEAN,
  type PaperStatement,
} from './hypotheses.js';

export const thm32: PaperStatement = {
  id: 'thm-3.2',
  title: 'Discrete Riccati inequality',
  place: 'Theorem 3.2',
  label: 'thm:fully_discrete_riccati',
  claim: String.raw`Let $y$ be the mean slope on the discrete characteristic, and $y^+$ that of the next step. Then ${display('discreteRiccati', 'C_Nτ', 'C_2st', 'stageEnergy')} The piecewise linear interpolant obeys ${display('interpolatedRiccati', 'Chat')} If the uniform $H^3$ bound holds on $[0, T]$, then with ${inline('discreteCriticalSlope')}, ${display('regularityEnds', 'blowUpTime')} The paper calls this time $T^*_{N,\tau}$.`,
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
    String.raw`One $C_T$ for all $N$ and $\tau$. The paper gives no value for it, and the least that will do is seen not to grow along finitely many refinements.`,
    'The conclusion is about all $N$ at once. A computation can show the $H^3$ norm growing with $N$, not that it has no bound.',
  ],
  letter: {
    summary:
      'A discrete Riccati inequality (Theorem 3.2) carries the mechanism of breaking over to the scheme.',
    onTrust: 'the uniformity of the constants of Theorem 3.2 beyond the resolutions that were run',
  },
};
