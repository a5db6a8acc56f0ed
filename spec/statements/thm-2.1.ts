import { display, inline } from '../formulas/index.js';
import { SMOOTH_DATA, ZERO_MEAN, type PaperStatement } from './hypotheses.js';

export const thm21: PaperStatement = {
  id: 'thm-2.1',
  title: 'Riccati criterion',
  place: 'Theorem 2.1',
  label: 'thm:continuous_riccati',
  claim: String.raw`Let ${inline('embedding')}, and put ${display('C_2', 'criticalSlope')} As long as no path has broken, the mean $y$ of the slope along the characteristic from $x_0$ obeys ${display('meanRiccati')} So it stays under the solution of ${inline('riccatiEquation')} that starts at the same slope $y_0$. That solution reaches $-\infty$ at ${display('blowUpTime')} Hence the wave breaks by then with positive probability: ${display('breakingProbability')}`,
  hypotheses: [
    SMOOTH_DATA,
    ZERO_MEAN,
    { text: `For every $T'$, ${inline('momentAssumption')}.` },
    { text: `For some $T$ and $x_0$, ${inline('steepEnough')}.` },
  ],
  dependsOn: ['energy-law', 'characteristics', 'prop-2.3'],
  notChecked: [
    'The moment assumption. It concerns all paths, and a sample cannot establish it.',
    'The conclusion for data other than those that were run. For those, the positive probability is a confidence bound from computed paths, not a proof.',
  ],
  letter: {
    summary:
      'It shows that a solution can end only by wave breaking, and that steep data break with positive probability (Theorem 2.1).',
  },
};
