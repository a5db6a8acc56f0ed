import { display, inline } from '../formulas/index.js';
import { SMOOTH_DATA, ZERO_MEAN, type PaperStatement } from './hypotheses.js';

export const prop23: PaperStatement = {
  id: 'prop-2.3',
  title: 'Breakdown is wave breaking',
  place: 'Proposition 2.3',
  label: 'prop:pathwise_wave_breaking',
  claim: String.raw`On almost every path that ends at a finite time $\tau_\infty$, the wave and its rising slopes stay bounded while its steepest fall becomes vertical: ${display('amplitudeBounded', 'riseBounded', 'fallUnbounded')} The proof takes out the noise $Z$, which is $\Lambda\Phi W$, with ${inline('r')}. Then ${display('rEquation')} The least value $m$ of $r$ obeys ${display('steepening', 'C_J')} where $B$, $K_1$ and $K_2$ are the greatest sizes of $u$, $Z_x$ and $Z_{xx}$ on the path.`,
  hypotheses: [SMOOTH_DATA, ZERO_MEAN],
  dependsOn: ['lemma-1', 'energy-law', 'characteristics'],
  notChecked: [
    '“Almost every path”: finitely many paths are followed, each up to a computed breaking time.',
    `Fatou's lemma, and the differentiability of the minimum $m$ at almost every time.`,
  ],
};
