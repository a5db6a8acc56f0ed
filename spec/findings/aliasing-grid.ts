import type { FindingText } from '../statement.js';

export const aliasingGrid: FindingText = {
  id: 'aliasing-grid',
  number: 2,
  weight: 'gap',
  title: 'Products alias on the grid of 2N + 1 points',
  place: 'Section 4, first paragraph',
  description: String.raw`The experiments name $2N+1$ grid points. A product of two fields of degree $N$ has degree $2N$, and on that grid its upper modes fold back onto the lower ones, so that $\langle U, F_N(U)\rangle_{H^1}$ is no longer zero. From $3N+1$ points on, nothing folds back.`,
  consequence: String.raw`No theorem changes, since Section 3 uses the exact projection $P_N$. A program has to form its products on at least $3N+1$ points to be that scheme.`,
  statements: ['galerkin', 'prop-3.1'],
};
