import { display, inline } from '../formulas/index.js';
import type { Statement } from '../statement.js';
import { SMOOTH_DATA, ZERO_MEAN } from './hypotheses.js';

export const prop23: Statement = {
  id: 'prop-2.3',
  title: 'Breakdown is wave breaking',
  place: 'Proposition 2.3',
  label: 'prop:pathwise_wave_breaking',
  claim: String.raw`On almost every path with $\tau_\infty < \infty$, the wave and its rising slopes stay bounded while its steepest fall becomes vertical: $$\sup_{t<\tau_\infty}\|u(t)\|_{L^\infty} < \infty, \qquad \sup_{t<\tau_\infty}\sup_x u_x < \infty, \qquad \lim_{t\uparrow\tau_\infty}\inf_x u_x = -\infty.$$ The proof takes out the noise, with $Z = \Lambda\Phi W$ and ${inline('r')}. Then ${display('rEquation')} and $m = \min_x r$ obeys $m' \le -\frac14 m^2 + C_J$, with a constant that depends on the path.`,
  hypotheses: [SMOOTH_DATA, ZERO_MEAN],
  dependsOn: ['lemma-1', 'energy-law', 'characteristics'],
  notChecked: [
    '“Almost every path”: finitely many paths are followed, each up to a computed breaking time.',
    `The Burkholder-Davis-Gundy inequality, Fatou's lemma, and the differentiability of the minimum $m$ at almost every time.`,
  ],
};
