import type { FindingText } from '../statement.js';

export const slopesSharePaths: FindingText = {
  id: 'slopes-share-paths',
  number: 14,
  weight: 'remark',
  title: 'The three published slopes appear to be one sample',
  place: 'Figure 4.1',
  description: String.raw`The slopes are printed to four decimals without an uncertainty. With 2000 paths the third decimal is already uncertain, yet the three differ only in the fourth. That is what happens when the noise levels share their Brownian paths, as ours do; the paper does not say whether its own did.`,
  consequence: String.raw`No theorem changes. The closeness of the three slopes shows that the error is nearly linear in $\varepsilon$. It is not a measure of their accuracy, and they count as one confirmation rather than three.`,
  statements: ['fig-4.1'],
};
