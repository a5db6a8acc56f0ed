import { display } from '../formulas/index.js';
import type { PaperStatement } from './hypotheses.js';

export const prop22: PaperStatement = {
  id: 'prop-2.2',
  title: 'Local multi-symplectic conservation law',
  place: 'Proposition 2.2',
  claim: String.raw`Let $\mathbf d$ be the exterior derivative in the phase variables, and ${display('ω', 'κ')} In the five fields these are ${display('ωInFields', 'κInFields')} Along a solution of the multi-symplectic system, at every point and almost surely, ${display('conservationLaw')}`,
  hypotheses: [
    { text: 'The solution $z$ is regular enough in $x$ for $z_x$ to be defined.' },
    { text: String.raw`Its variation $\mathbf dz$ exists and is as regular.` },
  ],
  dependsOn: ['prop-2.1'],
  notChecked: [
    'That solutions are differentiable with respect to their initial state. The paper assumes it too.',
    String.raw`The proof uses the ordinary product rule in time. That is right because the noise drops out of the equation for $\mathbf dz$, which is proved; that Itô's rule then has no further term is taken as known.`,
  ],
  letter: { summary: 'It gives the equation a multi-symplectic form and a law for its mean energy.' },
};
