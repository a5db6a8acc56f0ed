import { display, inline } from '../formulas/index.js';
import { SMOOTH_DATA, type PaperStatement } from './hypotheses.js';

export const characteristics: PaperStatement = {
  id: 'characteristics',
  title: 'The flow and the slope along it',
  place: 'Section 2.2',
  claim: String.raw`Let $q(t, x)$ be the point to which $u$ carries $x$, and $U$ the slope $u_x$ there. Then ${display('flowDerivative', 'flowPeriod')} so $q(t, \cdot)$ is a diffeomorphism of the torus. The rate of change of $U$ is the value at $q$ of ${display('slopeEquation')} The kernel of $\Lambda$ is positive and bounded, so the pressure ${inline('pressure')} has ${inline('pressurePositive')} and ${inline('pressureCeiling')}. Under the last hypothesis, for almost every time up to $T$, and with $u$ and $A$ taken at $q$, ${display('meanSlope')}`,
  hypotheses: [
    SMOOTH_DATA,
    { text: `For the equation of the mean slope only: ${inline('noEarlyBreaking')}.` },
  ],
  dependsOn: ['nonlocal-form', 'lemma-1'],
  notChecked: [
    'That the noise along a characteristic is a square-integrable martingale when infinitely many modes are forced, and that the stopping can be removed.',
    'The last hypothesis, which no finite sample can establish.',
  ],
};
