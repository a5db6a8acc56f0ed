import { inline } from '../formulas/index.js';
import type { PaperStatement } from './hypotheses.js';

export const fig43: PaperStatement = {
  id: 'fig-4.3',
  title: 'Steepening profiles',
  place: 'Figure 4.3',
  label: 'fig:num-wave-four-snapshot-profiles',
  claim: String.raw`The falling side of a pulse steepens sharply while its height grows far less, for each of the noise levels $\varepsilon = 0.01$, $0.1$, $0.5$ and $1$. Profiles are drawn at $t = 0.6$, $0.8$, $1$ and at $T_{\min}$, the first time at which the least slope on the grid takes its minimum.`,
  hypotheses: [
    {
      text: `The initial state is ${inline('pulse')}, sampled on $2N + 1$ points, less its mean.`,
    },
    { text: String.raw`In the paper: $N = 5000$, $\tau = 4\cdot10^{-4}$ and $T = 1.6$.` },
  ],
  dependsOn: ['thm-3.2', 'prop-2.3'],
  notChecked: [
    `The paper's own curves: each is one path of a noise that it does not give.`,
    'Blow-up. A Galerkin solution has a bounded slope, and the paper claims only steepening here.',
  ],
};
