import { display } from '../formulas/index.js';
import { SYMPLECTIC, type PaperStatement } from './hypotheses.js';

export const fig42: PaperStatement = {
  id: 'fig-4.2',
  title: 'Growth of the energy',
  place: 'Figure 4.2',
  label: 'fig:num-energy',
  claim: String.raw`The mean of $\frac12\|U^k\|_{H^1}^2$ grows along a line of slope ${display('energySlope')} where $m$ runs from 1 to 50. The paper's fitted slopes are $0.9981$, $0.9909$ and $0.9966$ times this for $\varepsilon = 0.2$, $0.5$ and $1$.`,
  hypotheses: [
    SYMPLECTIC,
    { text: 'The initial state and the noise are those of Figure 4.1.' },
    { text: String.raw`In the paper: $N = 170$, $\tau = 0.0025$, $T = 50$ and 2000 paths.` },
  ],
  dependsOn: ['prop-3.1'],
  notChecked: [
    `The paper's own numbers to their last digit. It gives neither its random numbers nor its Runge-Kutta method.`,
    'That the computed solutions approximate the equation after the wave has broken. The discrete law holds whether or not they do.',
  ],
};
