import { display, inline } from '../formulas/index.js';
import type { PaperStatement } from './hypotheses.js';

export const nonlocalForm: PaperStatement = {
  id: 'nonlocal-form',
  title: 'The equation and its nonlocal form',
  place: 'Section 2',
  claim: String.raw`On a torus of length $L$, write $\xi$ for the additive noise $\Phi\,dW/dt$, and $\Lambda$ for the inverse of $1-\partial_x^2$. The stochastic Camassa-Holm equation ${display('equation')} is equivalent to ${display('nonlocalForm')} that is, to ${inline('abstractForm')} with ${inline('F')} and ${inline('H')}. Its solutions keep their mean: ${inline('meanKept')}.`,
  hypotheses: [
    { text: '$u$ is periodic, and smooth enough for the terms to be defined.' },
    { text: 'The noise has mean zero in $x$.' },
  ],
  dependsOn: [],
  notChecked: [
    'The proofs are identities between smooth fields. Their extension to $H^s$, by density, is not checked.',
    'The noise enters the proofs as a formal derivative. That is sound because the equation is linear in $du$ and $dW$; the stochastic integrals themselves are not constructed.',
  ],
  letter: {
    summary: 'The manuscript studies the periodic Camassa–Holm equation with additive noise.',
    onTrust: 'the passage from smooth functions to Sobolev spaces',
  },
};
