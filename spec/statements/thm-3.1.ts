import { display, inline } from '../formulas/index.js';
import { INVERTIBLE, SMALL_STEP, SYMPLECTIC, ZERO_MEAN, type PaperStatement } from './hypotheses.js';

export const thm31: PaperStatement = {
  id: 'thm-3.1',
  title: 'Discrete multi-symplectic law',
  place: 'Theorem 3.1',
  claim: `Let ${inline('Ω')}, with ${inline('ωInFields')} and ${inline('κInFields')} taken on the discrete fields. Almost surely, at every step, ${display('discreteSymplecticLaw')} On the torus the last integral vanishes for any fields, so the content is ${inline('omegaKept')}.`,
  hypotheses: [SYMPLECTIC, INVERTIBLE, ZERO_MEAN, SMALL_STEP],
  dependsOn: ['prop-2.2', 'runge-kutta', 'constraints'],
  notChecked: [
    'That the stages depend differentiably on the state. The tangents are computed on the states that are tried.',
  ],
  letter: {
    summary:
      'It then proposes a Fourier–Galerkin splitting scheme with symplectic Runge–Kutta steps, and proves a discrete energy law and a discrete symplectic law (Proposition 3.1, Theorem 3.1).',
    onTrust: 'the differentiability of the stages in the initial state',
  },
};
