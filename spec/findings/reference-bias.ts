import { display } from '../formulas/index.js';
import type { FindingText } from '../statement.js';

export const referenceBias: FindingText = {
  id: 'reference-bias',
  number: 6,
  weight: 'remark',
  title: 'The finite reference lifts order 1 to the slope 1.066',
  place: 'Figure 4.1',
  description: `The reference solution has an error of its own, and shares part of it with the coarse ones. The splitting's error comes from adding the noise late, and is of order exactly one. With $n$ reference steps in a coarse one, a coarse solution then differs from the reference in proportion to ${display('referenceBias')} which makes the finest steps look too good and steepens the fitted line.`,
  consequence: String.raw`No theorem changes, and the paper's reading, an order of about one, is right. The excess over 1 is no sign of faster convergence.`,
  statements: ['fig-4.1'],
};
