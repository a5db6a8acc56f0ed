import { display, inline } from '../formulas/index.js';
import { SMALL_STEP, SYMPLECTIC, type PaperStatement } from './hypotheses.js';

export const prop31: PaperStatement = {
  id: 'prop-3.1',
  title: 'Discrete averaged energy law',
  place: 'Proposition 3.1',
  label: 'prop:fully_discrete_energy',
  claim: String.raw`The deterministic step keeps the norm: ${inline('normKept')}. With the noise ${inline('kick')}, on each path ${display('energyBalance')} and so the mean energy grows linearly, with no error from the step size. For the state $U$ at the time $t_k$, with $G_N$ the operator $P_N\Lambda\Phi$, ${display('discreteEnergyLaw')}`,
  hypotheses: [SYMPLECTIC, SMALL_STEP],
  dependsOn: ['galerkin', 'runge-kutta'],
  notChecked: [
    'That the stages exist on every path, as the expectation requires. They do on the paths that are sampled.',
    'An expectation is tested only down to the smallest effect that its check states.',
  ],
};
