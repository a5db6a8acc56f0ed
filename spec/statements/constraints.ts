import { display } from '../formulas/index.js';
import { INVERTIBLE, SMALL_STEP, ZERO_MEAN, type PaperStatement } from './hypotheses.js';

export const constraints: PaperStatement = {
  id: 'constraints',
  title: 'The constraints are kept',
  place: 'Section 3',
  claim: String.raw`After the deterministic step the noise is added exactly: ${display('noiseStep', 'kick')} $φ$ and $p$ gain $\partial_x^{-1}g$ and $g_x$, while $w$ and $v$ stay. The constraints ${display('constraintφ', 'constraintP', 'gauge')} then hold at every stage, for the stage derivatives, after the deterministic step and after the noise.`,
  hypotheses: [INVERTIBLE, ZERO_MEAN, { text: 'The constraints hold at the start.' }, SMALL_STEP],
  dependsOn: ['galerkin', 'runge-kutta'],
  notChecked: [
    'Nothing is claimed of $w$ and $v$ at the ends of the steps. With noise they leave their defining formulas.',
  ],
};
