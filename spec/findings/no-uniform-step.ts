import type { FindingText } from '../statement.js';

export const noUniformStep: FindingText = {
  id: 'no-uniform-step',
  number: 11,
  weight: 'gap',
  title: 'How small τ must be depends on the path',
  place: 'Section 3, the solvability of the stages; Proposition 3.1 and Theorems 3.1 and 3.2',
  description: String.raw`The implicit function theorem gives unique stages for a $\tau$ that is small enough for the given $U^k$. The theorems then use one $\tau$ on almost every path. But the drift is quadratic, so $\lambda U$ with the step $\tau/\lambda$ has the same stage equations, and Gaussian noise puts no bound on $U^k$. Uniqueness is really lost: for the midpoint rule on a torus of length $2\pi$, with $N = 2m$ and $a = 4/(3m\tau)$, the two stages $a\sin Nx \pm \epsilon\sin mx$ belong to one state, however small $\epsilon$ is.`,
  consequence: String.raw`No identity changes: the energy law holds for whichever solution of the stage equations is taken, and the two-form is kept wherever that solution depends smoothly on the state. To be defined on almost every path, the scheme needs a rule that chooses among solutions, or a stopping time. The states of this example are far steeper than any in the paper's experiments.`,
  statements: ['runge-kutta', 'prop-3.1', 'thm-3.1', 'thm-3.2'],
};
