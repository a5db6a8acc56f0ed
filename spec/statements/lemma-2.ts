import { display, inline } from '../formulas/index.js';
import {
  H3_DATA,
  SMALL_STEP,
  STEP_UNDER_ROOT_N,
  UNIFORM_REGULARITY,
  type PaperStatement,
} from './hypotheses.js';

export const lemma2: PaperStatement = {
  id: 'lemma-2',
  title: 'Consistency of the slope',
  place: 'Lemma 2',
  claim: String.raw`Let ${inline('slopeAtStart')} be the slope on the discrete characteristic, ${inline('slopeAtStage')} the same at a stage, and $\mathcal T$ the remainder of the slope balance. With a constant that depends on neither $N$, nor $\tau$, nor the step, ${display('stageConsistency', 'temporalConsistency')}`,
  hypotheses: [
    H3_DATA,
    SMALL_STEP,
    STEP_UNDER_ROOT_N,
    UNIFORM_REGULARITY,
    {
      text: String.raw`The paper assumes that no weight is negative throughout its Section 3.2. This lemma does not need it: its proof holds with $|b_i|$.`,
    },
  ],
  dependsOn: ['slope-balance'],
  notChecked: [
    String.raw`One constant for all $N$ and $\tau$. The paper gives no value for it, and finitely many pairs are run.`,
    'The uniform $H^3$ bound, which is a hypothesis and can only be observed.',
  ],
};
