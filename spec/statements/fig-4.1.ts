import { inline } from '../formulas/index.js';
import type { PaperStatement } from './hypotheses.js';

export const fig41: PaperStatement = {
  id: 'fig-4.1',
  title: 'Strong convergence',
  place: 'Figure 4.1',
  label: 'fig:num-convergence',
  claim: String.raw`At $T = 0.5$ the root-mean-square $H^1$ error, against a finer solution on the same noise path, falls in proportion to the step: ${inline('strongOrder')}. The paper fits the slopes $1.0658$, $1.0656$ and $1.0656$ for the noise levels $\varepsilon = 0.2$, $0.5$ and $1$.`,
  hypotheses: [
    {
      text: String.raw`${inline('trigonometricProfile')} on a torus of length $2\pi$, with noise ${inline('noiseLevels')} in 50 modes.`,
    },
    {
      text: String.raw`In the paper: $N = 170$, $\tau = 10^{-2}2^{-j}$ for $j = 0, \dots, 4$, a reference step of $1.5625\cdot10^{-4}$, and 2000 paths.`,
    },
  ],
  dependsOn: ['runge-kutta'],
  notChecked: [
    `The paper's own numbers to their last digit. It gives neither its random numbers nor its Runge-Kutta method.`,
    'A theorem of convergence. The paper has none; the order is an observation, there and here.',
  ],
  letter: {
    summary:
      'Experiments show the order of convergence, the growth of the energy and the steepening of a pulse.',
    onTrust: 'the last digits of the published experiments, whose random numbers are not given',
  },
};
