import { display, inline } from '../formulas/index.js';
import { SMOOTH_DATA, type PaperStatement } from './hypotheses.js';

export const energyLaw: PaperStatement = {
  id: 'energy-law',
  title: 'Averaged energy law',
  place: 'Section 2.2',
  claim: String.raw`The drift does no work: ${inline('driftOrthogonal')}. Let ${display('stoppingTime', 'C_Φ', 'energyMartingale')} On each path ${display('stoppedEnergy')} and therefore ${display('meanStoppedEnergy')} Under the last hypothesis the stopping can be dropped: up to the time $T$, ${display('meanEnergy')}`,
  hypotheses: [SMOOTH_DATA, { text: `For the law without stopping only: ${inline('noEarlyBreaking')}.` }],
  dependsOn: ['nonlocal-form', 'lemma-1'],
  notChecked: [
    String.raw`Itô's formula in a Hilbert space, and the uniform integrability that lets $R \to \infty$.`,
    'The last hypothesis. A sample can show that no sampled path broke before $T$, never that breaking has probability zero.',
  ],
  letter: { onTrust: 'Itô’s formula in Hilbert space and the removal of stopping times' },
};
