import { display, inline } from '../formulas/index.js';
import type { PaperStatement } from './hypotheses.js';

export const lemma1: PaperStatement = {
  id: 'lemma-1',
  title: 'Well-posedness and continuation',
  place: 'Lemma 1',
  label: 'prop:continuous_framework',
  claim: String.raw`The nonlocal equation has exactly one maximal pathwise solution $(u, \tau_\infty)$, and almost surely it is continuous in $H^s$. It ends only through its size or its slope: almost surely, ${display('continuation')} The paper takes this from Rohde and Tang (2021) and does not prove it. It prints an equivalence, which under noise says far more: see finding 15.`,
  hypotheses: [
    { text: String.raw`$u_0 \in H^s$ is deterministic, with $s > 3/2$.` },
    { text: `The noise has ${inline('roughNoise')}.` },
  ],
  dependsOn: ['nonlocal-form'],
  notChecked: [
    'Existence, uniqueness and maximality. No computation can show them. The checks observe consequences, on finitely many smooth solutions, so a pass here means only that nothing seen contradicts the lemma.',
    'Rough data, with $s$ near $3/2$, and noise in infinitely many modes.',
    'That the cited theorem covers this equation.',
  ],
  letter: { onTrust: 'the well-posedness quoted in Lemma 1' },
};
