import type { PaperStatement } from './hypotheses.js';

export const fig44: PaperStatement = {
  id: 'fig-4.4',
  title: 'Space-time surfaces',
  place: 'Figure 4.4',
  label: 'fig:num-wave-surfaces',
  claim: String.raw`Seen over $x$ and $t$, for $\varepsilon = 0.5$ and $1$, the pulse forms a steep, localised front and stays bounded while the noise moves the rest of the wave.`,
  hypotheses: [{ text: 'The initial state and the discretisation are those of Figure 4.3.' }],
  dependsOn: ['fig-4.3'],
  notChecked: [
    `The paper's own surfaces: each is one path of a noise that it does not give, and it states no number for them.`,
  ],
};
