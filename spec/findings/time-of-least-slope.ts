import type { FindingText } from '../statement.js';

export const timeOfLeastSlope: FindingText = {
  id: 'time-of-least-slope',
  number: 9,
  weight: 'remark',
  title: 'The time of the least slope moves with the resolution',
  place: 'Figure 4.3',
  description: String.raw`A Galerkin solution cannot break: its slope falls until the front is as narrow as the grid allows. So $T_{\min}$, and still more the slope reached then, change with $N$, while the equation's own slope tends to $-\infty$ at a time that does not. The caption names one noise level more than the text does; we run all four.`,
  consequence: String.raw`No theorem changes, and the paper does not claim to have computed a blow-up. $T_{\min}$ should not be read as the breaking time, nor the last profile as a solution of the equation.`,
  statements: ['fig-4.3'],
};
