import { display, inline } from '../formulas/index.js';
import { SMOOTH_DATA, ZERO_MEAN, type PaperStatement } from './hypotheses.js';

export const prop21: PaperStatement = {
  id: 'prop-2.1',
  title: 'The multi-symplectic system',
  place: 'Proposition 2.1',
  label: 'prop:MS_formulation',
  claim: String.raw`Write $B$ for $\partial_x^{-1}\Phi W$, so that the noise is ${inline('forcing')}. Put ${inline('p')}, ${inline('w')} and ${inline('v')}, and let $φ$ solve ${inline('potential')}. Then the equation is equivalent to the five rows ${display('row1', 'row2', 'row3', 'row4', 'row5')} With ${inline('z')} they are the stochastic Hamiltonian system ${display('matrixForm')} in which ${display('S', 'noiseColumn', 'M', 'K')}`,
  hypotheses: [SMOOTH_DATA, ZERO_MEAN, { text: 'At the start, $φ$ is an antiderivative of $u_0$.' }],
  dependsOn: ['nonlocal-form', 'lemma-1'],
  notChecked: [
    'The mapping properties that make $B$ a Wiener process in $H_0^{s-1}$, and the passage from smooth fields to $H^s$.',
  ],
};
