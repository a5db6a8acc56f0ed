import type { FindingText } from '../statement.js';

export const aliasingGrid: FindingText = {
  id: 'aliasing-grid',
  number: 2,
  weight: 'gap',
  title: 'On 2N + 1 points the experiments are not quite the scheme that is analysed',
  place: 'Section 4, first paragraph',
  description: String.raw`The experiments name $2N+1$ grid points, and do not say how products are formed. A product of two fields of degree $N$ has degree $2N$, and on that grid its upper modes fold back onto the lower ones; from $3N+1$ points on, nothing does. Whether the folding costs the energy law depends on the form of the equation. The nonlocal form loses it. The form $m_t = -(mu)_x - mu_x$, with $m = u - u_{xx}$, keeps it on any grid. The published growth rates agree with the law, so the authors' program did not lose it.`,
  consequence: String.raw`No theorem changes, and no figure is in doubt. To be the scheme of Section 3, which has the exact projection $P_N$, a program has to form its products on at least $3N+1$ points.`,
  statements: ['galerkin', 'prop-3.1'],
};
