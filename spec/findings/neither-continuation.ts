import type { FindingText } from '../statement.js';

export const neitherContinuation: FindingText = {
  id: 'neither-continuation',
  number: 18,
  weight: 'remark',
  title: 'Past breaking the scheme approaches neither standard solution',
  place: 'Figure 4.2',
  description: String.raw`The equation has two standard solutions past breaking. In the conservative one the energy that gathers at a point comes back, and in the dissipative one it is lost. The scheme keeps the energy, so one might take the later part of the experiment for the conservative solution. It is not: without noise, soon after the profile breaks, the low modes of $U_N$ are far from those of both, and no nearer for larger $N$ as far as we have gone. Before breaking all three agree.`,
  consequence: String.raw`No theorem changes, and the paper claims no convergence there. The line of Figure 4.2 is that of the conservative solution too, but the figure is no evidence for it: the paths behind it are not that solution's.`,
  statements: ['fig-4.2'],
};
